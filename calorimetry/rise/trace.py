"""From a trace's readings to its periods and its rise."""

from dataclasses import dataclass

from calorimetry.errors import InputError
from calorimetry.findings import ERROR, WARNING, Rule
from calorimetry.inputs.case import Trace
from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise import exchange, thermometer
from calorimetry.rise.curve import INSTANT_MIN, Curve
from calorimetry.rise.exchange import READINGS, Periods, RatingPeriod
from calorimetry.rise.outliers import Outlier, split_outliers
from calorimetry.rise.periods import detect_firing, detect_main_end
from calorimetry.rise.trace_tests import check_periods
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import figure, gettext_noop

FEWEST_READINGS = 4
RISE_OVER_NOISE = 10

NO_RISE = gettext_noop(
    "The trace shows no temperature rise. Check that the bomb fired and that this is the right file."
)
DETECTED = gettext_noop("Detected in the trace")
OUTLIER = Rule(
    "trace-outlier",
    WARNING,
    "rise",
    gettext_noop(
        "The reading at %(time)s min is %(reading)s, where about %(expected)s is expected. "
        "It is left out of the calculation. Correct it if it was mistyped."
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
        "This way to the temperature rise needs readings before the firing and after the main period. "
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
    periods, needed_min = _periods(sheet, trace, curve, noise_k)
    fore, after = periods.fore, periods.after
    if fore and after and after.mean_c.value - fore.mean_c.value < SMALLEST:
        raise InputError(sheet.path("trace.readings"), NO_RISE)
    g = exchange.cooling_constant(sheet, fore, after) if fore and after else None
    observed = _observe(sheet, periods, g)
    if observed is None:
        sheet.find(NO_RATING_PERIOD)
    check_periods(sheet, periods, needed_min)
    title = gettext_noop("Length of the main period")
    length = sheet.step(
        "main_period_min", title, "Δτ", periods.end_min - periods.fired_min, "min", "main-period"
    )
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
    )
    return observed, length, result


def _clean_curve(sheet: Sheet, trace: Trace) -> tuple[Curve, float, list[Outlier]]:
    path = sheet.path("trace.readings")
    if len(trace.readings) < FEWEST_READINGS:
        raise InputError(
            path, gettext_noop("A trace needs at least %(count)s readings."), count=FEWEST_READINGS
        )
    curve = Curve(*zip(*trace.readings, strict=True))
    noise_k = curve.noise()
    fired_at_once = trace.fired_min is not None and trace.fired_min < curve.times[1]
    curve, outliers = split_outliers(curve, noise_k, trust_first=fired_at_once)
    # Few readings are mostly bends, which says nothing about noise.
    if curve.rough_rise() < max(RISE_OVER_NOISE * noise_k if len(curve) > 15 else 0, SMALLEST):
        raise InputError(path, NO_RISE)
    for outlier in outliers[:NAMED_OUTLIERS]:
        reading, expected = figure(outlier.temperature_c), figure(outlier.expected_c, 3)
        sheet.find(OUTLIER, time=figure(outlier.time_min), reading=reading, expected=expected)
    if len(outliers) > NAMED_OUTLIERS:
        sheet.find(MANY_OUTLIERS, count=len(outliers) - NAMED_OUTLIERS)
    return thermometer.certified_curve(sheet, curve), noise_k, outliers


def _periods(sheet: Sheet, trace: Trace, curve: Curve, noise_k: float) -> tuple[Periods, float | None]:
    fired_min, end_min, needed_min = trace.fired_min, trace.main_end_min, None
    first_min, last_min = trace.readings[0][0], trace.readings[-1][0]
    for name, time in (("fired_min", fired_min), ("main_end_min", end_min)):
        if time is not None and not first_min - INSTANT_MIN <= time <= last_min + INSTANT_MIN:
            template = gettext_noop("This must lie within the trace, from %(start)s to %(end)s min.")
            raise InputError(
                sheet.path(f"trace.{name}"), template, start=figure(first_min), end=figure(last_min)
            )
    if fired_min is None:
        fired_min = detect_firing(curve, noise_k)
    if curve.temperatures[-1] - curve.at(fired_min) < curve.rough_rise() / 4:
        if trace.fired_min is None:
            raise InputError(sheet.path("trace.readings"), NO_RISE)
        raise InputError(
            sheet.path("trace.fired_min"), gettext_noop("The temperature does not rise after this time.")
        )
    if end_min is None:
        calorimeter = sheet.calorimeter
        needs_after_period = calorimeter.rise_method != "adiabatic" and not (
            calorimeter.rise_method == "adiabatic-drift" and calorimeter.drift_k_min is not None
        )
        limit_min = sheet.limits.main_period_max_min
        end = detect_main_end(
            curve, fired_min, limit_min, needs_after_period=needs_after_period, in_kelvin=sheet.in_kelvin
        )
        end_min, needed_min = end.time_min, end.needed_min
    if end_min - fired_min < 5 * INSTANT_MIN:
        raise InputError(
            sheet.path("trace.main_end_min"), gettext_noop("The main period must end after the firing.")
        )
    periods = Periods(
        curve,
        _time(sheet, "fired_min", gettext_noop("Time of firing"), "τ_i", fired_min, trace.fired_min is None),
        _time(
            sheet,
            "main_end_min",
            gettext_noop("End of the main period"),
            "τ_f",
            end_min,
            trace.main_end_min is None,
        ),
        exchange.rating_period(sheet, "fore", curve.between(curve.start, fired_min)),
        exchange.rating_period(sheet, "after", curve.between(end_min, curve.end)),
    )
    return periods, needed_min


def _time(sheet: Sheet, name: str, title: str, symbol: str, time_min: float, detected: bool) -> Term:
    name = f"trace.{name}"
    time = (
        sheet.derived(symbol, time_min, "min", DETECTED)
        if detected
        else sheet.given(name, symbol, time_min, "min")
    )
    return sheet.step(name, title, symbol, time, "min", "main-period")


def _observe(sheet: Sheet, periods: Periods, g: Term | None) -> Observed | None:
    method, fore, after = sheet.calorimeter.rise_method, periods.fore, periods.after
    if method.startswith("adiabatic"):
        initial_c, final_c = _temperatures(
            sheet,
            sheet.derived("t(τ_i)", periods.curve.at(periods.fired_min.value), "°C", READINGS),
            sheet.derived("t(τ_f)", periods.curve.at(periods.end_min.value), "°C", READINGS),
        )
        if method == "adiabatic":
            return Observed(initial_c, final_c)
        drift = exchange.fixed_drift(sheet) or (after.drift_k_min if after else None)
        if drift is None:
            return None
        length = periods.end_min - periods.fired_min
        return Observed(
            initial_c, final_c, exchange.final_drift(sheet, "trace.heat_exchange_k", drift, length)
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
