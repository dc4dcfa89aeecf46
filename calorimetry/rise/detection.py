"""Detecting the firing and the end of the main period."""

import math

from calorimetry.findings import exceeds
from calorimetry.rise.curve import INSTANT_MIN, Curve, mean_deviation

AFTER_PERIOD_MIN = 5
SHORTEST_AFTER_PERIOD_MIN = 2
STEADY_K = 0.001
# The main period ends when this share of the rise is still to come. The second is enough to stop at the
# method's limit rather than pass it; it leaves θ less than 0.1 % low.
SETTLED, NEARLY_SETTLED = 1e-4, 3e-4


def detect_firing(curve: Curve, noise_k: float) -> float:
    """The last reading that still belongs to the fore period."""
    times, temperatures = curve.times, curve.temperatures
    rise = curve.rough_rise()
    half = next(
        i for i, t in enumerate(temperatures) if t >= temperatures[0] + rise / 2 or i == len(curve) - 1
    )
    if half == 0:
        return curve.start
    # The knee lies furthest below the chord from the first reading to half of the rise.
    slope = (temperatures[half] - temperatures[0]) / (times[half] - times[0])
    knee = max(range(half), key=lambda i: slope * (times[i] - times[0]) - temperatures[i])

    # The rise sets in a little before its knee: go back to where the readings leave the fore period's line.
    before = curve.between(times[knee] - 3, times[knee] - 0.5)
    if len(before) < 2:
        return times[knee]
    line, tolerance, fired = before.line(), max(3 * noise_k, rise / 2500), knee
    while times[fired] > before.end and temperatures[fired] - line.at(times[fired]) > tolerance:
        fired -= 1
    return times[fired]


def detect_main_end(
    curve: Curve,
    fired_min: float,
    noise_k: float,
    *,
    limit_min: float,
    needs_after_period: bool,
    in_kelvin: bool,
) -> tuple[float, float]:
    """A whole number of minutes after firing, when the approach to the final line has died away.

    Also gives the length that this takes, which a short trace may not allow.
    """
    rising = curve.between(fired_min, curve.end)
    reached_min, share, lag_min = _approach(rising.binned(0.1), curve.at(fired_min), noise_k)

    def minutes_until(share_left: float) -> int:
        return max(math.ceil(reached_min + lag_min * math.log(share / share_left) - fired_min), 1)

    needed: float = minutes_until(SETTLED)
    if minutes_until(NEARLY_SETTLED) <= limit_min:
        needed = min(needed, limit_min)
    if in_kelvin:  # the standard's own test is a floor, as far as the noise lets it be made
        give_up = min(curve.end - AFTER_PERIOD_MIN - fired_min + INSTANT_MIN, 3 * limit_min)
        while needed <= give_up and not has_ended(rising, fired_min + needed, STEADY_K + 2 * noise_k):
            needed += 1

    end_min = fired_min + needed
    if needs_after_period:
        # A short trace gives up its after period before its main period, but keeps enough for a line.
        latest = min(curve.end - SHORTEST_AFTER_PERIOD_MIN, curve.times[-3])
        roomy = fired_min + math.floor(curve.end - AFTER_PERIOD_MIN - fired_min + INSTANT_MIN)
        end_min = min(end_min, max(roomy, min(fired_min + limit_min, latest)))
    end_min = curve.last_until(end_min)
    return max(end_min, curve.first_from(fired_min + 2 * INSTANT_MIN)), needed


def has_ended(curve: Curve, time_min: float, tolerance_k: float) -> bool:
    """ISO 1928 B.4.2: the next five increments keep to their mean."""
    after = curve.between(curve.last_until(time_min), curve.first_from(time_min + AFTER_PERIOD_MIN + 1))
    return not exceeds(mean_deviation(after.increments(time_min, AFTER_PERIOD_MIN)), tolerance_k)


def _approach(rising: Curve, initial_c: float, noise_k: float) -> tuple[float, float, float]:
    """The gap to the final line shrinks exponentially: a time, the share left then, and the time constant."""
    rise = rising.temperatures[-1] - initial_c
    # The late part shows a slow tail, but only a quiet trace shows the late part.
    quiet = 0.01 * rise > 10 * noise_k
    early, late = (0.1, 0.01) if quiet else (0.4, 0.1)
    length_min = rising.end - rising.start
    final_from = rising.end - (min(3, length_min / 4) if quiet else length_min / 2)
    final = rising.between(min(final_from, rising.times[-min(2, len(rising))]), rising.end).line()
    gaps = [final.at(time) - reading for time, reading in zip(rising.times, rising.temperatures, strict=True)]
    early_min, late_min = (_crossing(rising, gaps, share * rise) for share in (early, late))
    return late_min, late, max(late_min - early_min, 0) / math.log(early / late)


def _crossing(rising: Curve, gaps: list[float], gap_k: float) -> float:
    index = next((i for i, gap in enumerate(gaps) if gap <= gap_k), len(gaps) - 1)
    if index == 0 or not 0 < gaps[index] <= gap_k:
        return rising.times[index]
    part = math.log(gaps[index - 1] / gap_k) / math.log(gaps[index - 1] / gaps[index])
    return rising.times[index - 1] + part * (rising.times[index] - rising.times[index - 1])
