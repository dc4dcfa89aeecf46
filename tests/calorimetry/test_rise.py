"""The corrected rise from given periods or two temperatures, by hand."""

import pytest
from pytest import approx

from calorimetry import analyse_trace
from tests.calorimetry.cases import ASTM, ISO_READINGS, fuel, fuel_run, raised

# Drifts of 0.01 and 0.002 K/min about a main period from 2 to 6 min.
READINGS = [*enumerate([19.98, 19.99, 20, 21, 21.8, 21.96, 22, 22.002, 22.004])]
PAIR = {"initial_c": 22, "final_c": 24.5}


def rise_k(readings=READINGS, **calorimeter):
    return analyse_trace(readings, fired_min=2, main_end_min=6, calorimeter=calorimeter)["rise_k"]


@pytest.mark.parametrize(
    ("calorimeter", "exchange_k"),
    [
        ({}, (0.002 + 0.008 / 2.012 * (22.002 - 21.44)) * 4),
        ({"rise_method": "dickinson"}, 0.01 * 1.25 + 0.002 * 2.75),
        ({"rise_method": "adiabatic"}, 0),
        ({"rise_method": "adiabatic-drift"}, 0.002 * 3),
        ({"rise_method": "adiabatic-drift", "drift_k_min": -0.001}, -0.001 * 3),
    ],
)
def test_the_four_ways(calorimeter, exchange_k):
    assert rise_k(**calorimeter) == approx(2 - exchange_k, abs=1e-9)


@pytest.mark.parametrize(
    ("main_period", "mean_c"),
    [
        ([(2.5, 20.3), (3, 21), (4, 21.8), (5, 21.96)], 21.44),  # the half minute is off the grid
        ([(3, 21), (4.5, 21.9)], (20.5 + 1.5 * 21.45 + 1.5 * 21.95) / 4),  # there is no grid
    ],
)
def test_the_mean_takes_equal_steps_where_there_are_any(main_period, mean_c):
    trace = analyse_trace([*READINGS[:3], *main_period, *READINGS[6:]], fired_min=2, main_end_min=6)
    assert trace["mean_main_c"] == approx(mean_c)


def test_two_temperatures():
    drifting = {"rise_method": "adiabatic-drift", "drift_k_min": 0.002}
    assert fuel_run(**PAIR)["rise_k"] == 2.5
    assert fuel_run(**PAIR, calorimeter=drifting, main_period_min=8)["rise_k"] == approx(2.486)
    assert raised(fuel(**PAIR, calorimeter=drifting))["drift-missing"] == "warning"
    assert raised(fuel(**PAIR, calorimeter={"jacket": "isoperibol"}))["heat-exchange-missing"] == "warning"


def test_fahrenheit():
    assert fuel_run(rise_f=4.5)["rise_k"] == approx(2.5)
    pair = fuel_run(initial_f=72.5, final_f=77)
    assert (pair["rise_k"], pair["reference_c"]) == approx((2.5, 25))
    trace = {"readings_f": [[time, 32 + 1.8 * c] for time, c in ISO_READINGS], "main_end_min": 15}
    assert fuel_run(trace=trace)["rise_k"] == approx(2.4576, abs=5e-5)


def test_any_linear_unit_may_stand_in_for_kelvin():
    ohms = [[time, 1000 + 3.9 * c] for time, c in ISO_READINGS]
    trace = analyse_trace(ohms, main_end_min=15, calorimeter={"temperatures": "arbitrary"})
    assert (trace["rise_k"] / 3.9, trace["findings"]) == (approx(2.4576, abs=5e-5), [])


def test_certificate_and_setting_factor():
    thermometer = {"certificate": [[20, 0.01], [25, -0.01]], "setting_factor": 1.002}
    assert fuel_run(**PAIR, calorimeter={"thermometer": thermometer})["rise_k"] == approx(2.49 * 1.002)
    assert rise_k(rise_method="adiabatic", thermometer=thermometer) == approx(1.992 * 1.002)
    beyond = fuel(initial_c=24, final_c=26.5, calorimeter={"thermometer": thermometer})
    assert raised(beyond)["thermometer-range"] == "warning"


def test_emergent_stem_in_total_immersion():
    calorimeter = {"thermometer": {"immersion": "total", "immersed_to_c": 16}}
    keys = {"initial_c": 24.127, "final_c": 27.876, "calorimeter": calorimeter}
    assert fuel_run(ASTM, stem_c=26, **keys)["rise_k"] == approx(3.749 + 0.006, abs=1e-5)
    assert raised(fuel(ASTM, **keys))["stem-correction-missing"] == "warning"


def test_emergent_stem_in_partial_immersion_has_the_printed_sign():
    thermometer = {"immersion": "partial", "calibrated_stem_f": 72, "graduation": "fahrenheit"}
    run = fuel_run(ASTM, initial_f=80, final_f=86, stem_f=82, calorimeter={"thermometer": thermometer})
    assert run["rise_k"] * 1.8 == approx(6.0054)


@pytest.mark.parametrize(
    ("final_c", "temperatures", "expected"),
    [
        (30, None, set()),
        (30.2, None, {"reference-temperature-quoted"}),
        (15, None, {"reference-temperature-quoted"}),
        (35.2, None, {"reference-temperature-range"}),
        (4, "absolute", {"reference-temperature-range"}),
        (4, None, {"temperatures-relative"}),
        (40, "relative", set()),
    ],
)
def test_reference_temperature(final_c, temperatures, expected):
    codes = raised(fuel(initial_c=final_c - 2.5, final_c=final_c, calorimeter={"temperatures": temperatures}))
    assert {code for code in codes if "temperature" in code} == expected
