"""A run of which the instrument gives only its own result, and no temperature rise (ISO 1928 annex C)."""

from calorimetry.choices import INSTRUMENT_CORRECTIONS
from calorimetry.findings import NOTE, WARNING, Rule, outside
from calorimetry.firing.conditions import check_heat
from calorimetry.firing.firing import Firing
from calorimetry.inputs.case import Calibration, FuelRun
from calorimetry.series.calibration import valid_range
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import figure, gettext_noop

INSTRUMENT = gettext_noop("Calculated by the instrument")
INSTRUMENT_RESULT = Rule(
    "instrument-result",
    NOTE,
    "instrument",
    gettext_noop("The gross value of this run was calculated by the instrument."),
    reportable=True,
)
UNSTATED = Rule(
    "instrument-corrections-unstated",
    WARNING,
    "instrument",
    gettext_noop(
        "It is not known which corrections the instrument has already made. Those not stated are taken as "
        "made. State them in the calorimeter's settings."
    ),
)
HEAT_OUT_OF_RANGE = Rule(
    "heat-out-of-range",
    WARNING,
    "range",
    gettext_noop(
        "This mass and result give a rise of about %(rise)s K, outside the calibration's valid range of "
        "%(low)s to %(high)s K. Check the mass and the aid, or repeat the run with another mass."
    ),
    reportable=True,
)


def corrections_made(sheet: Sheet, run: FuelRun) -> tuple[str, ...]:
    """Of INSTRUMENT_CORRECTIONS, those that the run's result already includes."""
    stated = {
        name: getattr(sheet.calorimeter, f"instrument_corrects_{name}") for name in INSTRUMENT_CORRECTIONS
    }
    if not (run.aid_mass_g or run.aids):
        del stated["aid"]
    if sheet.case.sample.benzoic_acid:
        del stated["sulfur"]
    if not run.discarded:
        sheet.find(INSTRUMENT_RESULT)
        if None in stated.values():
            sheet.find(UNSTATED)
    return tuple(name for name, is_made in stated.items() if is_made is not False)


def instrument_result(sheet: Sheet, gross_j_g: float) -> Term:
    given = sheet.given("instrument_gross_j_g", "q_instr", gross_j_g, "J/g", INSTRUMENT)
    title = gettext_noop("The instrument's own result")
    return sheet.step("instrument_gross_j_g", title, "q_instr", given, "J/g", "instrument")


def check_released_heat(firing: Firing, heat_j: float, page: Sheet, calibration: Calibration) -> None:
    """`heat_j` is the result times the mass. With the aid's heat, it shows about what the rise was."""
    run, aid_j = firing.run, value_of(firing.heats.get("aid_j"))
    if aid_j is None:  # there is no aid, or the instrument has taken its heat off
        aids = [(run.aid_mass_g, run.aid_j_g), *((aid.mass_g, aid.gross_j_g) for aid in run.aids)]
        if any(mass_g and not gross_j_g for mass_g, gross_j_g in aids):
            return
        aid_j = sum(mass_g * gross_j_g for mass_g, gross_j_g in aids if mass_g and gross_j_g)
        heat_j += aid_j
    check_heat(firing.sheet, heat_j, aid_j)
    if calibration.heat_capacity_j_k:
        rise_k = heat_j / calibration.heat_capacity_j_k
        low_k, high_k = map(value_of, valid_range(page, calibration))
        if outside(rise_k, low_k, high_k):
            high = figure(high_k, 3) if high_k else "∞"
            firing.sheet.find(HEAT_OUT_OF_RANGE, rise=figure(rise_k, 2), low=figure(low_k or 0, 3), high=high)
