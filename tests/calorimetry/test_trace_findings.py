"""The standard's tests of a trace."""

import pytest

from calorimetry import analyse_trace, simulate_trace
from tests.calorimetry.cases import ISO_READINGS, fuel, raised

ADIABATIC = {"rise_method": "adiabatic"}


def judged(readings=ISO_READINGS, main_end_min=15, calorimeter=None):
    return raised(analyse_trace(readings, fired_min=5, main_end_min=main_end_min, calorimeter=calorimeter))


def adiabatic_trace(drift_k_min=0.0, end_min=18):
    return simulate_trace(
        2.5, cooling_constant_per_min=0, stirring_k_min=drift_k_min, lag_min=0.6, step_min=1, end_min=end_min
    )


def test_the_standards_own_trace_draws_no_finding():
    assert judged() == {}


@pytest.mark.parametrize(
    ("keys", "code", "severity"),
    [
        ({"readings": ISO_READINGS[1:]}, "fore-period-short", "warning"),
        ({"readings": ISO_READINGS[:-4]}, "after-period-short", "warning"),
        ({"readings": simulate_trace(2.5, end_min=30)}, "after-period-long", "note"),
        ({"main_end_min": 16}, "main-period-long", "warning"),
        ({"main_end_min": 10}, "main-period-unfinished", "warning"),
        ({"main_end_min": 7}, "main-period-cut-short", "error"),
        ({"readings": ISO_READINGS[5:]}, "trace-incomplete", "error"),
        ({"main_end_min": 23}, "trace-incomplete", "error"),
    ],
)
def test_lengths_of_the_periods(keys, code, severity):
    assert judged(**keys)[code] == severity


def test_the_standards_test_of_the_main_period_passes_at_11_min():
    assert "main-period-unfinished" not in judged(main_end_min=11)


@pytest.mark.parametrize(("slowing_k", "steady"), [(0.002, True), (0.0022, False)])
def test_increments_of_the_fore_period(slowing_k, steady):
    fore = [[5 - ago, 22.4151 - 0.006 * ago - slowing_k * ago**2 / 2] for ago in range(5, 0, -1)]
    assert ("fore-period-unsteady" not in judged(fore + ISO_READINGS[5:])) is steady


def test_adiabatic_periods():
    assert judged(adiabatic_trace(end_min=13)[3:], 12, ADIABATIC) == {}
    assert "fore-period-short" in judged(adiabatic_trace()[4:], 12, ADIABATIC)
    assert "main-period-unfinished" in judged(adiabatic_trace(end_min=10), 9, ADIABATIC)


@pytest.mark.parametrize(("drift_k_min", "warned"), [(0.0009, False), (0.001, True), (-0.002, True)])
def test_adiabatic_drift_must_be_corrected(drift_k_min, warned):
    assert ("drift-uncorrected" in judged(adiabatic_trace(drift_k_min), 14, ADIABATIC)) is warned


@pytest.mark.parametrize(("end_min", "warned"), [(18, False), (17, True)])
def test_drift_is_measured_over_half_the_period_corrected(end_min, warned):
    codes = judged(adiabatic_trace(0.002, end_min), 14, {"rise_method": "adiabatic-drift"})
    assert ("after-period-short" in codes) is warned


@pytest.mark.parametrize(("g_per_min", "limit_k"), [(0.002, 0.16), (0.003, 0.11)])
def test_warming_of_a_static_jacket(g_per_min, limit_k):
    keys = {
        "trace": {"readings": simulate_trace(2.5, cooling_constant_per_min=g_per_min)},
        "calorimeter": {"jacket": "static"},
    }
    assert "jacket-rise" not in raised(fuel(jacket_rise_k=limit_k - 0.005, **keys))
    assert raised(fuel(jacket_rise_k=limit_k, **keys))["jacket-rise"] == "warning"


def test_an_automated_calorimeters_main_period_is_judged_too():
    assert "main-period-long" not in raised(fuel(main_period_min=10))
    assert raised(fuel(main_period_min=11))["main-period-long"] == "warning"


def test_noise_is_not_mistaken_for_unsteadiness_and_does_not_hide_it():
    readings = simulate_trace(2.5, step_min=1 / 30, noise_k=0.002)
    assert judged(readings) == {"trace-noisy": "note"}
    assert "main-period-unfinished" in judged(readings, main_end_min=8)
