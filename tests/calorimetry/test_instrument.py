"""Runs of which the instrument gives only its own result."""

import pytest
from pytest import approx

from calorimetry import INSTRUMENT_CORRECTIONS, calculate_case
from tests.calorimetry.cases import CANMET, ISO, raised, refused_field

RUN = {"mass_g": 0.8, "instrument_gross_j_g": 25_000, "fuse_j": 48, "nitric_j": 32}
SAMPLE = {"sulfur_analysis_pct": 1, "moisture_analysis_pct": 4}


def case(*left_to_us, method=ISO, **run):
    made = {f"instrument_corrects_{name}": name not in left_to_us for name in INSTRUMENT_CORRECTIONS}
    return {"method": method, "calorimeter": made, "runs": [RUN | run], "sample": SAMPLE}


@pytest.mark.parametrize(
    ("left_to_us", "gross_j_g"),
    [
        ((), 25_000),
        (("ignition",), 25_000 - 60),
        (("nitric",), 25_000 - 40),
        (("sulfur",), 25_000 - 94.1),
        (("aid",), 25_000 - 2500),
        (tuple(INSTRUMENT_CORRECTIONS), 25_000 - 2694.1),
    ],
)
def test_only_the_corrections_not_yet_made_are_applied(left_to_us, gross_j_g):
    output = calculate_case(case(*left_to_us, aid_mass_g=0.1, aid_j_g=20_000))
    assert output["runs"][0]["gross_j_g"] == approx(gross_j_g)
    assert set(output["runs"][0]["instrument_corrections"]) == set(INSTRUMENT_CORRECTIONS) - set(left_to_us)


def test_duplicates_bases_and_the_uncertainty_work_as_usual():
    output = calculate_case(case() | {"runs": [RUN, RUN | {"instrument_gross_j_g": 25_100}]})
    dry = output["values"]["gross_v"]["dry"]
    assert dry["j_g"] == approx(25_050 / 0.96)
    parts = {row["component"]: row["uncertainty_j_g"] for row in dry["budget"]}
    assert parts["calibration"] == approx(0.0009 * 25_050 / 0.96)
    assert {code for code, severity in raised(output).items() if severity != "note"} == set()
    assert raised(output)["instrument-result"] == "note"
    assert "repeatability" in raised(case() | {"runs": [RUN, RUN | {"instrument_gross_j_g": 25_200}]})


def test_corrections_that_are_not_stated_are_taken_as_made_with_a_warning():
    output = calculate_case(case() | {"calorimeter": None})
    assert output["runs"][0]["gross_j_g"] == 25_000
    assert raised(output)["instrument-corrections-unstated"] == "warning"


def test_a_correction_left_to_us_is_not_taken_as_zero():
    assert "ignition-missing" in raised(case("ignition", fuse_j=None))
    assert "acid-missing" in raised(case("nitric", nitric_j=None))


def test_canmets_table_is_used_only_when_both_acids_are_left():
    def gross_j_g(*left_to_us):
        return calculate_case(case(*left_to_us, method=CANMET, nitric_j=None))["runs"][0]["gross_j_g"]

    assert gross_j_g("nitric", "sulfur") == approx(25_000 - 31 * 4.1868)
    assert gross_j_g("sulfur") == approx(25_000 - 94.1)


def test_another_unit_an_expired_calibration_and_a_rise_as_well():
    in_calories = case(instrument_gross_j_g=None, instrument_gross_cal_g=6000, fired_on="2026-05-02")
    output = calculate_case(
        in_calories | {"calibration": {"due_on": "2026-05-01", "heat_capacity_j_k": 10_000}}
    )
    assert output["runs"][0]["gross_j_g"] == approx(25_120.8)
    assert raised(output)["calibration-expired"] == "error"
    assert refused_field(case(rise_k=2.5)) == "runs.0.instrument_gross_j_g"


@pytest.mark.parametrize(
    ("left_to_us", "run", "found"),
    [
        ((), {"mass_g": 1}, set()),
        ((), {"mass_g": 0.2}, {"heat-out-of-range"}),
        ((), {"mass_g": 2.5}, {"heat-out-of-range"}),
        ((), {"mass_g": 0.6, "aid_mass_g": 0.4, "aid_j_g": 26_460}, set()),
        ((), {"mass_g": 0.6, "aid_mass_g": 0.4}, set()),
        ((), {"mass_g": 0.1, "aid_mass_g": 0.9, "aid_j_g": 26_460}, {"aid-excess"}),
        (("aid",), {"mass_g": 1.3, "aid_mass_g": 0.2, "aid_j_g": 26_460}, set()),
    ],
)
def test_the_heat_released_is_checked_in_place_of_the_rise(left_to_us, run, found):
    calibration = {"heat_capacity_j_k": 10_000, "mean_rise_k": 2.6}  # valid from 18.2 to 33.8 kJ
    codes = raised(case(*left_to_us, **run) | {"calibration": calibration}).keys()
    assert codes & {"heat-out-of-range", "aid-excess"} == found
