"""Finding a small slip in a reading, once the periods are known.

The slope of a rating period is carried across the whole main period, so a slip of 0.003 K at its end moves
θ by 0.1 %. `outliers.py` cannot see one so small, because it knows nothing of the periods.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise.curve import INSTANT_MIN, Curve
from calorimetry.rise.outliers import Outlier
from calorimetry.statistics import student_t

FEWEST_IN_PERIOD, MOST_IN_PERIOD = 4, 60  # among more readings, one has too little weight to matter
TIMES_T_95 = 1.8  # brings Student's t for 95 % to about that for 99.7 %
SHARE_OF_RISE = 0.0004  # a slip that moves θ by less is left alone
LAST_DIGITS = 1.5  # and so is one that rounding could explain
USED_AT_SHARE = 0.15  # of the main period: θ is about the distance of the two lines at this time
TAIL_TIMES = 2
# The steep part: a slip of this share of the rise, in a reading that stands for 1 min, moves θ by 0.04 %.
STEEP_SHARE_MIN = 0.12
DECAY_BEGINS_BELOW = 0.65  # the share of the rise still to come, from which the approach is exponential
DECAYS_ALIKE = 0.15


def stray_in_rating_periods(curve: Curve, fired_min: float, end_min: float, rise_k: float) -> Outlier | None:
    """The one reading without which its period keeps to a line far better, if it matters for θ."""
    fore, after = curve.between(curve.start, fired_min), curve.between(end_min, curve.end)
    used_at_min = fired_min + USED_AT_SHARE * (end_min - fired_min)
    suspects = []
    for own, other in ((fore, after), (after, fore)):
        if not FEWEST_IN_PERIOD <= len(own) <= MOST_IN_PERIOD:
            continue
        line, freedom = own.line(), len(own) - 3 + max(len(other) - 2, 0)
        for time_min, reading_c in zip(own.times, own.temperatures, strict=True):
            distance_min = time_min - line.mean_x
            free = 1 - 1 / len(own) - distance_min**2 / line.sum_xx
            slip_k = (reading_c - line.at(time_min)) / max(free, SMALLEST)  # from the line through the others
            weight = abs(1 / len(own) + distance_min * (used_at_min - line.mean_x) / line.sum_xx)
            if time_min in (fired_min, end_min):
                weight = max(weight, 1)  # an adiabatic rise takes this reading as it is
            if (
                abs(slip_k) * weight < SHARE_OF_RISE * rise_k
                or abs(slip_k) < LAST_DIGITS * curve.resolution_k
            ):
                continue
            if own is after and time_min == after.start and 0 < -slip_k < TAIL_TIMES * _tail_k(curve, after):
                continue  # the main period ends early, which has a finding of its own
            explained = slip_k**2 * free
            if (left := own.squares_off_line() - explained) > own.squares_off_parabola():
                continue  # the whole period bends, which has a finding of its own
            variance = (left + other.squares_off_line()) / freedom
            t = math.sqrt(max(explained, 0) / max(variance, curve.resolution_k**2 / 12, SMALLEST**2))
            if t > TIMES_T_95 * student_t(freedom):
                suspects.append((t, Outlier(time_min, reading_c, reading_c - slip_k)))
    return max(suspects, key=lambda suspect: suspect[0])[1] if suspects else None


def _tail_k(curve: Curve, after: Curve) -> float:
    """How much of the rise is still to come when the after period begins, by the two minutes before."""
    line = after.line()
    earlier_k, later_k = (line.at(after.start - ago) - curve.at(after.start - ago) for ago in (2, 1))
    return later_k**2 / earlier_k if 0 < later_k < earlier_k else 0


def stray_in_steep_part(curve: Curve, fired_min: float, end_min: float, rise_k: float) -> Outlier | None:
    """The first reading of the exponential approach, if it is far from where the next three point."""
    main = curve.between(fired_min + 2 * INSTANT_MIN, end_min)
    final_c = curve.at(end_min)
    gaps_k = [final_c - reading_c for reading_c in main.temperatures[:6]]
    for index in range(min(len(main) - 4, 3)):
        times, later_k = main.times[index : index + 4], gaps_k[index + 1 : index + 4]
        rate = _steady_decay(times[1:], later_k) if min(later_k) > rise_k / 500 else None
        if rate is None:
            continue
        step_min = times[1] - times[0]
        expected_k = later_k[0] * math.exp(min(rate * step_min, 10))
        slip_k = expected_k - gaps_k[index]
        if (
            expected_k < DECAY_BEGINS_BELOW * rise_k
            and abs(slip_k) * min(step_min, 1) > STEEP_SHARE_MIN * rise_k
        ):
            return Outlier(times[0], main.temperatures[index], main.temperatures[index] - slip_k)
    return None


def _steady_decay(times: Sequence[float], gaps_k: Sequence[float]) -> float | None:
    """The rate per minute at which three gaps shrink, if it is the same in both steps."""
    first, second = (
        math.log(a / b) / (t1 - t0)
        for (t0, t1), (a, b) in zip(pairwise(times), pairwise(gaps_k), strict=True)
    )
    return first if first > 0 and abs(second / first - 1) < DECAYS_ALIKE else None
