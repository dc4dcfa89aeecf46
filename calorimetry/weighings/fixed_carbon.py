"""Fixed carbon: what is left of a fuel beside its moisture, ash and volatile matter."""

from collections.abc import Mapping

from calorimetry.sheet import Sheet
from calorimetry.terms import Term
from calorimetry.text import gettext_noop
from calorimetry.weighings.rules import TOPIC

FIXED_CARBON = gettext_noop("Fixed carbon")
SYMBOLS = {"analysis": "FC_ad", "as_received": "FC_ar"}


def fixed_carbon(sheet: Sheet, dry: Mapping[str, Term], moistures: Mapping[str, Term]) -> dict[str, float]:
    """In % on each basis that is known, from weighed and typed figures alike. Empty without both analyses."""
    if "ash" not in dry or "volatiles" not in dry:
        return {}
    page, left_pct = sheet.at("fixed_carbon_pct", shown_at="sample"), 100 - dry["ash"] - dry["volatiles"]
    if left_pct.value < 0:  # by the rounding of typed figures
        return {}
    dry_pct = page.step("dry", FIXED_CARBON, "FC_d", left_pct, "%", TOPIC)
    moist = {
        basis: page.step(basis, FIXED_CARBON, SYMBOLS[basis], dry_pct * (1 - moisture / 100), "%", "bases")
        for basis, moisture in moistures.items()
    }
    return {basis: pct.value for basis, pct in ({"dry": dry_pct} | moist).items()}
