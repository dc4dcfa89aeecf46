import statistics

import pytest
from GTC import type_a
from pytest import approx

from calorimetry import calculate_case
from tests.calorimetry.cases import ASTM, ISO, ISO_READINGS, fuel, fuel_run, raised, replicates, series

RISES_K = [1.8, 1.9, 2.3, 2.5, 2.7, 2.9, 3.3, 3.4]
SCATTER_J_K = [3, -4, 1, 5, -6, 2, -2, 1]
SLOPING_J_K = [9900 + 40 * rise + off for rise, off in zip(RISES_K, SCATTER_J_K, strict=True)]
LEVEL_J_K = [10_000 + off for off in SCATTER_J_K]
TOTAL_MASS = {"mass_basis": "total"}


def calibrated(*arguments, **keys):
    return calculate_case(series(*arguments, **keys))["calibration"]


def test_a_constant_is_the_mean_of_all_runs_with_their_sample_deviation():
    capacities = [10_000, 10_004, 9998, 10_001, 10_090]
    result = calibrated(ISO, capacities)
    assert result["heat_capacity_j_k"] == approx(10_018.6)
    assert result["sd_j_k"] == approx(statistics.stdev(capacities))
    assert (result["rise_min_k"], result["rise_max_k"]) == approx((1.75, 3.25))
    assert not result["acceptable"]  # the outlier is not dropped


def test_a_discarded_run_does_not_count():
    case = series(ISO, [10_000] * 5 + [9000])
    case["calibration"]["runs"][5]["discarded"] = "Soot"
    result = calculate_case(case)["calibration"]
    assert (result["heat_capacity_j_k"], result["run_count"], result["acceptable"]) == (10_000, 5, True)


@pytest.mark.parametrize(
    ("volume_ml", "run", "adjustment_j_g"),
    [
        (300, {"bomb_water_ml": 5}, 11.3),
        (200, {"bomb_water_ml": 5}, 19.8),
        (300, {"bomb_water_ml": 0}, -2.03),
        (1000 / 3, {"bomb_water_ml": 1, "oxygen_mpa": 3.2}, 1),
        (1000 / 3, {"bomb_water_ml": 1, "reference_c": 30}, -6),
    ],
)
def test_benzoic_acid_is_adjusted_to_the_bomb(volume_ml, run, adjustment_j_g):
    keys = {"run": {"oxygen_mpa": 3} | run, "calorimeter": {"bomb_volume_ml": volume_ml}}
    case = series(ISO, [10_000], **keys)
    assert calculate_case(case)["calibration"]["heat_capacity_j_k"] * 2.5 == approx(
        25_000 + adjustment_j_g, abs=0.01
    )
    assert "benzoic-acid-unadjusted" not in raised(case)
    assert calibrated(ISO, [10_000], adjust_benzoic_acid=False, **keys)["heat_capacity_j_k"] == 10_000


def test_an_adjustment_that_cannot_be_made_is_mentioned():
    assert raised(series(ISO, [10_000], run={"oxygen_mpa": 3}))["benzoic-acid-unadjusted"] == "note"


def test_a_value_for_mass_in_vacuum_gains_20_j_g():
    result = calibrated(ISO, [10_000], benzoic_acid_j_g=26_434, benzoic_acid_weighed_in="vacuum")
    assert result["runs"][0]["benzoic_acid_j_g"] == 26_454


@pytest.mark.parametrize(
    ("material", "j_g_k"), [(None, 4.18), ("platinum", 4.047), ("quartz", 3.44), ("steel", 3.73)]
)
def test_constant_total_mass(material, j_g_k):
    crucible = {"crucible_mass_g": 10, "crucible_material": material}
    result = calibrated(ISO, [10_000], run=crucible, calorimeter=TOTAL_MASS)
    assert result["heat_capacity_j_k"] == approx(10_000 + 10 * j_g_k)
    assert fuel_run(calorimeter=TOTAL_MASS, **crucible)["heat_capacity_j_k"] == approx(10_000 - 10 * j_g_k)


def test_a_fuel_run_treats_its_crucible_as_its_calibration_did():
    figures = calibrated(ISO, [10_000], run={"crucible_mass_g": 10}, calorimeter=TOTAL_MASS)["summary"]
    run = fuel_run(calorimeter=TOTAL_MASS, calibration=figures, crucible_mass_g=10, crucible_material="steel")
    assert run["heat_capacity_j_k"] == approx(10_000)


def test_a_line_agrees_with_gtc():
    line = type_a.line_fit(RISES_K, SLOPING_J_K)
    result = calibrated(ISO, SLOPING_J_K, rises_k=RISES_K, fit="linear")
    assert (result["intercept_j_k"], result["slope_j_k2"]) == approx((line.intercept.x, line.slope.x))
    assert result["sd_j_k"] == approx((line.ssr / 6) ** 0.5)
    assert result["slope_t"] == approx(line.slope.x / line.slope.u)
    assert (result["rise_min_k"], result["rise_max_k"], result["acceptable"]) == (1.8, 3.4, True)
    run = fuel_run(calibration=result["summary"], rise_k=3.2)
    assert run["gross_j_g"] == approx((line.intercept.x + 3.2 * line.slope.x) * 3.2)


