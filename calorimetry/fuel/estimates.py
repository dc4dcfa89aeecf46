"""Hydrogen and oxygen where they were not measured."""

from calorimetry.errors import InputError
from calorimetry.findings import NOTE, WARNING, Rule, exceeds
from calorimetry.fuel.composition import ROUNDING_PCT, Composition
from calorimetry.inputs.case import Source
from calorimetry.terms import Term
from calorimetry.text import figure, gettext_noop

SEYLER_LOWEST_PCT = 3

SEYLER = gettext_noop("Seyler's formula")
BY_DIFFERENCE = Source("calculated", gettext_noop("By difference"))
SEYLER_USED = Rule(
    "hydrogen-estimated",
    NOTE,
    "seyler",
    gettext_noop("The hydrogen is estimated with Seyler's formula, which holds for bituminous coal only."),
    reportable=True,
)
SEYLER_INCOMPLETE = Rule(
    "seyler-incomplete",
    WARNING,
    "seyler",
    gettext_noop("Seyler's estimate needs the volatile matter, the ash and both moistures. Enter them."),
)
SEYLER_INVALID = Rule(
    "seyler-invalid",
    WARNING,
    "seyler",
    gettext_noop(
        "Seyler's formula gives %(hydrogen)s %% of hydrogen and does not hold below 3 %%. Measure it."
    ),
)
DIFFERENCE_INCOMPLETE = Rule(
    "oxygen-difference-incomplete",
    WARNING,
    "composition",
    gettext_noop("Oxygen by difference needs the carbon, hydrogen, sulfur and ash. Enter them."),
)
CHLORINE_MISSING = Rule(
    "chlorine-missing",
    NOTE,
    "composition",
    gettext_noop("No chlorine is given, so the oxygen by difference includes it. Enter it if there is much."),
)


def seyler_hydrogen(volatiles_pct: Term, gross_j_g: Term, moisture_pct: Term, ash_pct: Term) -> Term:
    """ISO 1928 E.3.3, everything at the total moisture."""
    return 0.07 * volatiles_pct + 0.000165 * gross_j_g - 0.0285 * (100 - moisture_pct - ash_pct)


def estimate_hydrogen(composition: Composition, gross_as_received_j_g: Term | None) -> None:
    sheet, dry, moisture_pct = composition.sheet, composition.dry, composition.moistures.get("as_received")
    if not composition.sample.seyler or "hydrogen" in composition.sample.analyses:
        return
    if not (gross_as_received_j_g and moisture_pct and "volatiles" in dry and "ash" in dry):
        sheet.find(SEYLER_INCOMPLETE)
        return
    solids = 1 - moisture_pct / 100
    title = gettext_noop("Volatile matter as received")
    volatiles = sheet.step(
        "volatiles.as_received_pct", title, "VM_ar", dry["volatiles"] * solids, "%", "bases"
    )
    ash = sheet.step(
        "ash.as_received_pct", gettext_noop("Ash as received"), "A_ar", dry["ash"] * solids, "%", "bases"
    )
    hydrogen = seyler_hydrogen(volatiles, gross_as_received_j_g, moisture_pct, ash)
    hydrogen = sheet.step("hydrogen.as_received_pct", SEYLER, "H_ar", hydrogen, "%", "seyler")
    if exceeds(SEYLER_LOWEST_PCT, hydrogen.value):
        sheet.find(SEYLER_INVALID, hydrogen=figure(hydrogen.value, 2))
        return
    hydrogen = composition.uncertain("hydrogen", hydrogen * 100 / (100 - moisture_pct), "estimated")
    composition.set_dry("hydrogen", gettext_noop("Hydrogen"), hydrogen, "seyler", Source("estimated", SEYLER))
    sheet.find(SEYLER_USED)


def oxygen_and_nitrogen(composition: Composition) -> Term | None:
    """Their sum on the dry basis, which is all that the calorific values need of them."""
    dry, sample = composition.dry, composition.sample
    if sample.oxygen_by_difference and "oxygen" not in sample.analyses:
        _by_difference(composition)
    if "oxygen" in dry and "nitrogen" in dry:
        return dry["oxygen"] + dry["nitrogen"]
    return dry.get("oxygen_nitrogen")


def _by_difference(composition: Composition) -> None:
    sheet, dry = composition.sheet, composition.dry
    if not all(name in dry for name in ("carbon", "hydrogen", "sulfur", "ash")):
        sheet.find(DIFFERENCE_INCOMPLETE)
        return
    rest = 100 - dry["ash"] - dry["carbon"] - dry["hydrogen"] - dry["sulfur"]
    name, title = "oxygen_nitrogen", gettext_noop("Oxygen and nitrogen")
    if "nitrogen" in dry:
        name, title, rest = "oxygen", gettext_noop("Oxygen"), rest - dry["nitrogen"]
    if "chlorine" in dry:
        rest -= dry["chlorine"]
    elif name == "oxygen":
        sheet.find(CHLORINE_MISSING)
    if rest.value < -ROUNDING_PCT:
        template = gettext_noop("The rest of the composition is over 100 %%, which leaves no oxygen.")
        raise InputError("sample.oxygen_by_difference", template)
    composition.set_dry(name, title, rest, "composition", BY_DIFFERENCE)
