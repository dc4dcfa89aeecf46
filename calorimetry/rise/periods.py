"""Dividing a trace into its fore, main and after periods."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from calorimetry.errors import InputError
from calorimetry.inputs.case import Calorimeter, Trace
from calorimetry.rise.curve import INSTANT_MIN, Curve
from calorimetry.rise.detection import detect_firing, detect_main_end
from calorimetry.sheet import Sheet
from calorimetry.terms import Term
from calorimetry.text import figure, gettext_noop

TIMES_AFTER_NOISE = 2.5

READINGS = gettext_noop("From the readings")
FITTED = gettext_noop("Least squares over the period's readings")
DETECTED = gettext_noop("Detected in the trace")
MAIN_PERIOD = gettext_noop("Length of the main period")
NO_RISE = gettext_noop(
    "The trace shows no temperature rise. Check that the bomb fired and that this is the right file."
)
TIMES = {
    "fired_min": ("τ_i", gettext_noop("Time of firing")),
    "main_end_min": ("τ_f", gettext_noop("End of the main period")),
}
RATING_PERIODS = {
    "fore": (
        "i",
        gettext_noop("Drift in the fore period"),
        gettext_noop("Mean temperature of the fore period"),
    ),
    "after": (
        "f",
        gettext_noop("Drift in the after period"),
        gettext_noop("Mean temperature of the after period"),
    ),
}


@dataclass(frozen=True)
class RatingPeriod:
    """The fore or the after period, as its least-squares line."""

    drift_k_min: Term
    mean_c: Term
    mean_min: Term
    spread_min2: float  # Σ (τ − mean τ)²

    def at(self, time_min: Term) -> Term:
        return self.mean_c + self.drift_k_min * (time_min - self.mean_min)


@dataclass(frozen=True)
class Periods:
    curve: Curve
    fired_min: Term
    end_min: Term
    main_min: Term
    needed_min: float | None  # for the main period to settle, where its end was detected
    fore: RatingPeriod | None
    after: RatingPeriod | None
    noise_k: float  # of one reading in those two

    @property
    def reading_at_firing_c(self) -> float:
        """Never interpolated: the next reading has begun to rise."""
        return self.curve.at(self.curve.last_until(self.fired_min.value))


class Times(NamedTuple):
    fired_min: float
    end_min: float
    needed_min: float | None


def find_times(sheet: Sheet, trace: Trace, curve: Curve, noise_k: float) -> Times:
    """Those given, or else those detected."""
    _check_within(sheet, trace)
    fired_min = detect_firing(curve, noise_k) if trace.fired_min is None else trace.fired_min
    if curve.temperatures[-1] - curve.at(fired_min) < curve.rough_rise() / 4:
        if trace.fired_min is None:
            raise InputError(sheet.path("trace.readings"), NO_RISE)
        raise InputError(
            sheet.path("trace.fired_min"), gettext_noop("The temperature does not rise after this time.")
        )
    end_min, needed_min = trace.main_end_min, None
    if end_min is None:
        end_min, needed_min = detect_main_end(
            curve,
            fired_min,
            noise_k,
            limit_min=sheet.limits.main_period_max_min,
            needs_after_period=_needs_after_period(sheet.calorimeter),
            in_kelvin=sheet.in_kelvin,
        )
    if end_min - fired_min < 5 * INSTANT_MIN:
        raise InputError(
            sheet.path("trace.main_end_min"), gettext_noop("The main period must end after the firing.")
        )
    return Times(fired_min, end_min, needed_min)


def divide(sheet: Sheet, trace: Trace, curve: Curve, noise_k: float, times: Times | None = None) -> Periods:
    """At `times`, if they have been found already."""
    fired_min, end_min, needed_min = times or find_times(sheet, trace, curve, noise_k)
    fore, after = curve.between(curve.start, fired_min), curve.between(end_min, curve.end)
    fired, end = _time(sheet, trace, "fired_min", fired_min), _time(sheet, trace, "main_end_min", end_min)
    return Periods(
        curve,
        fired,
        end,
        sheet.step("main_period_min", MAIN_PERIOD, "Δτ", end - fired, "min", "main-period"),
        needed_min,
        _rating_period(sheet, "fore", fore),
        _rating_period(sheet, "after", after),
        _noise(fore, after, curve.resolution_k),
    )


def _noise(fore: Curve, after: Curve, resolution_k: float) -> float:
    """Their scatter, or else what the last digit hides. A fore period's unrest must not pass as noise."""
    fore_freedom, after_freedom = max(len(fore) - 3, 0), max(len(after) - 3, 0)
    after_squares = after.squares_off_parabola()
    variance = (fore.squares_off_parabola() + after_squares) / (fore_freedom + after_freedom or 1)
    if after_freedom >= 3:
        variance = min(variance, TIMES_AFTER_NOISE**2 * after_squares / after_freedom)
    return math.sqrt(max(variance, resolution_k**2 / 12))


def _needs_after_period(calorimeter: Calorimeter) -> bool:
    if calorimeter.rise_method == "adiabatic-drift":
        return calorimeter.drift_k_min is None
    return calorimeter.rise_method != "adiabatic"


def _check_within(sheet: Sheet, trace: Trace) -> None:
    first_min, last_min = trace.readings[0][0], trace.readings[-1][0]
    for name in TIMES:
        time_min = getattr(trace, name)
        if time_min is not None and not first_min - INSTANT_MIN <= time_min <= last_min + INSTANT_MIN:
            template = gettext_noop("This must lie within the trace, from %(start)s to %(end)s min.")
            raise InputError(
                sheet.path(f"trace.{name}"), template, start=figure(first_min), end=figure(last_min)
            )


def _time(sheet: Sheet, trace: Trace, name: str, time_min: float) -> Term:
    symbol, title = TIMES[name]
    if getattr(trace, name) is None:
        time = sheet.derived(symbol, time_min, "min", DETECTED)
    else:
        time = sheet.given(f"trace.{name}", symbol, time_min, "min")
    return sheet.step(f"trace.{name}", title, symbol, time, "min", "main-period")


def _rating_period(sheet: Sheet, name: str, readings: Curve) -> RatingPeriod | None:
    if len(readings) < 2:
        return None
    (mark, drift_title, mean_title), line = RATING_PERIODS[name], readings.line()
    products = sheet.derived("S_τt", line.sum_xy, "K·min", FITTED)
    squares = sheet.derived("S_ττ", line.sum_xx, "min²", FITTED)
    count = sheet.derived("n", len(readings), "", READINGS)
    mean = sheet.derived("Σt", line.mean_y * len(readings), "°C", READINGS) / count
    return RatingPeriod(
        sheet.step(
            f"trace.{name}.slope_k_min", drift_title, f"g_{mark}", products / squares, "K/min", "rise"
        ),
        sheet.step(f"trace.{name}.mean_c", mean_title, f"t_m{mark}", mean, "°C", "rise"),
        sheet.derived(f"τ_m{mark}", line.mean_x, "min", READINGS),
        line.sum_xx,
    )
