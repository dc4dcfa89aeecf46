"""The standard's tests of a trace (ISO 1928 6.2.4, A.3, A.4 and B.4)."""

from itertools import pairwise

from calorimetry.findings import ERROR, NOTE, WARNING, Rule, exceeds
from calorimetry.rise.curve import INSTANT_MIN, mean_deviation
from calorimetry.rise.detection import AFTER_PERIOD_MIN, STEADY_K, has_ended
from calorimetry.rise.exchange import DRIFT_STARTS_MIN, LONGEST_STEP_MIN
from calorimetry.rise.periods import Periods, RatingPeriod
from calorimetry.sheet import Sheet
from calorimetry.statistics import average
from calorimetry.text import figure, gettext_noop

FORE_PERIOD_MIN = 5
ADIABATIC_FORE_PERIOD_MIN = 2  # three readings
LONGEST_AFTER_PERIOD_MIN = 7
INCREMENTS_DIFFER_K = 0.002
DRIFT_TO_CORRECT_K_MIN = 0.001
LARGEST_DRIFT_K_MIN = 0.0005
SLOPE_COVERAGE = 2
STEEP_SHARE = 0.2  # of the rise, within one gap between readings
CLIMBING_SHARE_PER_MIN = 0.02  # of the rise; far more than any jacket exchanges
# By how much noise alone can make increments differ: in the fore period, and after the main period.
NOISE_MULTIPLES = 5.5, 2.7
SMOOTHED_NOISE_MULTIPLES = 8, 5  # smoothing has only half as many readings at the ends of a period
NOISIEST_HAND_K = 0.001  # more scatter than this is unsteadiness
NOISY_K = 0.0013
SLACK_MIN = 0.1  # a logger's readings miss the full minute by a few seconds

FORE_SHORT = Rule(
    "fore-period-short",
    WARNING,
    "fore-period",
    gettext_noop("The fore period lasts %(length)s min, not %(limit)s min. Record for longer before firing."),
)
FORE_UNSTEADY = Rule(
    "fore-period-unsteady",
    WARNING,
    "fore-period",
    gettext_noop(
        "The 1 min increments of the fore period differ by up to %(difference)s K. "
        "Let the calorimeter settle for longer before firing."
    ),
)
NOISY = Rule(
    "trace-noisy",
    NOTE,
    "fore-period",
    gettext_noop(
        "The readings are too noisy to show steadiness to 0.001 K, so it is judged to %(tolerance)s K. "
        "Check the thermometer and its leads."
    ),
)
MAIN_LONG = Rule(
    "main-period-long",
    WARNING,
    "main-period",
    gettext_noop(
        "The main period, or the time that the rise needs to settle, is %(length)s min: over %(limit)s min. "
        "Check the stirring, and that the sample burned promptly."
    ),
    reportable=True,
)
MAIN_UNFINISHED = Rule(
    "main-period-unfinished",
    WARNING,
    "main-period",
    gettext_noop("The temperature is not yet steady at %(time)s min. End the main period later."),
    reportable=True,
)
CUT_SHORT = Rule(
    "main-period-cut-short",
    ERROR,
    "main-period",
    gettext_noop(
        "The temperature is still climbing fast at %(time)s min, so the rise is wrong. "
        "End the main period later, or give the rest of the trace."
    ),
)
AFTER_SHORT = Rule(
    "after-period-short",
    WARNING,
    "main-period",
    gettext_noop(
        "The after period lasts %(length)s min, not %(limit)s min. Record for longer after the rise."
    ),
)
AFTER_LONG = Rule(
    "after-period-long",
    NOTE,
    "main-period",
    gettext_noop("The after period lasts %(length)s min and is used in full; %(limit)s min would do."),
)
DRIFT_UNCORRECTED = Rule(
    "drift-uncorrected",
    WARNING,
    "adiabatic-control",
    gettext_noop(
        "The final temperature drifts by %(drift)s K/min. Adjust the jacket, or correct the rise for drift."
    ),
    reportable=True,
)
DRIFT_LARGE = Rule(
    "adiabatic-drift",
    WARNING,
    "drift-limit",
    gettext_noop(
        "The calorimeter drifts by %(drift)s K/min. An adiabatic one may drift by at most 0.0005 K/min. "
        "Adjust the jacket's control."
    ),
    reportable=True,
)
GAP = Rule(
    "trace-gap",
    WARNING,
    "main-period",
    gettext_noop(
        "There is no reading between %(start)s and %(end)s min, where the temperature rises fast. "
        "The correction for heat exchange needs one at least every minute. Add it if you have it."
    ),
    reportable=True,
)


