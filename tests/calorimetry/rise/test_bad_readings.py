"""A missing or a mistyped reading is flagged, or it hardly moves the rise."""

import pytest
from pytest import approx

from calorimetry import analyse_trace, simulate_trace
from tests.calorimetry.cases import ISO_READINGS, raised

ADIABATIC = simulate_trace(2.5, step_min=1, end_min=19, cooling_constant_per_min=0, stirring_k_min=0.0001)
TRACES = {
    "the standard's": (ISO_READINGS, "regnault-pfaundler"),
    "short after period": (ISO_READINGS[:-3], "regnault-pfaundler"),
    "each minute": (simulate_trace(2.5, step_min=1), "regnault-pfaundler"),
    "half minutes": (simulate_trace(2.5, cooling_constant_per_min=0.003), "regnault-pfaundler"),
    "Dickinson": (simulate_trace(2.5, step_min=1), "dickinson"),
    "adiabatic": (ADIABATIC, "adiabatic"),
    "adiabatic with drift": (ADIABATIC, "adiabatic-drift"),
}
pytestmark = [
    pytest.mark.parametrize("name", TRACES),
    pytest.mark.parametrize("times", [{}, {"fired_min": 5, "main_end_min": 14}], ids=["detected", "given"]),
]


def analysed(name, times, readings=None):
    whole, rise_method = TRACES[name]
    return analyse_trace(readings or whole, calorimeter={"rise_method": rise_method}, **times)


def test_a_gap_costs_under_a_fiftieth_of_a_per_cent_on_the_tail(name, times):
    readings, clean = TRACES[name][0], analysed(name, times)
    for index, (time_min, _) in enumerate(readings):
        trace = analysed(name, times, readings[:index] + readings[index + 1 :])
        if time_min >= 8 or not trace["findings"]:
            assert trace["rise_k"] == approx(clean["rise_k"], rel=0.0002 if time_min >= 8 else 0.0005), (
                time_min
            )


def test_one_bad_reading_is_flagged_or_costs_under_a_twentieth_of_a_per_cent(name, times):
    readings, clean = TRACES[name][0], analysed(name, times)
    assert clean["findings"] == []
    for index, (time_min, reading_c) in enumerate(readings):
        for slip_k in (0.002, -0.003, 0.005, -0.05, 0.6, -0.9):
            wrong = [*readings[:index], [time_min, reading_c + slip_k], *readings[index + 1 :]]
            trace = analysed(name, times, wrong)
            if not {"warning", "error"} & set(raised(trace).values()):
                assert trace["rise_k"] == approx(clean["rise_k"], rel=0.0005), (time_min, slip_k)
