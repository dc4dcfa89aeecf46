"""How fast the calculation is: scripts/bench calculation

Each figure is the median CPU time of a call, from JSON-shaped input to JSON-ready output.
The exit status is 1 if a target is missed.
"""

import statistics
import sys
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from calorimetry import analyse_trace, calculate_case, simulate_trace, worked_examples

CASE_TARGET_MS = 5.0
TRACE_TARGET_MS_PER_READING = 20 / 2000


def median_ms(call: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.process_time()
        call()
        times.append(1000 * (time.process_time() - start))
    return statistics.median(times)


def full_case() -> dict[str, Any]:
    """Five calibration runs, two fuel runs, and all sixteen values."""
    case = worked_examples()["en-biofuel"]["input"]
    case["runs"].append({**case["runs"][0], "rise_k": 2.634})
    case["sample"] |= {
        "hydrogen_dry_pct": 6.1,
        "oxygen_dry_pct": 42,
        "nitrogen_dry_pct": 0.2,
        "ash_dry_pct": 0.5,
    }
    return case


def main() -> int:
    rows = [
        (
            "A case with its sheet and uncertainty",
            median_ms(partial(calculate_case, full_case()), 300),
            CASE_TARGET_MS,
        )
    ]
    for count, repeats in ((2000, 50), (20_000, 10), (200_000, 3)):
        readings = simulate_trace(2.5, step_min=22 / (count - 1), noise_k=0.0005)
        took_ms = median_ms(partial(analyse_trace, readings), repeats)
        rows.append((f"A trace of {len(readings)} readings", took_ms, count * TRACE_TARGET_MS_PER_READING))
    print("| Calculation | Median, ms | Target, ms |\n|---|---:|---:|")
    for name, took_ms, target_ms in rows:
        print(f"| {name} | {took_ms:.1f} | {target_ms:g} |")
    return int(any(took_ms > target_ms for _, took_ms, target_ms in rows))


if __name__ == "__main__":
    sys.exit(main())
