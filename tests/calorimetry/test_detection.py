"""Finding the periods and the mistyped readings of traces whose true rise is known."""

import random

import pytest
from pytest import approx

from calorimetry import InputError, analyse_trace, simulate_trace
from tests.calorimetry.cases import ISO_READINGS, raised

HAND_READINGS = [reading for reading in ISO_READINGS if reading[0] % 1 == 0]


def calorimeters(count=25):
    """True rises, each with a calorimeter within the standard's bounds."""
    draw = random.Random(1928).uniform
    for seed in range(count):
        rise_k, start_c = draw(1.8, 3.5), draw(21, 24)
        yield (
            rise_k,
            {
                "start_c": start_c,
                "jacket_c": start_c + rise_k + draw(-0.5, 0.5),
                "cooling_constant_per_min": draw(0.0005, 0.003),
                "stirring_k_min": draw(0, 0.002),
                "lag_min": draw(0.4, 1.1),
                "fired_min": 5 + seed % 2,
                "seed": seed,
            },
        )


def test_the_simulation_follows_newtons_law():
    """Against Euler's method in small steps, which shares nothing with the closed solution."""
    water_c, unspent_k, step_min = 22.4, 2.5, 0.0005
    for index, (_, simulated_c) in enumerate(simulate_trace(2.5, step_min=1, end_min=15)):
        assert simulated_c == approx(water_c, abs=5e-4)
        for _ in range(2000):
            given_k = unspent_k * step_min / 0.8 if index >= 5 else 0
            unspent_k -= given_k
            water_c += given_k + (0.0022 * (25 - water_c) + 0.0004) * step_min


@pytest.mark.parametrize("rise_method", ["regnault-pfaundler", "dickinson"])
@pytest.mark.parametrize(
    "instrument",
    [
        {"step_min": 1},
        {"step_min": 0.5},
        {"step_min": 1 / 6, "noise_k": 0.0003},
        {"step_min": 1 / 30, "noise_k": 0.002, "resolution_k": 0.001},
    ],
    ids=["by hand", "half minutes", "logger", "noisy logger"],
)
def test_newtons_law_traces_give_their_rise_within_a_thousandth(rise_method, instrument):
    for rise_k, calorimeter in calorimeters():
        readings = simulate_trace(rise_k, **calorimeter, **instrument)
        trace = analyse_trace(readings, calorimeter={"rise_method": rise_method})
        assert trace["rise_k"] == approx(rise_k, rel=0.001)
        assert trace["fired_min"] == approx(calorimeter["fired_min"], abs=0.2)
        assert trace["outliers"] == []


@pytest.mark.parametrize(("rise_method", "drift_k_min"), [("adiabatic", 0), ("adiabatic-drift", 0.001)])
@pytest.mark.parametrize("step_min", [1, 0.1])
def test_adiabatic_traces(rise_method, drift_k_min, step_min):
    readings = simulate_trace(2.5, cooling_constant_per_min=0, stirring_k_min=drift_k_min, step_min=step_min)
    trace = analyse_trace(readings, calorimeter={"rise_method": rise_method})
    assert trace["rise_k"] == approx(2.5, rel=0.001)
    assert list(raised(trace)) == (["adiabatic-drift"] if drift_k_min else [])


def test_a_logger_with_uneven_steps_and_gaps():
    keep = random.Random(2).random
    readings = [each for each in simulate_trace(2.5, step_min=0.01, noise_k=0.001) if keep() < 0.3]
    assert analyse_trace(readings)["rise_k"] == approx(2.5, rel=0.001)


@pytest.mark.parametrize("readings", [ISO_READINGS, HAND_READINGS])
def test_detection_on_the_standards_trace(readings):
    trace = analyse_trace(readings)
    assert (trace["fired_min"], trace["findings"]) == (5, [])
    assert trace["rise_k"] == approx(2.4576, abs=0.001)


def mistyped(readings, time_min, by_k):
    return [[time, c + by_k * (time == time_min)] for time, c in readings]


@pytest.mark.parametrize("readings", [ISO_READINGS, HAND_READINGS])
@pytest.mark.parametrize("by_k", [1, 10, -10, 200])
def test_a_mistyped_reading_is_named_wherever_it_is(readings, by_k):
    for time_min, _ in readings:
        trace = analyse_trace(mistyped(readings, time_min, by_k))
        [finding] = [each for each in trace["findings"] if each["code"] == "trace-outlier"]
        assert (f"at {time_min:g} min" in finding["message"], finding["severity"]) == (True, "warning")
        assert trace["rise_k"] == approx(2.4576, rel=0.001)


@pytest.mark.parametrize("by_k", [0.01, -0.01, 0.09, -0.09, -1])
def test_a_small_slip_is_named_in_the_periods_where_it_would_matter(by_k):
    for time_min in (*range(6), *range(15, 24)):
        trace = analyse_trace(mistyped(HAND_READINGS, time_min, by_k), fired_min=5, main_end_min=15)
        assert [outlier["time_min"] for outlier in trace["outliers"]] == [time_min]


def test_a_slip_too_small_to_find_hardly_moves_the_rise():
    for time_min in range(6, 15):
        assert analyse_trace(mistyped(HAND_READINGS, time_min, 0.09))["rise_k"] == approx(2.4576, abs=0.001)


def test_a_logger_with_many_spikes_says_how_many():
    readings = simulate_trace(2.5, step_min=0.05, noise_k=0.0005)
    for reading in readings[10::30]:
        reading[1] = 85.0
    trace = analyse_trace(readings)
    assert (len(trace["outliers"]), raised(trace)["trace-erratic"]) == (15, "warning")
    assert trace["rise_k"] == approx(2.5, rel=0.001)


@pytest.mark.parametrize(
    "readings",
    [
        simulate_trace(0),
        simulate_trace(0, noise_k=0.002, step_min=0.1),
        simulate_trace(-2.5),
        [[minute, 25] for minute in range(20)],
        ISO_READINGS[:3],
        [],
    ],
    ids=["drift", "noise", "falling", "level", "short", "empty"],
)
def test_a_trace_without_a_rise_is_refused(readings):
    with pytest.raises(InputError) as refusal:
        analyse_trace(readings)
    assert refusal.value.field == "readings"
