"""Corrections of a liquid-in-glass thermometer (ISO 1928 8.6.4, ASTM E711 X2)."""

import math
from collections.abc import Sequence

from calorimetry.findings import WARNING, Rule, outside
from calorimetry.inputs.case import Run, Thermometer
from calorimetry.rise.curve import Curve, interpolate
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, constant
from calorimetry.text import figure, gettext_noop
from calorimetry.units import F_PER_K

# The expansion of mercury in glass, per degree of the thermometer's graduation.
STEM_PER_K = 0.00016
STEM_PER_F = 0.00009

# A last digit this coarse: 0.01 °F and 0.01 K. Every coarser one that is in use is a multiple of these.
COARSE_STEPS_K = (0.01, 0.01 / F_PER_K)

COARSE = Rule(
    "thermometer-resolution",
    WARNING,
    "resolution",
    gettext_noop(
        "The temperatures are read to only %(step)s K, which is too coarse for the rise. "
        "Read them to 0.001 K, and enter all the digits."
    ),
    reportable=True,
)
BEYOND_CERTIFICATE = Rule(
    "thermometer-range",
    WARNING,
    "thermometer",
    gettext_noop(
        "The readings leave the thermometer's certificate, which covers %(low)s to %(high)s °C. "
        "Its nearest correction is used. Work within that range."
    ),
    reportable=True,
)
STEM_MISSING = Rule(
    "stem-correction-missing",
    WARNING,
    "stem",
    gettext_noop(
        "The rise is not corrected for the emergent stem. "
        "Enter the stem's temperature, and complete the thermometer's details."
    ),
    reportable=True,
)


def check_resolution(sheet: Sheet, readings_c: Sequence[float]) -> None:
    """Whether every reading is a whole number of coarse steps from 0 °C, which is 32 °F."""
    for step_k in COARSE_STEPS_K if sheet.in_kelvin else ():
        if all(abs(math.remainder(reading_c, step_k)) < 1e-7 for reading_c in readings_c):
            sheet.find(COARSE, step=f"{step_k:.2g}")
            return


def _corrections(sheet: Sheet, readings: list[float]) -> list[float] | None:
    thermometer = sheet.calorimeter.thermometer
    if thermometer is None or not thermometer.certificate:
        return None
    points, corrections = zip(*thermometer.certificate, strict=True)
    if any(outside(reading, points[0], points[-1]) for reading in (min(readings), max(readings))):
        sheet.find(BEYOND_CERTIFICATE, low=figure(points[0]), high=figure(points[-1]))
    return [interpolate(points, corrections, reading) for reading in readings]


def certified_curve(sheet: Sheet, curve: Curve) -> Curve:
    corrections = _corrections(sheet, list(curve.temperatures))
    if corrections is None:
        return curve
    return Curve(curve.times, [t + c for t, c in zip(curve.temperatures, corrections, strict=True)])


def certified_pair(sheet: Sheet, initial_c: Term, final_c: Term) -> tuple[Term, Term]:
    corrections = _corrections(sheet, [initial_c.value, final_c.value])
    if corrections is None:
        return initial_c, final_c
    source = gettext_noop("Interpolated in the thermometer's certificate")
    initial_c += sheet.derived("c_i", corrections[0], "K", source)
    final_c += sheet.derived("c_f", corrections[1], "K", source)
    return (
        sheet.step(
            "initial_c",
            gettext_noop("Corrected initial temperature"),
            "t_i,c",
            initial_c,
            "°C",
            "thermometer",
        ),
        sheet.step(
            "final_c", gettext_noop("Corrected final temperature"), "t_f,c", final_c, "°C", "thermometer"
        ),
    )


def setting(sheet: Sheet, name: str, symbol: str, unit: str) -> Term | None:
    value = getattr(sheet.calorimeter.thermometer, name, None)
    return None if value is None else sheet.setting(f"thermometer.{name}", symbol, value, unit)


def stem_correction(sheet: Sheet, run: Run, initial_c: Term, final_c: Term) -> Term | None:
    thermometer = sheet.calorimeter.thermometer or Thermometer()
    if thermometer.immersion is None:
        return None
    total = thermometer.immersion == "total"
    mark = (
        setting(sheet, "immersed_to_c", "L", "°C")
        if total
        else setting(sheet, "calibrated_stem_c", "t°", "°C")
    )
    if mark is None or run.stem_c is None:
        sheet.find(STEM_MISSING)
        return None
    stem_c = sheet.given("stem_c", "t_stem", run.stem_c, "°C")
    if not total:
        excess = stem_c - mark  # the sign that ASTM E711 X2.3 prints
    elif zero := setting(sheet, "setting_c", "t_set", "°C"):
        excess = zero + initial_c + final_c - mark - stem_c
    else:
        excess = initial_c + final_c - mark - stem_c
    expansion = (
        constant(STEM_PER_F) * F_PER_K if thermometer.graduation == "fahrenheit" else constant(STEM_PER_K)
    )
    correction = expansion * (final_c - initial_c) * excess
    return sheet.step(
        "stem_correction_k", gettext_noop("Emergent stem correction"), "Δt_stem", correction, "K", "stem"
    )
