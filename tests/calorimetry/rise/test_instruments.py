"""Clean traces draw no findings, and a poor instrument does."""

import random

import pytest

from calorimetry import analyse_trace, simulate_trace
from tests.calorimetry.cases import ISO_READINGS, fuel, raised
from tests.calorimetry.rise.clean_series import INSTRUMENTS, clean_series, false_alarms, findings_of


def test_at_most_three_clean_runs_in_a_hundred_are_flagged():
    shares = [false_alarms(16, 1928, instrument)[0] for instrument in INSTRUMENTS]
    assert sum(shares) / len(shares) <= 0.03


@pytest.mark.parametrize(
    ("instrument", "times"), [("each minute, fine", 1.25), ("logger", 1.3), ("each minute", 1.5)]
)
def test_a_changed_cooling_constant_is_still_found(instrument, times):
    case = clean_series(random.Random(1), instrument, "regnault-pfaundler", last_cools=times)
    assert ("cooling-constant-differs", "calibration.runs.4") in {
        (f["code"], f["where"]) for f in findings_of(case)
    }


@pytest.mark.parametrize(("g_per_min", "differs"), [(0.00225, False), (0.0024, True)])
def test_a_fuel_runs_cooling_constant_is_checked_against_the_calibration(g_per_min, differs):
    trace = {"readings": simulate_trace(2.5, cooling_constant_per_min=g_per_min)}
    case = fuel(trace=trace, calibration={"cooling_constant_per_min": 0.0022})
    assert ("cooling-constant-differs" in raised(case)) is differs


@pytest.mark.parametrize(("drift_k_min", "warned"), [(0.0005, False), (0.0007, True), (-0.0007, True)])
@pytest.mark.parametrize("rise_method", ["adiabatic", "adiabatic-drift"])
def test_an_adiabatic_calorimeter_drifts_by_at_most_half_a_millikelvin(rise_method, drift_k_min, warned):
    readings = simulate_trace(2.5, cooling_constant_per_min=0, stirring_k_min=drift_k_min)
    assert (
        "adiabatic-drift" in raised(analyse_trace(readings, calorimeter={"rise_method": rise_method}))
    ) is warned
    fixed = {"rise_method": rise_method, "drift_k_min": drift_k_min}
    assert ("adiabatic-drift" in raised(fuel(initial_c=22.001, final_c=24.5, calorimeter=fixed))) is warned


@pytest.mark.parametrize(
    ("run", "warned"),
    [
        ({"trace": {"readings": [[time, round(c, 2)] for time, c in ISO_READINGS]}}, True),
        ({"trace": {"readings": [[time, round(c, 3)] for time, c in ISO_READINGS]}}, False),
        ({"trace": {"readings_f": [[time, round(32 + 1.8 * c, 2)] for time, c in ISO_READINGS]}}, True),
        ({"initial_c": 22.41, "final_c": 24.87}, True),
        ({"initial_c": 22.41, "final_c": 24.871}, False),
        ({"initial_f": 72.345, "final_f": 76.84}, False),
        ({"initial_c": 1022.41, "final_c": 1524.87, "calorimeter": {"temperatures": "arbitrary"}}, False),
    ],
)
def test_a_thermometer_read_to_only_a_hundredth(run, warned):
    assert ("thermometer-resolution" in raised(fuel(**run))) is warned


def test_two_round_temperatures_beside_finer_ones_are_chance():
    case = fuel(initial_c=22.41, final_c=24.87)
    case["runs"].append({"mass_g": 1, "initial_c": 22.412, "final_c": 24.875})
    assert "thermometer-resolution" not in raised(case)


@pytest.mark.parametrize("step_min", [1, 1 / 6])
def test_a_fore_period_that_is_still_settling_is_not_taken_for_a_slip(step_min):
    readings = [[time, c - 0.06 * 0.6**time] for time, c in simulate_trace(2.5, step_min=step_min)]
    assert raised(analyse_trace(readings, fired_min=5)) == {"fore-period-unsteady": "warning"}
