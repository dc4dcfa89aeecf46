import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calorimetry import InputError, advise_mass, calculate_case
from tests.calorimetry.cases import fuel, raised

CONSTANT = {"heat_capacity_j_k": 10_000, "mean_rise_k": 2.5}
LINE = {"intercept_j_k": 9900, "slope_j_k2": 40, "rise_min_k": 1.8, "rise_max_k": 3.4}


def test_the_mass_repeats_the_rise_of_the_calibration():
    advice = advise_mass(CONSTANT, expected_j_g=20_000, side_heat_j=100)
    assert (advice["mass_min_g"], advice["mass_g"], advice["mass_max_g"]) == approx((0.87, 1.245, 1.62))
    assert (advice["aid_mass_g"], advice["findings"]) == (None, [])


def test_a_poor_fuel_gets_an_aid():
    advice = advise_mass(CONSTANT, expected_j_g=7000, aid_j_g=44_000)
    assert (advice["mass_g"], advice["aid_mass_g"], advice["rise_k"]) == approx((2, 0.25, 2.5))
    assert raised(advice) == {"advice-aid": "note"}
    assert raised(advise_mass(CONSTANT, expected_j_g=2000))["advice-out-of-reach"] == "warning"


def test_without_a_range_it_aims_at_a_gram_of_benzoic_acid():
    advice = advise_mass({"heat_capacity_j_k": 10_000}, expected_j_g=26_460)
    assert (advice["mass_g"], raised(advice)) == (approx(1), {"advice-range-assumed": "note"})


@given(calibration=st.sampled_from([CONSTANT, LINE]), gross_j_g=st.floats(5000, 46_000))
def test_following_the_advice_gives_a_run_that_counts(calibration, gross_j_g):
    advice = advise_mass(calibration, expected_j_g=gross_j_g, side_heat_j=80)
    run = {key: advice[key] for key in ("mass_g", "rise_k", "aid_mass_g", "aid_j_g")}
    output = calculate_case(fuel(calibration=calibration, fuse_j=80, **run))
    assert output["values"]["gross_v"]["analysis"]["j_g"] == approx(gross_j_g, rel=1e-4)
    assert "aid-excess" not in raised(output)


def test_a_case_advises_from_a_first_run_that_was_out_of_range():
    case = fuel(calibration=CONSTANT, rise_k=1.51, fuse_j=100) | {"advice": {}}
    assert calculate_case(case)["advice"]["mass_g"] == approx(24_900 / 15_000)
    assert calculate_case(case | {"advice": {"expected_mj_kg": 24.9}})["advice"]["mass_g"] == approx(1)
    assert "advice-incomplete" in raised(case | {"runs": []})


@pytest.mark.parametrize(
    ("calibration", "keys", "field"),
    [
        (CONSTANT, {"expected_j_g": None}, "expected_j_g"),
        (CONSTANT, {"expected_j_g": 0}, "expected_j_g"),
        (CONSTANT, {"expected_j_g": 20_000, "side_heat_j": 30_000}, "side_heat_j"),
        ({}, {"expected_j_g": 20_000}, "calibration"),
    ],
)
def test_an_impossible_request_is_refused_by_name(calibration, keys, field):
    with pytest.raises(InputError) as refusal:
        advise_mass(calibration, **keys)
    assert refusal.value.field == field
