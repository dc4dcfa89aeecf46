"""Finding a mistyped reading.

A true trace speeds up once and slows down once. A wrong reading makes one step between readings fall well
short of the steps on both sides of it. Of that step's two readings, the blame goes to the one without which
the trace runs more smoothly.
"""

import math
from dataclasses import dataclass
from itertools import pairwise

from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise.curve import LOGGER_STEP_MIN, Curve

FEWEST_READINGS = 8
NOISE_MULTIPLE = 8  # beyond what 200 000 noisy readings do by chance
SMALLEST_SHARE_OF_RISE = 0.00125  # 0.003 K in a usual run


@dataclass(frozen=True)
class Outlier:
    time_min: float
    temperature_c: float
    expected_c: float


def split_outliers(curve: Curve, noise_k: float, fired_min: float | None) -> tuple[Curve, list[Outlier]]:
    """The curve without its outliers, and those."""
    if len(curve) < FEWEST_READINGS:
        return curve, []
    floor_k = max(NOISE_MULTIPLE * noise_k, SMALLEST_SHARE_OF_RISE * abs(curve.rough_rise()), SMALLEST)
    blamed: set[int] = set()
    for step in _short_steps(curve, floor_k):
        if blamed.isdisjoint(range(step - 1, step + 3)):  # or else a wrong reading nearby explains it
            blamed.add(_culprit(curve, step, floor_k))
    for index in sorted(blamed):
        if not blamed.isdisjoint((index - 2, index + 2)) and _fits_without(curve, index, blamed, floor_k):
            blamed.remove(index)
    # A first reading too low, or a last one too high, shortens no step.
    last = len(curve) - 1
    fired_at_once = fired_min is not None and fired_min < curve.times[1]
    if not fired_at_once and blamed.isdisjoint((1, 2)) and _strays(curve, 0, 1, floor_k):
        blamed.add(0)
    if blamed.isdisjoint((last - 1, last - 2)) and _strays(curve, last, -1, floor_k):
        blamed.add(last)
    # Nor does one too high at the firing. Only the time of firing tells it from the start of the rise.
    fired = 0 if fired_min is None else len(curve.between(curve.start, fired_min)) - 1
    if fired >= 3 and blamed.isdisjoint(range(fired - 3, fired)) and _strays(curve, fired, -1, floor_k):
        blamed.add(fired)
    if not blamed or len(curve) - len(blamed) < FEWEST_READINGS // 2:
        return curve, []
    times, temperatures = curve.times, curve.temperatures
    clean = curve.only(index for index in range(len(curve)) if index not in blamed)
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


def _fits_without(curve: Curve, index: int, blamed: set[int], floor_k: float) -> bool:
    """A low reading lengthens the step after it, so that the next step merely seems short."""
    kept = [i for i in range(max(index - 3, 0), min(index + 4, len(curve))) if i == index or i not in blamed]
    if len(kept) < FEWEST_READINGS // 2:
        return False
    return all(index not in kept[step : step + 2] for step in _short_steps(curve.only(kept), floor_k))


def _culprit(curve: Curve, step: int, floor_k: float) -> int:
    risen_c = curve.temperatures[0] + curve.rough_rise() / 10
    first = max(step - 3, 0)
    if step >= 2 and curve.temperatures[step - 1] < risen_c:
        if abs(curve.off_line(step + 1, step - 2, step - 1)) <= floor_k:
            return step  # the next reading is back on the fore period's line
    elif step >= 2:
        while curve.temperatures[first + 1] < risen_c:
            first += 1
    nearby = range(first, min(step + 5, len(curve)))
    roughness = _uneven_decay if step and curve.temperatures[step - 1] >= risen_c else _bends
    return min(step, step + 1, key=lambda out: roughness(curve.only(i for i in nearby if i != out), floor_k))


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
    # A trace may start in the steep part of the rise, but it never ends in a bend that grows.
    usual_k = abs(curve.off_line(first, second, third)) * (4 if end == 0 else 2)
    return abs(curve.off_line(end, first, second)) > 2 * floor_k + usual_k
