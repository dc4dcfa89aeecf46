"""Simulated calibration series with nothing wrong in them.

`python -m tests.calorimetry.rise.clean_series SERIES SEED` prints the false alarms of each instrument.
"""

import random
import sys
from collections import Counter

from calorimetry import calculate_case, simulate_trace

# Minutes between readings, their noise in K, and their last digit.
INSTRUMENTS = {
    "each minute, fine": (1, 0.0002, 0.0001),
    "each minute": (1, 0.0003, 0.001),
    "half minutes": (0.5, 0.0005, 0.001),
    "logger": (1 / 6, 0.0005, 0.0001),
    "noisy logger": (1 / 15, 0.001, 0.001),
}
RISE_METHODS = ("regnault-pfaundler", "dickinson", "adiabatic", "adiabatic-drift")
RUNS = 5


def clean_series(draw, instrument, rise_method, *, times_given=False, last_cools=1):
    """Five runs on one calorimeter of 10 000 J/K. `last_cools` multiplies the last run's cooling constant."""
    step_min, noise_k, resolution_k = INSTRUMENTS[instrument]
    adiabatic = rise_method.startswith("adiabatic")
    g = 0 if adiabatic else draw.uniform(0.0015, 0.003)
    own = {"step_min": step_min, "noise_k": noise_k, "resolution_k": resolution_k, "fired_min": 6}
    own |= {
        "lag_min": draw.uniform(0.5, 1),
        "stirring_k_min": draw.uniform(0, 0.0003 if adiabatic else 0.001),
    }
    times, runs = {"fired_min": 6, "main_end_min": 16} if times_given else {}, []
    for number in range(1, RUNS + 1):
        mass_g = draw.uniform(0.95, 1.05)
        cooling = {"cooling_constant_per_min": g * (last_cools if number == RUNS else 1)}
        rise_k, start_c = (26_460 * mass_g + 90) / 10_000, draw.uniform(22.2, 22.6)
        readings = simulate_trace(rise_k, start_c=start_c, seed=draw.getrandbits(32), **own, **cooling)
        runs.append(
            {"mass_g": mass_g, "fuse_j": 55, "nitric_j": 35, "trace": {"readings": readings, **times}}
        )
    calibration = {"benzoic_acid_j_g": 26_460, "adjust_benzoic_acid": False, "runs": runs}
    return {"method": "iso-1928", "calorimeter": {"rise_method": rise_method}, "calibration": calibration}


def findings_of(case):
    return calculate_case(case, steps=False, budgets=False)["findings"]


def false_alarms(count, seed, instrument):
    """The share of runs with any finding, notes too, and how often each code came up."""
    draw, flagged, codes = random.Random(seed), 0, Counter()
    for index in range(count):
        case = clean_series(draw, instrument, RISE_METHODS[index % 4], times_given=index % 8 >= 4)
        findings = findings_of(case)
        flagged += len({finding["where"] for finding in findings})
        codes.update(finding["code"] for finding in findings)
    return flagged / (count * RUNS), codes


if __name__ == "__main__":
    for name in INSTRUMENTS:
        share, found = false_alarms(*map(int, sys.argv[1:]), name)
        print(f"{name:<18} {share:6.1%}", dict(found))
