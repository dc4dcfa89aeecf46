"""A run of which the instrument gives only its own result, and no temperature rise (ISO 1928 annex C)."""

from calorimetry.choices import INSTRUMENT_CORRECTIONS
from calorimetry.findings import NOTE, WARNING, Rule
from calorimetry.inputs.case import FuelRun
from calorimetry.sheet import Sheet
from calorimetry.terms import Term
from calorimetry.text import gettext_noop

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
