import copy
import json
import math
import random

import pytest

from calorimetry import InputError, calculate_case, simulate_trace, steps_behind
from calorimetry.inputs import case as inputs
from calorimetry.inputs.parsing import ANALYSIS_KEYS
from calorimetry.inputs.reading import spellings
from calorimetry.methods import Limits
from tests.calorimetry.cases import ISO, ISO_READINGS, fuel, refused_field, series
from tests.calorimetry.varied_cases import CASES


@pytest.mark.parametrize(
    ("case", "field"),
    [
        ([], ""),
        ({}, "method"),
        ({"method": "iso-18125"}, "method"),
        ({"method": {"based_on": ISO}}, "method.designation"),
        (
            fuel({"based_on": ISO, "designation": "A", "limits": {"fuel_runs": 1.5}}),
            "method.limits.fuel_runs",
        ),
        (fuel() | {"run": []}, "run"),
        (fuel() | {"runs": {}}, "runs"),
        (fuel(mas_g=1), "runs.0.mas_g"),
        *(
            (fuel(mass_g=bad), "runs.0.mass_g")
            for bad in (-1, 0, "1", True, [1], math.nan, math.inf, 10**400)
        ),
        (fuel(rise_k=-2), "runs.0.rise_k"),
        (fuel(fuse_cal=-1), "runs.0.fuse_cal"),
        (fuel(fuse_j=40, fuse_cal=10), "runs.0.fuse_cal"),
        (fuel(nitric_j=30, naoh_ml=5), "runs.0.naoh_ml"),
        (fuel(rise_k=2, initial_c=22, final_c=24), "runs.0.initial_c"),
        (fuel(initial_f=77, final_f=72), "runs.0.final_f"),
        (fuel(wire_start_cm=8, wire_left_cm=9), "runs.0.wire_left_cm"),
        (fuel(fired_on="31.03.2026"), "runs.0.fired_on"),
        (fuel(aids=[{"mass_g": -1}]), "runs.0.aids.0.mass_g"),
        (fuel(trace={"readings": [[0, 22], [1, math.nan]]}), "runs.0.trace.readings.1"),
        (fuel(trace={"readings": [[1, 22], [0, 23]]}), "runs.0.trace.readings.1"),
        (fuel(trace={"readings": ISO_READINGS, "fired_min": 40}), "runs.0.trace.fired_min"),
        (fuel(trace={"readings": ISO_READINGS, "fired_min": 16}), "runs.0.trace.fired_min"),
        (fuel(trace={"readings": ISO_READINGS, "main_end_min": 4}), "runs.0.trace.main_end_min"),
        (fuel(calorimeter={"rise_method": "graphical"}), "calorimeter.rise_method"),
        (fuel(calibration={"runs": [{}]}), "calibration.heat_capacity_j_k"),
        (fuel(calibration={"slope_j_k2": 3}), "calibration.intercept_j_k"),
        (fuel(calibration={"rise_min_k": 3, "rise_max_k": 2}), "calibration.rise_min_k"),
        (series(ISO, [10_000], run={"mass_g": -1}), "calibration.runs.0.mass_g"),
        (fuel(sample={"moisture_total_pct": 100}), "sample.moisture_total_pct"),
        (fuel(sample={"hydrogen_dry_pct": 101}), "sample.hydrogen_dry_pct"),
        (fuel(sample={"oxygen_dry_pct": 60, "ash_dry_pct": 45}), "sample.oxygen_dry_pct"),
        (fuel(sample={"ash_as_received_pct": 60, "moisture_total_pct": 45}), "sample.ash_as_received_pct"),
        (fuel(sample={"ash_dry_pct": 6, "ash_analysis_pct": 5}), "sample.ash_analysis_pct"),
        (fuel(sample={"default_composition": "peat"}), "sample.default_composition"),
        (fuel(sample={"gross_dry_j_g": 20_000}), "sample.gross_dry_j_g"),
        (fuel() | {"uncertainty": {"sulfur_pct": -1}}, "uncertainty.sulfur_pct"),
        (fuel() | {"advice": {"max_mass_g": 0}}, "advice.max_mass_g"),
    ],
)
def test_impossible_input_is_refused_by_name(case, field):
    assert refused_field(case) == field


