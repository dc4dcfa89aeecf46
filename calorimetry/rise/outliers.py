"""Finding a mistyped reading.

A true trace speeds up once and slows down once. A wrong reading makes one step between readings fall well
short of the steps on both sides of it. Of that step's two readings, the blame goes to the one without which
the trace runs more smoothly.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise.curve import Curve

FEWEST_READINGS = 8
NOISE_MULTIPLE = 8  # beyond what 200 000 noisy readings do by chance
SMALLEST_SHARE_OF_RISE = 0.00125  # 0.003 K in a usual run
LOGGER_STEP_MIN = 0.4  # nobody reads a thermometer faster by hand


@dataclass(frozen=True)
class Outlier:
    time_min: float
    temperature_c: float
    expected_c: float


def split_outliers(curve: Curve, noise_k: float, *, trust_first: bool) -> tuple[Curve, list[Outlier]]:
    """The curve without its outliers, and those."""
    if len(curve) < FEWEST_READINGS:
        return curve, []
    floor_k = max(NOISE_MULTIPLE * noise_k, SMALLEST_SHARE_OF_RISE * abs(curve.rough_rise()), SMALLEST)
    blamed: set[int] = set()
    for step in _short_steps(curve, floor_k):
        if blamed.isdisjoint(range(step - 1, step + 3)):  # or else a wrong reading nearby explains it
            blamed.add(_culprit(curve, step, floor_k))
    # A first reading too low, or a last one too high, shortens no step.
    last = len(curve) - 1
    if not trust_first and blamed.isdisjoint((1, 2)) and _strays(curve, 0, 1, floor_k):
        blamed.add(0)
    if blamed.isdisjoint((last - 1, last - 2)) and _strays(curve, last, -1, floor_k):
        blamed.add(last)
    if not blamed or len(curve) - len(blamed) < FEWEST_READINGS // 2:
        return curve, []
    times, temperatures = curve.times, curve.temperatures
    kept = [index for index in range(len(curve)) if index not in blamed]
    clean = Curve([times[i] for i in kept], [temperatures[i] for i in kept])
    return clean, [Outlier(times[i], temperatures[i], clean.at(times[i])) for i in sorted(blamed)]


def _short_steps(curve: Curve, floor_k: float) -> list[int]:
    """Each step by the index of its first reading, the shortest first."""
    lengths = [later - earlier for earlier, later in pairwise(curve.times)]
    slopes = [(b - a) / length for (a, b), length in zip(pairwise(curve.temperatures), lengths, strict=True)]
    beside = [min(slopes[1:3]), *map(min, slopes, slopes[2:]), min(slopes[-3:-1])]
    short = []
    for index, (length, slope, usual) in enumerate(zip(lengths, slopes, beside, strict=True)):
        if (shortfall_k := (usual - slope) * length) > floor_k:
            # A logger may hold a value or stamp it late, and a trace may start at the firing.
            lenient = length < LOGGER_STEP_MIN or index == 0
            if shortfall_k > floor_k + abs(usual) * length * (1 if lenient else 0.5):
                short.append((shortfall_k, index))
    return [index for _, index in sorted(short, reverse=True)]


def _culprit(curve: Curve, step: int, floor_k: float) -> int:
    nearby = range(max(step - 3, 0), min(step + 5, len(curve)))
    settling = curve.temperatures[nearby[0]] - curve.temperatures[0] > curve.rough_rise() / 10
    roughness = _uneven_decay if settling else _bends

    def without(index: int) -> float:
        kept = [i for i in nearby if i != index]
        return roughness(
            Curve([curve.times[i] for i in kept], [curve.temperatures[i] for i in kept]), floor_k
        )

    return min(step, step + 1, key=without)


def _bends(curve: Curve, floor_k: float) -> float:
    """Up to the rise. The logarithm prefers one sharp bend, the firing, to several lesser ones."""
    return sum(math.log1p(bend / floor_k) for bend in curve.bends())


def _uneven_decay(curve: Curve, floor_k: float) -> float:
    """After it. The slope dies away exponentially, so its logarithm should keep to a line."""
    steps = list(zip(pairwise(curve.times), pairwise(curve.temperatures), strict=True))
    middles = [(start + end) / 2 for (start, end), _ in steps]
    logarithms = [math.asinh((b - a) / (end - start) / floor_k) for (start, end), (a, b) in steps]
    return sum(Curve(middles, logarithms).bends())


def _strays(curve: Curve, end: int, inward: int, floor_k: float) -> bool:
    """Whether an end misses the line of its neighbours by far more than the next reading does."""
    first, second, third = end + inward, end + 2 * inward, end + 3 * inward
    return abs(curve.off_line(end, first, second)) > 2 * floor_k + 4 * abs(
        curve.off_line(first, second, third)
    )
