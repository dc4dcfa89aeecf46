"""A laboratory's own limits, constants, default compositions and rounding."""

import pytest
from pytest import approx

from calorimetry import calculate_case, steps_behind
from tests.calorimetry.cases import ASTM, CANMET, EN, ISO, analysed, fuel, raised, refused_field, replicates

OWN = "The laboratory's own value"
WOOD = {"moisture_total_pct": 40, "hydrogen_dry_pct": 6, "oxygen_dry_pct": 42, "nitrogen_dry_pct": 0.5}


def derived(based_on=ISO, designation="House 7", **parts):
    return {"based_on": based_on, "designation": designation, **parts}


def departures(method):
    findings = calculate_case(replicates(method, 25_000, 25_010))["findings"]
    return [each["code"] for each in findings if each["code"].startswith("method-") and each["reportable"]]


@pytest.mark.parametrize(
    ("based_on", "limits", "is_looser"),
    [
        (ISO, {"repeatability_j_g": 121}, True),
        (ISO, {"repeatability_j_g": 100}, False),
        (ISO, {"fuel_runs": 1}, True),
        (ISO, {"fuel_runs": 3}, False),
        (ISO, {"calibration_runs": 3}, True),
        (ISO, {"calibration_sd_pct": 0.5}, True),
        (ISO, {"calibration_sd_j_k": 500}, False),  # the stricter of the two limits applies
        (ISO, {"recalibration_months": 12}, True),
        (ISO, {"oxygen_min_mpa": 2}, True),
        (ISO, {"repeatability_tolerated_pct": 5}, True),
        (ISO, {"repeatability_pct": 5}, False),
        (ASTM, {"repeatability_j_g": 2000}, True),  # it replaces the warning level of 725 J/g
        (ASTM, {"repeatability_j_g": 150}, False),
        (CANMET, {"repeatability_pct": 1}, True),
    ],
)
def test_a_looser_limit_is_a_departure(based_on, limits, is_looser):
    assert departures(derived(based_on, limits=limits)) == ["method-limit-looser"] * is_looser


@pytest.mark.parametrize(
    ("designation", "is_misnamed"),
    [
        *(
            (name, True)
            for name in ("ISO 1928", "iso1928:2020.", "ISO 1928-2020 (mod)", "BS ISO 1928", "ГОСТ 33106")
        ),
        *(
            (name, False)
            for name in ("ISO 1928:2025", "House 7, after ISO 1928:2020", "ISO 19280", "ISO 18125")
        ),
    ],
)
def test_looser_limits_under_a_standards_own_name(designation, is_misnamed):
    method = derived(designation=designation, limits={"repeatability_j_g": 500})
    assert ("method-designation" in departures(method)) is is_misnamed


def test_a_standards_name_is_no_departure_when_the_method_is_stricter():
    assert departures(derived(designation="ISO 1928", limits={"repeatability_j_g": 100})) == []
    assert departures(derived(ASTM, designation="ISO 1928")) == ["method-designation"]
    assert departures(derived(designation="ISO 1928", constants={"sulfur_j_g": 60})) == ["method-designation"]


def test_own_constants_are_used_and_marked_on_the_sheet():
    output = analysed(derived(EN, constants={"hydrogen_p_j_g": 212, "moisture_p_j_g": 24.4}), **WOOD)
    assert output["values"]["net_p"]["as_received"]["j_g"] == approx(
        (20_000 - 212 * 6 - 0.8 * 42.5) * 0.6 - 976
    )
    steps = steps_behind(output, "values.net_p.as_received.j_g")
    assert [each["value"] for step in steps for each in step["inputs"] if each["source"] == OWN] == [
        212,
        24.4,
    ]
    assert [(own["value"], own["standard_value"]) for own in output["method"]["own_values"]] == [
        (212, 212.2),
        (24.4, 24.43),
    ]


def test_own_heats_of_the_acids():
    method = derived(ASTM, constants={"carbonate_j_ml": 20.1, "sulfur_after_carbonate_j_g": 58})
    run = calculate_case(fuel(method, carbonate_ml=10, sample={"sulfur_analysis_pct": 2}))["runs"][0]
    assert (run["nitric_j"], run["sulfur_j"]) == approx((201, 116))


def test_an_own_default_composition():
    method = derived(EN, default_compositions={"wood-stem": {"hydrogen": 6.0}})
    contents = analysed(method, default_composition="wood-stem", ash_dry_pct=1)["composition"]
    assert (contents["hydrogen"]["pct"], contents["hydrogen"]["detail"]) == (approx(5.94), OWN)
    assert contents["oxygen"]["pct"] == approx(42.57)


@pytest.mark.parametrize(
    ("unit", "step", "value", "uncertainty"),
    [
        ("j_g", 20, 20_020, 220),
        ("j_g", 1, 20_027, 215),
        ("mj_kg", 0.005, 20.025, 0.215),
        ("btu_lb", 1, 8610, 93),
    ],
)
def test_an_own_rounding_step(unit, step, value, uncertainty):
    # U is 2 × 300 / 2.8 = 214.3 J/g.
    output = analysed(derived(rounding={unit: step}), gross_dry_j_g=20_027)
    dry = output["values"]["gross_v"]["dry"]
    assert (dry["reported"][unit], dry["expanded_uncertainty"][unit]) == (value, uncertainty)
    assert dry["reported"]["cal_g"] == 4783
    assert steps_behind(output, f"values.gross_v.dry.reported.{unit}")[-1]["inputs"][-1]["source"] == OWN


@pytest.mark.parametrize(
    ("method", "field"),
    [
        (derived(constants={"moisture_p_j_g": 2443}), "constants.moisture_p_j_g"),
        (derived(ASTM, constants={"hydrogen_p_j_g": 215}), "constants.hydrogen_p_j_g"),
        (derived(constants={"water": 1}), "constants.water"),
        (derived(default_compositions={"oak": {}}), "default_compositions.oak"),
        (derived(default_compositions={"grass": {"hydrogen": 0.06}}), "default_compositions.grass.hydrogen"),
        (derived(rounding={"mj_kg": 10}), "rounding.mj_kg"),
        (derived(rounding={"j_g": 0}), "rounding.j_g"),
    ],
)
def test_a_wrong_figure_is_refused(method, field):
    assert refused_field({"method": method}) == f"method.{field}"


def test_a_pressure_that_the_method_allows_is_not_discarded():
    assert "oxygen-overfilled" not in raised(
        fuel(derived(ASTM, limits={"oxygen_max_mpa": 3.2}), oxygen_mpa=3.2)
    )