def check_periods(sheet: Sheet, periods: Periods, noise_k: float) -> None:
    adiabatic, (fore_steady_k, steady_k) = sheet.calorimeter.is_adiabatic, _tolerances(periods, noise_k)
    if sheet.in_kelvin and min(noise_k, periods.noise_k) > NOISY_K and steady_k > INCREMENTS_DIFFER_K:
        sheet.find(NOISY, tolerance=figure(steady_k, 3))
    _check_fore(sheet, periods, adiabatic, fore_steady_k)
    if not adiabatic:
        _check_gaps(sheet, periods)

    length_min, limit_min = (
        max(periods.main_min.value, periods.needed_min or 0),
        sheet.limits.main_period_max_min,
    )
    if exceeds(length_min, limit_min + SLACK_MIN):
        sheet.find(MAIN_LONG, length=figure(length_min, 1), limit=figure(limit_min))
    if _is_cut_short(periods):
        sheet.find(CUT_SHORT, time=figure(periods.end_min.value, 1))
    elif sheet.in_kelvin and not _is_over(periods, adiabatic, steady_k):
        sheet.find(MAIN_UNFINISHED, time=figure(periods.end_min.value, 1))
    if periods.after:
        _check_after(sheet, periods)
    if adiabatic and sheet.in_kelvin:
        _check_drift(sheet, periods, periods.after)


def check_adiabatic_drift(sheet: Sheet, drift_k_min: float, noise_k_min: float = 0) -> None:
    if sheet.in_kelvin and exceeds(abs(drift_k_min), LARGEST_DRIFT_K_MIN + noise_k_min):
        sheet.find(DRIFT_LARGE, drift=figure(drift_k_min, 4))


def _tolerances(periods: Periods, noise_k: float) -> tuple[float, float]:
    """The standard's 0.001 K, widened where noise alone would pass it: before firing, and after the rise."""
    if periods.curve.is_from_logger:
        # A period that is still settling scatters about its parabola more than from reading to reading.
        noise_k = min(max(noise_k, periods.noise_k), 1.5 * noise_k)
        left_k = periods.curve.smoothed_noise(noise_k)
    else:
        left_k = noise_k = min(periods.noise_k, NOISIEST_HAND_K)
    multiples = SMOOTHED_NOISE_MULTIPLES if left_k < noise_k else NOISE_MULTIPLES
    return max(STEADY_K, multiples[0] * left_k), max(STEADY_K, multiples[1] * left_k)


def _check_gaps(sheet: Sheet, periods: Periods) -> None:
    curve = periods.curve
    main = curve.between(curve.last_until(periods.fired_min.value), periods.end_min.value)
    steep_k = STEEP_SHARE * curve.rough_rise()
    for (start, end), (start_c, end_c) in zip(pairwise(main.times), pairwise(main.temperatures), strict=True):
        if end - start > LONGEST_STEP_MIN + 2 * SLACK_MIN and end_c - start_c > steep_k:
            sheet.find(GAP, start=figure(start), end=figure(end))
            return