@pytest.mark.parametrize(
    ("capacities", "rises_k", "fit", "expected"),
    [
        (SLOPING_J_K, RISES_K, "constant", {"calibration-trend", "calibration-scatter"}),
        (LEVEL_J_K, RISES_K, "constant", set()),
        # 40 J/K² × 0.3 × 2.6 K is 0.31 % of 10 004 J/K, and 9.3 allows a line for 0.3 %.
        (SLOPING_J_K, RISES_K, "linear", {"calibration-line-steep"}),
        (
            [each - 3 * rise for each, rise in zip(SLOPING_J_K, RISES_K, strict=True)],
            RISES_K,
            "linear",
            set(),
        ),
        (LEVEL_J_K, RISES_K, "linear", {"calibration-no-trend"}),
        (LEVEL_J_K, [2.5, 2.6] * 4, "linear", {"calibration-range-narrow"}),
        (LEVEL_J_K, [2.5] * 8, "linear", {"calibration-line-undefined"}),
    ],
)
def test_the_slope_is_tested(capacities, rises_k, fit, expected):
    codes = raised(series(ISO, capacities, rises_k=rises_k, fit=fit))
    assert {code for code in codes if code.startswith("calibration-")} == expected


@pytest.mark.parametrize(
    ("figures", "rise_k", "counts"),
    [
        ({"mean_rise_k": 2.5}, 1.75, True),
        ({"mean_rise_k": 2.5}, 1.749, False),
        ({"mean_rise_k": 2.5}, 3.25, True),
        ({"mean_rise_k": 2.5}, 3.251, False),
        ({"mean_rise_k": 2.5, "rise_max_k": 2.8}, 2.9, False),
        ({"mean_rise_k": 2.5, "rise_min_k": 1}, 1.2, True),
    ],
)
def test_valid_range(figures, rise_k, counts):
    output = calculate_case(fuel(calibration=figures, rise_k=rise_k))
    assert output["runs"][0]["counts"] is counts
    assert raised(output).get("rise-out-of-range") == (None if counts else "error")


def test_a_run_out_of_range_stays_an_error_until_it_is_discarded():
    case = replicates(ISO, 10_000, 25_000, 25_020)
    case["calibration"]["mean_rise_k"] = 2.5
    assert calculate_case(case)["agreement"]["gross_j_g"] == approx(25_010)
    assert raised(case)["rise-out-of-range"] == "error"
    case["runs"][0]["discarded"] = "Too little fuel"
    assert "error" not in raised(case).values()


@pytest.mark.parametrize(
    ("method", "key", "usual", "alike", "unlike", "code"),
    [
        (ISO, "oxygen_mpa", 3.0, 3.2, 2.7, "oxygen-differs"),
        (ASTM, "oxygen_mpa", 2.5, 2.6, 2.7, "oxygen-differs"),
        (ISO, "bomb_water_ml", 1, 1.1, 5, "bomb-water-differs"),
        (ISO, "reference_c", 25, 26, 26.1, "reference-temperature-differs"),
        (ISO, "main_period_min", 7, 9, 9.5, "main-period-differs"),
    ],
)
def test_a_fuel_run_repeats_the_conditions_of_its_calibration(method, key, usual, alike, unlike, code):
    figures = calibrated(method, [10_000] * 2, run={key: usual})["summary"]
    assert code not in raised(fuel(method, calibration=figures, **{key: alike}))
    assert raised(fuel(method, calibration=figures, **{key: unlike}))[code] == "warning"


@pytest.mark.parametrize(("usual_per_min", "warned"), [(0.00217, False), (0.00215, True)])
def test_the_cooling_constant_stays_within_3_per_cent(usual_per_min, warned):
    trace = {"readings": ISO_READINGS, "fired_min": 5, "main_end_min": 15}
    case = fuel(trace=trace, calibration={"cooling_constant_per_min": usual_per_min})
    assert ("cooling-constant-differs" in raised(case)) is warned


@pytest.mark.parametrize(("rise_method", "fixed_min"), [("dickinson", 7.5), ("adiabatic", 9)])
def test_a_series_fixes_the_main_period(rise_method, fixed_min):
    case = series(ISO, [10_000] * 2, run={"main_period_min": 6}, calorimeter={"rise_method": rise_method})
    case["calibration"]["runs"][1]["main_period_min"] = 9
    output = calculate_case(case)
    assert output["calibration"]["summary"]["main_period_min"] == fixed_min
    assert raised(output)["calibration-main-periods"] == "warning"


def test_a_series_without_its_certificate_gives_no_heat_capacity():
    output = calculate_case(series(ISO, [10_000] * 5, benzoic_acid_j_g=None))
    assert output["calibration"]["heat_capacity_j_k"] is None
    assert raised(output)["benzoic-acid-missing"] == "error"
