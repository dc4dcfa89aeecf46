"""The heat that a calorimeter exchanges during the main period (ISO 1928 annexes A and B)."""

import math
from itertools import pairwise

from calorimetry.rise.curve import INSTANT_MIN
from calorimetry.rise.periods import FITTED, READINGS, Periods, RatingPeriod
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, root
from calorimetry.text import gettext_noop

DICKINSON_SHARE = 0.6
LONGEST_STEP_MIN = 1
DRIFT_STARTS_MIN = 1  # after firing (A.5)

HEAT_EXCHANGE = gettext_noop("Correction for heat exchange")


def cooling_constant(sheet: Sheet, fore: RatingPeriod, after: RatingPeriod) -> Term:
    g = (fore.drift_k_min - after.drift_k_min) / (after.mean_c - fore.mean_c)
    title = gettext_noop("Cooling constant")
    return sheet.step("trace.cooling_constant_per_min", title, "G", g, "1/min", "cooling-constant")


def cooling_constant_sd(sheet: Sheet, periods: Periods, fore: RatingPeriod, after: RatingPeriod) -> Term:
    """The standard uncertainty of G from the noise in the two slopes."""
    noise = sheet.derived("s_t", periods.noise_k, "K", FITTED)
    fore_min2 = sheet.derived("S_ττ,i", fore.spread_min2, "min²", FITTED)
    after_min2 = sheet.derived("S_ττ,f", after.spread_min2, "min²", FITTED)
    slopes = noise * root(1 / fore_min2 + 1 / after_min2)
    title = gettext_noop("Standard uncertainty of the cooling constant")
    sd = slopes / (after.mean_c - fore.mean_c)
    return sheet.step("trace.cooling_constant_sd_per_min", title, "u(G)", sd, "1/min", "cooling-constant")


def main_period_mean(sheet: Sheet, periods: Periods) -> Term:
    """The trapezoid mean. The standard takes equal steps of at most 1 min, so extra readings are skipped.

    A long step that is only a gap among shorter ones costs no other reading.
    """
    start, end = periods.fired_min.value, periods.end_min.value
    inner = periods.curve.between(start + 2 * INSTANT_MIN, end - 2 * INSTANT_MIN)
    points = [
        (start, periods.reading_at_firing_c),
        *zip(inner.times, inner.temperatures, strict=True),
        (end, periods.curve.at(end)),
    ]
    steps = [later - earlier for (earlier, _), (later, _) in pairwise(points)]
    step = max(steps)
    is_usual = sum(each for each in steps if each > step - INSTANT_MIN) >= (end - start) / 2
    on_grid = [point for point in points if abs(math.remainder(point[0] - start, step)) < INSTANT_MIN]
    is_whole = on_grid[-1] == points[-1] and len(on_grid) == round((end - start) / step) + 1
    if is_whole and is_usual and step < LONGEST_STEP_MIN + INSTANT_MIN:
        points = on_grid
    area = math.fsum((t1 - t0) * (y0 + y1) / 2 for (t0, y0), (t1, y1) in pairwise(points))
    integral = sheet.derived("∫t·dτ", area, "°C·min", gettext_noop("Trapezoid rule over the main period"))
    title = gettext_noop("Mean temperature of the main period")
    mean = integral / periods.main_min
    return sheet.step("trace.mean_main_c", title, "t_m", mean, "°C", "regnault-pfaundler")


def regnault_pfaundler(sheet: Sheet, periods: Periods, after: RatingPeriod, g: Term, mean_c: Term) -> Term:
    exchange = (after.drift_k_min + g * (after.mean_c - mean_c)) * periods.main_min
    return sheet.step("trace.heat_exchange_k", HEAT_EXCHANGE, "Δt_ex", exchange, "K", "regnault-pfaundler")


def dickinson(
    sheet: Sheet, periods: Periods, fore: RatingPeriod, after: RatingPeriod, initial_c: Term, final_c: Term
) -> Term:
    title = gettext_noop("Temperature at six tenths of the rise")
    level = initial_c + DICKINSON_SHARE * (final_c - initial_c)
    level = sheet.step("trace.dickinson_c", title, "t_x", level, "°C", "dickinson")
    title = gettext_noop("Time at which that temperature is reached")
    time = sheet.step(
        "trace.dickinson_min", title, "τ_x", _time_of(sheet, periods, level), "min", "dickinson"
    )
    exchange = fore.drift_k_min * (time - periods.fired_min) + after.drift_k_min * (periods.end_min - time)
    return sheet.step("trace.heat_exchange_k", HEAT_EXCHANGE, "Δt_ex", exchange, "K", "dickinson")


def _time_of(sheet: Sheet, periods: Periods, level_c: Term) -> Term:
    curve = periods.curve.between(periods.curve.last_until(periods.fired_min.value), periods.end_min.value)
    for (t0, y0), (t1, y1) in pairwise(zip(curve.times, curve.temperatures, strict=True)):
        if y0 < level_c.value <= y1:
            before_min, after_min = (
                sheet.derived(s, t, "min", READINGS) for s, t in (("τ_1", t0), ("τ_2", t1))
            )
            before_c, after_c = (sheet.derived(s, y, "°C", READINGS) for s, y in (("t_1", y0), ("t_2", y1)))
            return before_min + (after_min - before_min) * (level_c - before_c) / (after_c - before_c)
    return periods.fired_min


def fixed_drift(sheet: Sheet) -> Term | None:
    rate = sheet.calorimeter.drift_k_min
    return None if rate is None else sheet.setting("drift_k_min", "g_f", rate, "K/min")


def final_drift(sheet: Sheet, name: str, drift_k_min: Term, main_period_min: Term) -> Term:
    title = gettext_noop("Correction for drift")
    return sheet.step(name, title, "Δt_ex", drift_k_min * (main_period_min - DRIFT_STARTS_MIN), "K", "drift")
