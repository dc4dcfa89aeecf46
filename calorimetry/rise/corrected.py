"""A run's corrected temperature rise θ, however it was observed, and its reference temperature."""

from dataclasses import dataclass

from calorimetry.errors import InputError
from calorimetry.findings import NOTE, WARNING, Rule, exceeds
from calorimetry.inputs.case import Run, Series
from calorimetry.inputs.fields import SMALLEST
from calorimetry.rise import exchange, thermometer
from calorimetry.rise.periods import MAIN_PERIOD, NO_RISE
from calorimetry.rise.steadiness import check_adiabatic_drift
from calorimetry.rise.trace import Observed, TraceResult, evaluate_trace
from calorimetry.sheet import Sheet
from calorimetry.terms import Term
from calorimetry.text import figure, gettext_noop

COLDEST_CALORIMETER_C = 10
JACKET_RISE_TIMES_G = 0.000325  # gives the standard's 0.16 K at G = 0.002/min, and 0.11 K at 0.003/min

RISE = gettext_noop("Corrected temperature rise")
TAKEN_AS_RELATIVE = Rule(
    "temperatures-relative",
    NOTE,
    "reference-temperature",
    gettext_noop(
        "The final temperature of %(temperature)s °C is taken to be relative, so the reference temperature "
        "is not checked. State in the calorimeter's settings which temperatures it gives."
    ),
)
DRIFT_MISSING = Rule(
    "drift-missing",
    WARNING,
    "drift",
    gettext_noop(
        "The rise is not corrected for drift. Enter the length of the main period and the calorimeter's "
        "drift rate, or give a trace."
    ),
    reportable=True,
)
EXCHANGE_MISSING = Rule(
    "heat-exchange-missing",
    WARNING,
    "rise",
    gettext_noop(
        "Two temperatures do not show the heat exchanged with this jacket, so the rise is not corrected "
        "for it. Give the trace, or the corrected rise."
    ),
    reportable=True,
)
JACKET_WARMS = Rule(
    "jacket-rise",
    WARNING,
    "cooling-constant",
    gettext_noop(
        "The static jacket warmed by %(rise)s K; it must stay below %(limit)s K. Improve its insulation."
    ),
    reportable=True,
)


@dataclass(frozen=True)
class Rise:
    rise_k: Term | None = None
    reference_c: Term | None = None
    main_period_min: Term | None = None
    trace: TraceResult | None = None


def corrected_rise(sheet: Sheet, run: Run) -> Rise:
    observed, trace, main_period_min, rise_k = None, None, None, None
    if run.main_period_min is not None:
        length = sheet.given("main_period_min", "Δτ", run.main_period_min, "min")
        main_period_min = sheet.step("main_period_min", MAIN_PERIOD, "Δτ", length, "min", "main-period")
    if run.rise_k is not None:
        rise_k = sheet.step("rise_k", RISE, "θ", sheet.given("rise_k", "θ", run.rise_k, "K"), "K", "rise")
    elif run.trace and run.trace.readings:
        observed, main_period_min, trace = evaluate_trace(sheet, run.trace)
        _check_jacket(sheet, run, trace)
    elif run.initial_c is not None and run.final_c is not None:
        if sheet.calorimeter.jacket in ("isoperibol", "static") and not sheet.calorimeter.is_adiabatic:
            sheet.find(EXCHANGE_MISSING)
        thermometer.check_resolution(sheet, _temperatures_beside(sheet, run))
        initial_c = sheet.given("initial_c", "t_i", run.initial_c, "°C")
        final_c = sheet.given("final_c", "t_f", run.final_c, "°C")
        observed = Observed(
            *thermometer.certified_pair(sheet, initial_c, final_c), _drift(sheet, main_period_min)
        )
    if trace is None and (drift_k_min := sheet.calorimeter.drift_k_min) and sheet.calorimeter.is_adiabatic:
        check_adiabatic_drift(sheet, drift_k_min)
    if observed:
        rise_k = _rise(sheet, run, observed)
    return Rise(rise_k, _reference_temperature(sheet, run, observed), main_period_min, trace)


def _temperatures_beside(sheet: Sheet, run: Run) -> list[float]:
    """Those of all the runs read alike, because the two of one run may both end in 0 by chance."""
    series = sheet.case.calibration.runs if isinstance(sheet.case.calibration, Series) else ()
    calorimeter = getattr(run, "calorimeter", None)
    alike = [
        each for each in (*series, *sheet.case.runs) if getattr(each, "calorimeter", None) == calorimeter
    ]
    return [c for each in (run, *alike) for c in (each.initial_c, each.final_c) if c is not None]


def _drift(sheet: Sheet, main_period_min: Term | None) -> Term | None:
    if sheet.calorimeter.rise_method != "adiabatic-drift":
        return None
    drift_k_min = exchange.fixed_drift(sheet)
    if drift_k_min is None or main_period_min is None:
        sheet.find(DRIFT_MISSING)
        return None
    return exchange.final_drift(sheet, "heat_exchange_k", drift_k_min, main_period_min)


def _rise(sheet: Sheet, run: Run, observed: Observed) -> Term:
    rise_k = observed.final_c - observed.initial_c
    if observed.exchange_k:
        rise_k -= observed.exchange_k
    if factor := thermometer.setting(sheet, "setting_factor", "f", ""):
        rise_k = factor * rise_k
    if stem_k := thermometer.stem_correction(sheet, run, observed.initial_c, observed.final_c):
        rise_k += stem_k
    # A steady drift is no rise, though its last reading is above its first.
    if rise_k.value < max(SMALLEST, (observed.final_c.value - observed.initial_c.value) / 2):
        if run.trace:
            raise InputError(sheet.path("trace.readings"), NO_RISE)
        raise InputError(
            sheet.path("final_c"), gettext_noop("Hardly any temperature rise is left after its corrections.")
        )
    return sheet.step("rise_k", RISE, "θ", rise_k, "K", "rise")


def _reference_temperature(sheet: Sheet, run: Run, observed: Observed | None) -> Term | None:
    scale = sheet.calorimeter.temperatures
    if run.reference_c is not None:
        reference_c = sheet.given("reference_c", "t_ref", run.reference_c, "°C")
    elif observed is None or scale == "arbitrary":
        return None
    elif zero := thermometer.setting(sheet, "setting_c", "t_set", "°C"):
        reference_c = zero + observed.final_c
    elif scale == "relative":
        return None
    elif scale is None and observed.final_c.value < COLDEST_CALORIMETER_C:
        sheet.find(TAKEN_AS_RELATIVE, temperature=figure(observed.final_c.value, 3))
        return None
    else:
        reference_c = observed.final_c
    title = gettext_noop("Reference temperature")
    return sheet.step("reference_c", title, "t_ref", reference_c, "°C", "reference-temperature")


def _check_jacket(sheet: Sheet, run: Run, trace: TraceResult) -> None:
    g = trace.cooling_constant_per_min
    if sheet.calorimeter.jacket == "static" and run.jacket_rise_k is not None and g and g > SMALLEST:
        limit_k = round(JACKET_RISE_TIMES_G / g, 2)
        if not exceeds(limit_k, run.jacket_rise_k):
            sheet.find(JACKET_WARMS, rise=figure(run.jacket_rise_k), limit=figure(limit_k))
