"""From one basis to another, and from constant volume to constant pressure. Net formulas are a standard's.

Hydrogen, oxygen, nitrogen and ash are on the dry basis, in % by mass.
"""

from calorimetry.standards import iso
from calorimetry.standards.constants import Constants
from calorimetry.terms import Term, share_left


def without(value_j_g: Term, inert_pct: Term) -> Term:
    """The value of what is left without the moisture, or without the ash."""
    return value_j_g * 100 / (100 - inert_pct)


def moist(dry: Term, moisture_pct: Term) -> Term:
    return dry * share_left(moisture_pct)


def gross_at_constant_pressure(
    gross_dry_j_g: Term, hydrogen_pct: Term, oxygen_nitrogen_pct: Term, constants: Constants = iso.CONSTANTS
) -> Term:
    return (
        gross_dry_j_g
        + constants.expansion_hydrogen_j_g * hydrogen_pct
        - constants.expansion_oxygen_nitrogen_j_g * oxygen_nitrogen_pct
    )