def _check_drift(sheet: Sheet, periods: Periods, after: RatingPeriod | None) -> None:
    if after is None or periods.curve.end - periods.end_min.value < ADIABATIC_FORE_PERIOD_MIN - SLACK_MIN:
        check_adiabatic_drift(sheet, sheet.calorimeter.drift_k_min or 0)
        return
    drift_k_min = after.drift_k_min.value
    if sheet.calorimeter.rise_method == "adiabatic" and not exceeds(DRIFT_TO_CORRECT_K_MIN, abs(drift_k_min)):
        sheet.find(DRIFT_UNCORRECTED, drift=figure(drift_k_min, 4))
    else:
        check_adiabatic_drift(sheet, drift_k_min, SLOPE_COVERAGE * periods.noise_k / after.spread_min2**0.5)


def _check_fore(sheet: Sheet, periods: Periods, adiabatic: bool, steady_k: float) -> None:
    fired_min = periods.fired_min.value
    fore = periods.curve.between(periods.curve.start, fired_min)
    wanted_min = ADIABATIC_FORE_PERIOD_MIN if adiabatic else FORE_PERIOD_MIN
    length_min = fired_min - fore.start if fore else 0
    if exceeds(wanted_min - SLACK_MIN, length_min):
        sheet.find(FORE_SHORT, length=figure(length_min, 1), limit=wanted_min)
    minutes = min(int(fore.end - fore.start + INSTANT_MIN), wanted_min) if fore else 0
    if minutes < 2 or not sheet.in_kelvin:
        return
    increments = fore.increments(fore.end - minutes, minutes)
    differences = [abs(later - earlier) for earlier, later in pairwise(increments)]
    steady = not exceeds(max(differences), INCREMENTS_DIFFER_K) or not exceeds(average(differences), steady_k)
    if not steady:
        sheet.find(FORE_UNSTEADY, difference=figure(max(differences), 4))


def _is_cut_short(periods: Periods) -> bool:
    curve, end_min = periods.curve, periods.end_min.value
    start_min = curve.last_until(min(end_min, curve.end - 1))
    climb_k_min = curve.between(start_min, curve.first_from(start_min + 2)).line().slope
    return climb_k_min > CLIMBING_SHARE_PER_MIN * (curve.at(end_min) - periods.reading_at_firing_c)


def _is_over(periods: Periods, adiabatic: bool, steady_k: float) -> bool:
    curve, end_min = periods.curve, periods.end_min.value
    minutes_left = int(curve.end - end_min + INSTANT_MIN)
    if adiabatic and periods.main_min.value >= 2:
        # The second of three readings that agree, or the last of them where the trace stops there.
        first, second = curve.increments(end_min - (1 if minutes_left else 2), 2)
        if not exceeds(max(abs(first), abs(second), abs(first + second)), steady_k):
            return True
        if minutes_left < 2:
            return False
    if minutes_left >= AFTER_PERIOD_MIN:
        return has_ended(curve, end_min, steady_k)
    after = curve.between(end_min, curve.end)
    return minutes_left < 2 or not exceeds(mean_deviation(after.increments(end_min, minutes_left)), steady_k)


def _check_after(sheet: Sheet, periods: Periods) -> None:
    calorimeter, length_min = sheet.calorimeter, periods.curve.end - periods.end_min.value
    if calorimeter.rise_method == "adiabatic":
        return
    wanted_min: float = AFTER_PERIOD_MIN
    if calorimeter.rise_method == "adiabatic-drift":
        wanted_min = (
            0 if calorimeter.drift_k_min is not None else (periods.main_min.value - DRIFT_STARTS_MIN) / 2
        )
    elif exceeds(length_min, 2 * LONGEST_AFTER_PERIOD_MIN):
        sheet.find(AFTER_LONG, length=figure(length_min, 1), limit=LONGEST_AFTER_PERIOD_MIN)
    if exceeds(wanted_min - SLACK_MIN, length_min):
        sheet.find(AFTER_SHORT, length=figure(length_min, 1), limit=figure(wanted_min, 1))
