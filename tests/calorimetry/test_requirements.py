"""Requirements of the standards, each tried just inside and just outside."""

import pytest
from pytest import approx

from calorimetry import calculate_case, judge_figures
from tests.calorimetry.cases import ASTM, CANMET, EN, GOST, ISO, analysed, fuel, fuel_run, raised, series

WET = {"moisture_analysis_pct": 5, "moisture_total_pct": 25, "hydrogen_as_received_pct": 7}


def test_hydrogen_on_a_moist_basis_must_say_whether_it_includes_the_moisture():
    assert raised(analysed(ASTM, **WET))["moisture-share-unstated"] == "warning"
    # ASTM 12.4.2: 15 000 − 23.96 × 9 × 7, and with 0.1119 × 25 more hydrogen.
    for includes, net_j_g in ((True, 13_490.52), (False, 12_887.27)):
        output = analysed(ASTM, **WET, hydrogen_includes_moisture=includes)
        assert output["values"]["net_p"]["as_received"]["j_g"] == approx(net_j_g, abs=0.01)
        assert "moisture-share-unstated" not in raised(output)
    assert "moisture-share-unstated" not in raised(analysed(hydrogen_dry_pct=5))


@pytest.mark.parametrize("size_k", [1, 0.01, 10])
def test_an_arbitrary_unit_at_constant_total_mass(size_k):
    # 10 000 J/K with a crucible of 5 g. One of 15 g displaces 41.8 J/K more water (9.6.2).
    calorimeter = {"mass_basis": "total", "temperatures": "arbitrary", "kelvin_per_unit": size_k}
    pellet = {"mass_g": 1, "rise_k": 2.5 / size_k, "crucible_mass_g": 5}
    case = {
        "method": ISO,
        "calorimeter": calorimeter,
        "calibration": {"benzoic_acid_j_g": 25_000, "runs": [pellet] * 5},
        "runs": [{"mass_g": 1, "rise_k": 25_000 / (10_000 - 41.8) / size_k, "crucible_mass_g": 15}],
    }
    assert calculate_case(case)["runs"][0]["gross_j_g"] == approx(25_000)
    del calorimeter["kelvin_per_unit"]
    output = calculate_case(case)
    assert (raised(output)["unit-size-missing"], output["values"]) == ("error", {})


@pytest.mark.parametrize(
    ("method", "run", "is_found"),
    [
        (EN, {"naoh_ml": 12.4}, True),  # 2 % of 1 g is 0.624 mmol of acid, or 12.48 ml at 0.1 mol/l
        (EN, {"naoh_ml": 12.5}, False),
        (EN, {"naoh_ml": 6.3, "titrant_normality": 0.2}, False),
        (ASTM, {"carbonate_ml": 3.6}, True),
        (ASTM, {"carbonate_ml": 3.7}, False),
        (ASTM, {"carbonate_ml": 17, "titrant_normality": 0.0709}, True),
        (ISO, {"nitric_j": 0}, False),
    ],
)
def test_a_titre_must_hold_the_sulfuric_acid(method, run, is_found):
    assert ("titre-too-small" in raised(fuel(method, sample={"sulfur_analysis_pct": 2}, **run))) is is_found


@pytest.mark.parametrize(
    ("sample", "run", "is_found"),
    [
        ({"ash_dry_pct": 35}, {}, False),
        ({"ash_dry_pct": 35.1}, {}, True),
        ({"ash_analysis_pct": 40}, {}, True),
        ({"ash_dry_pct": 40}, {"aid_mass_g": 0.3, "aid_j_g": 26_460}, False),
        ({"ash_dry_pct": 40}, {"aids": [{"mass_g": 0.3, "gross_j_g": 26_460}]}, False),
    ],
)
def test_high_ash_needs_an_aid(sample, run, is_found):
    assert ("high-ash-without-aid" in raised(fuel(sample=sample, **run))) is is_found


@pytest.mark.parametrize(
    ("run", "is_found"),
    [
        ({"crucible_material": "quartz", "crucible_mass_g": 10}, True),
        ({"crucible_material": "steel", "crucible_mass_g": 14}, False),  # C.4: 2.5 K × 4 g × 0.45 = 4.5 J/g
        ({"crucible_mass_g": 15}, True),  # 5.6 J/g
        ({}, False),
    ],
)
def test_the_crucible_is_like_the_calibrations(run, is_found):
    made = series(ISO, [10_000] * 5, run={"crucible_material": "steel", "crucible_mass_g": 10})
    stored = calculate_case(made)["calibration"]["summary"]
    assert ("crucible-differs" in raised(fuel(calibration=stored, **run))) is is_found


@pytest.mark.parametrize(("method", "is_departure"), [(ISO, True), (ASTM, True), (EN, False), (GOST, False)])
def test_a_dry_bomb_is_a_departure_except_where_the_standard_allows_it(method, is_departure):
    findings = calculate_case(fuel(method, bomb_water_ml=0))["findings"]
    [found] = [each for each in findings if each["code"] == "bomb-water-missing"]
    assert (found["severity"], found["reportable"]) == ("warning", is_departure)


@pytest.mark.parametrize(
    ("method", "ml", "is_found"), [(ASTM, 1.1, False), (CANMET, 5, True), (EN, 5, False)]
)
def test_the_amount_of_bomb_water(method, ml, is_found):
    assert ("bomb-water-amount" in raised(fuel(method, bomb_water_ml=ml))) is is_found


@pytest.mark.parametrize(
    ("rise_k", "calibration", "is_found"),
    [
        (2.5, {}, False),
        (1.5, {}, False),
        (2.52, {}, True),
        (1.48, {}, True),
        (2.52, {"tested_rise_max_k": 2.6}, False),
        (2.52, {"intercept_j_k": 10_000, "slope_j_k2": 1}, False),
    ],
)
def test_a_rise_far_from_the_calibrations_warns_but_counts(rise_k, calibration, is_found):
    output = calculate_case(fuel(rise_k=rise_k, calibration={"mean_rise_k": 2} | calibration))
    assert ("rise-far-from-calibration" in raised(output)) is is_found
    assert output["runs"][0]["counts"]
    assert output["calibration"]["rise_max_k"] == approx(2.6)


@pytest.mark.parametrize(("slope", "is_found"), [(40, False), (-41, True)])
def test_a_stated_line_may_be_too_steep(slope, is_found):
    # 0.3 % of 10 000 J/K over 30 % of 2.5 K is 40 J/K².
    line = {"heat_capacity_j_k": 10_000, "intercept_j_k": 10_000 - 2.5 * slope, "slope_j_k2": slope}
    line |= {"rise_min_k": 2, "rise_max_k": 3}
    assert ("calibration-line-steep" in raised(fuel(calibration=line))) is is_found
    assert bool(judge_figures(line | {"fit": "linear"}, method=ISO)) is is_found


def test_the_bomb_value_is_before_the_acids_and_after_the_aid():
    run = {
        "fuse_j": 50,
        "naoh_ml": 8,
        "aid_mass_g": 0.2,
        "aid_j_g": 25_000,
        "sample": {"sulfur_analysis_pct": 1},
    }
    figures = fuel_run(GOST, **run)
    assert (figures["bomb_j_g"], figures["aid_mass_g"]) == (approx(19_950), 0.2)
    assert figures["gross_j_g"] == approx(19_950 - 48 - 57)
