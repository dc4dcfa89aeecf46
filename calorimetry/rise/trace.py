"""From a trace's readings to its periods and its rise."""

from dataclasses import dataclass

from calorimetry.errors import InputError
from calorimetry.findings import ERROR, WARNING, Rule
from calorimetry.inputs.case import Trace
from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise import exchange, thermometer
from calorimetry.rise.curve import Curve
from calorimetry.rise.outliers import Outlier, split_outliers
from calorimetry.rise.periods import NO_RISE, READINGS, Periods, RatingPeriod, Times, divide, find_times
from calorimetry.rise.steadiness import check_periods
from calorimetry.rise.strays import stray_in_rating_periods, stray_in_steep_part
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import figure, gettext_noop

FEWEST_READINGS = 4
RISE_OVER_NOISE = 10
FEWEST_FOR_NOISE = 16  # fewer readings are mostly true bends

OUTLIER = Rule(
    "trace-outlier",
    WARNING,
    "rise",
    gettext_noop(
        "The reading of %(reading)s at %(time)s min does not fit its neighbours. "
        "It is left out of the calculation. Check it and the readings beside it for a typing error."
    ),
)
STEEP_OUTLIER = Rule(
    "trace-outlier",
    WARNING,
    "rise",
    gettext_noop(
        "The reading of %(reading)s at %(time)s min does not fit the readings after it. "
        "The rise is too steep there to leave it out. Check it for a typing error."
    ),
)
MANY_OUTLIERS = Rule(
    "trace-erratic",
    WARNING,
    "rise",
    gettext_noop("%(count)s further readings jump in the same way and are left out. Check the thermometer."),
    reportable=True,
)
NAMED_OUTLIERS = 10
NO_RATING_PERIOD = Rule(
    "trace-incomplete",
    ERROR,
    "rise",
    gettext_noop(
        "This rise correction needs readings before the firing and after the main period. "
        "Add them, or correct the two times."
    ),
)


@dataclass(frozen=True)
class FittedLine:
    start_min: float
    end_min: float
    start_c: float
    end_c: float
    slope_k_min: float
    mean_c: float


@dataclass(frozen=True)
class TraceResult:
    """All that a chart of the trace needs, besides the readings."""

    rise_method: str
    fired_min: float
    main_end_min: float
    fired_detected: bool
    main_end_detected: bool
    initial_c: float | None
    final_c: float | None
    mean_main_c: float | None
    cooling_constant_per_min: float | None
    heat_exchange_k: float | None
    fore: FittedLine | None
    after: FittedLine | None
    outliers: tuple[Outlier, ...]
    cooling_constant_sd_per_min: float | None = None


@dataclass(frozen=True)
class Observed:
    """The two temperatures of a run, and what is to be taken off their difference."""

    initial_c: Term
    final_c: Term
    exchange_k: Term | None = None
    mean_main_c: Term | None = None


def evaluate_trace(sheet: Sheet, trace: Trace) -> tuple[Observed | None, Term, TraceResult]:
    """What the trace shows, the length of its main period, and the figures for its chart."""
    curve, noise_k, outliers = _clean_curve(sheet, trace)
    times = find_times(sheet, trace, curve, noise_k)
    if stray := stray_in_rating_periods(curve, times.fired_min, times.end_min, curve.rough_rise()):
        outliers = sorted([*outliers, stray], key=lambda outlier: outlier.time_min)
        curve = curve.only(index for index, time_min in enumerate(curve.times) if time_min != stray.time_min)
        times = find_times(sheet, trace, curve, noise_k)
    _name_outliers(sheet, curve, times, outliers)
    periods = divide(sheet, trace, thermometer.certified_curve(sheet, curve), noise_k, times)
    fore, after = periods.fore, periods.after
    if fore and after and after.mean_c.value - fore.mean_c.value < SMALLEST:
        raise InputError(sheet.path("trace.readings"), NO_RISE)
    g = exchange.cooling_constant(sheet, fore, after) if fore and after else None
    g_sd = exchange.cooling_constant_sd(sheet, periods, fore, after) if fore and after else None
    observed = _observe(sheet, periods, g)
    if observed is None:
        sheet.find(NO_RATING_PERIOD)
    check_periods(sheet, periods, noise_k)
    result = TraceResult(
        rise_method=sheet.calorimeter.rise_method,
        fired_min=periods.fired_min.value,
        main_end_min=periods.end_min.value,
        fired_detected=trace.fired_min is None,
        main_end_detected=trace.main_end_min is None,
        initial_c=observed.initial_c.value if observed else None,
        final_c=observed.final_c.value if observed else None,
        mean_main_c=value_of(observed.mean_main_c) if observed else None,
        cooling_constant_per_min=value_of(g),
        heat_exchange_k=value_of(observed.exchange_k) if observed else None,
        fore=_fitted_line(fore, curve.start, periods.fired_min.value),
        after=_fitted_line(after, periods.end_min.value, curve.end),
        outliers=tuple(outliers),
        cooling_constant_sd_per_min=value_of(g_sd),
    )
    return observed, periods.main_min, result