def test_a_mistyped_key_gets_a_suggestion():
    with pytest.raises(InputError, match=r"Did you mean mass_g\?"):
        calculate_case(fuel(mas_g=1))


NUMBERS = [0, 1e-6, 1e-3, 0.5, 1, 2, 5, 15, 25, 99.9999, 100, 26_460, 150_000, 1e9, -1, -1e9, 1e-300, 1e308]
OTHERS = [None, True, "", "total", "linear", "adiabatic-drift", "9999-12-31", [], {}, [[]], [{}], math.nan]
RUN_KEYS = [*spellings(inputs.FuelRun)]
KEYS = {
    "runs": RUN_KEYS,
    "calibration": [*spellings(inputs.Series), *spellings(inputs.Calibration)],
    "sample": [*spellings(inputs.Sample), *ANALYSIS_KEYS],
    **{
        name: [*spellings(kind)]
        for name, kind in {
            "calorimeter": inputs.Calorimeter,
            "thermometer": inputs.Thermometer,
            "trace": inputs.Trace,
            "advice": inputs.AdviceRequest,
            "uncertainty": inputs.InputUncertainties,
            "limits": Limits,
        }.items()
    },
}


def objects(part, name=""):
    """Each object of a case, with the keys that it may have."""
    if isinstance(part, dict):
        yield part, KEYS.get(name, [*part] or ["label"])
        for key, item in part.items():
            yield from objects(item, key)
    elif isinstance(part, list) and name != "readings":
        for item in part:
            yield from objects(item, name)


def is_calculated(case):
    """Either refused by name, or calculated to finite numbers."""
    try:
        output = calculate_case(case)
    except InputError as error:
        assert error.field and error.message, case
        return False
    json.dumps([output, steps_behind(output, "values.gross_v.dry.expanded_uncertainty.j_g")], allow_nan=False)
    return True


def mutated_case(draw):
    case = copy.deepcopy(draw.choice(list(CASES.values())))
    case |= {"method": {"based_on": case["method"], "designation": "A", "limits": {}}, "uncertainty": {}}
    case["advice"] = draw.choice([{}, None])
    for _ in range(draw.choice([1, 1, 2, 4])):
        part, keys = draw.choice(list(objects(case)))
        key = draw.choice([*part] if part and draw.random() < 0.4 else keys)
        part[key] = copy.deepcopy(draw.choice(draw.choice([NUMBERS, NUMBERS[:14], NUMBERS[:14], OTHERS])))
    return case


def mutated_trace(draw):
    whole = simulate_trace(2.5, step_min=draw.choice([3, 1, 0.25]), noise_k=draw.choice([0, 0, 0.01, 0.3]))
    time_scale, scale = (draw.choice([1, 1, 1, 1e-7, 1e-3, 60, 1e6]) for _ in range(2))
    share = draw.choice([1, 1, 0.5, 0.2])
    readings = [[time * time_scale, c * scale] for time, c in whole if draw.random() < share]
    readings = readings[draw.choice([0, 0, 2, 5]) : draw.choice([None, None, 9, 12, 25])]
    for reading in draw.sample(readings, min(len(readings), draw.choice([0, 0, 1, 3]))):
        reading[1] = draw.choice(NUMBERS[:-2])
    times = [None] * len(readings) + [time + draw.choice([0, 0.3 * time_scale]) for time, _ in readings]
    trace = {"readings": readings} | {
        key: draw.choice([None, *times]) for key in ("fired_min", "main_end_min")
    }
    rise_method = draw.choice(["regnault-pfaundler", "dickinson", "adiabatic", "adiabatic-drift"])
    return fuel(trace=trace, calorimeter={"rise_method": rise_method})


@pytest.mark.parametrize("mutated", [mutated_case, mutated_trace])
def test_no_input_gives_a_traceback_or_a_number_that_is_not_finite(mutated):
    calculated = sum(is_calculated(mutated(random.Random(seed))) for seed in range(1500))
    assert 200 < calculated < 1200  # so that both the checks and the arithmetic are tried