def _clean_curve(sheet: Sheet, trace: Trace) -> tuple[Curve, float, list[Outlier]]:
    path = sheet.path("trace.readings")
    if len(trace.readings) < FEWEST_READINGS:
        raise InputError(
            path, gettext_noop("A trace needs at least %(count)s readings."), count=FEWEST_READINGS
        )
    curve = Curve(*zip(*trace.readings, strict=True))
    noise_k = curve.noise()
    curve, outliers = split_outliers(curve, noise_k, trace.fired_min)
    if not _rises(curve, noise_k):
        raise InputError(path, NO_RISE)
    thermometer.check_resolution(sheet, curve.temperatures)
    return curve, noise_k, outliers


def _name_outliers(sheet: Sheet, curve: Curve, times: Times, outliers: list[Outlier]) -> None:
    if steep := stray_in_steep_part(curve, times.fired_min, times.end_min, curve.rough_rise()):
        sheet.find(STEEP_OUTLIER, time=figure(steep.time_min), reading=figure(steep.temperature_c))
    for outlier in outliers[:NAMED_OUTLIERS]:
        sheet.find(OUTLIER, time=figure(outlier.time_min), reading=figure(outlier.temperature_c))
    if len(outliers) > NAMED_OUTLIERS:
        sheet.find(MANY_OUTLIERS, count=len(outliers) - NAMED_OUTLIERS)


def _rises(curve: Curve, noise_k: float) -> bool:
    """A rise stands out from the noise, and from the straight line that a mere drift would follow."""
    rise_k, last = curve.rough_rise(), len(curve) - 1
    step_k = max(abs(curve.off_line(index, 0, last)) for index in range(0, last, max(last // 100, 1)))
    noise_k = noise_k if len(curve) >= FEWEST_FOR_NOISE else 0
    return min(rise_k, 2 * step_k) > max(RISE_OVER_NOISE * noise_k, rise_k / 4, SMALLEST)


def _observe(sheet: Sheet, periods: Periods, g: Term | None) -> Observed | None:
    method, fore, after = sheet.calorimeter.rise_method, periods.fore, periods.after
    if sheet.calorimeter.is_adiabatic:
        initial_c, final_c = _temperatures(
            sheet,
            sheet.derived("t(τ_i)", periods.reading_at_firing_c, "°C", READINGS),
            sheet.derived("t(τ_f)", periods.curve.at(periods.end_min.value), "°C", READINGS),
        )
        if method == "adiabatic":
            return Observed(initial_c, final_c)
        drift = exchange.fixed_drift(sheet) or (after.drift_k_min if after else None)
        if drift is None:
            return None
        return Observed(
            initial_c, final_c, exchange.final_drift(sheet, "trace.heat_exchange_k", drift, periods.main_min)
        )
    if not (fore and after and g):
        return None
    initial_c, final_c = _temperatures(sheet, fore.at(periods.fired_min), after.at(periods.end_min))
    if method == "dickinson":
        return Observed(
            initial_c, final_c, exchange.dickinson(sheet, periods, fore, after, initial_c, final_c)
        )
    mean_c = exchange.main_period_mean(sheet, periods)
    return Observed(initial_c, final_c, exchange.regnault_pfaundler(sheet, periods, after, g, mean_c), mean_c)


def _temperatures(sheet: Sheet, initial_c: Term, final_c: Term) -> tuple[Term, Term]:
    return (
        sheet.step("trace.initial_c", gettext_noop("Temperature at firing"), "t_i", initial_c, "°C", "rise"),
        sheet.step(
            "trace.final_c",
            gettext_noop("Temperature at the end of the main period"),
            "t_f",
            final_c,
            "°C",
            "rise",
        ),
    )


def _fitted_line(period: RatingPeriod | None, start_min: float, end_min: float) -> FittedLine | None:
    if period is None:
        return None
    slope, mean_c, mean_min = period.drift_k_min.value, period.mean_c.value, period.mean_min.value
    start_c, end_c = (mean_c + slope * (time - mean_min) for time in (start_min, end_min))
    return FittedLine(start_min, end_min, start_c, end_c, slope, mean_c)
