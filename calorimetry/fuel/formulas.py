"""From the gross value at constant volume to the others (ISO 1928 10.6, 12.2 and E.2).

Hydrogen, oxygen, nitrogen and ash are on the dry basis, in % by mass.
"""

from calorimetry.fuel.composition import WATER_SHARE
from calorimetry.terms import Term

# All in J/g for each per cent.
EXPANSION_HYDROGEN = 6.15
EXPANSION_OXYGEN_NITROGEN = 0.8
HYDROGEN_AT_CONSTANT_PRESSURE = 212.2
HYDROGEN_AT_CONSTANT_VOLUME = 206.0
MOISTURE_AT_CONSTANT_PRESSURE = 24.43
MOISTURE_AT_CONSTANT_VOLUME = 23.05
ASTM_WATER = 23.96
WATER_PER_HYDROGEN = 9


def without(value_j_g: Term, inert_pct: Term) -> Term:
    """The value of what is left without the moisture, or without the ash."""
    return value_j_g * 100 / (100 - inert_pct)


def moist(dry: Term, moisture_pct: Term) -> Term:
    return dry * (1 - moisture_pct / 100)


def gross_at_constant_pressure(gross_dry_j_g: Term, hydrogen_pct: Term, oxygen_nitrogen_pct: Term) -> Term:
    return gross_dry_j_g + EXPANSION_HYDROGEN * hydrogen_pct - EXPANSION_OXYGEN_NITROGEN * oxygen_nitrogen_pct


def net_at_constant_pressure(gross_dry_j_g: Term, hydrogen_pct: Term, oxygen_nitrogen_pct: Term) -> Term:
    return (
        gross_dry_j_g
        - HYDROGEN_AT_CONSTANT_PRESSURE * hydrogen_pct
        - EXPANSION_OXYGEN_NITROGEN * oxygen_nitrogen_pct
    )


def moist_net_at_constant_pressure(net_dry_j_g: Term, moisture_pct: Term) -> Term:
    return moist(net_dry_j_g, moisture_pct) - MOISTURE_AT_CONSTANT_PRESSURE * moisture_pct


def net_at_constant_volume(gross_dry_j_g: Term, hydrogen_pct: Term) -> Term:
    return gross_dry_j_g - HYDROGEN_AT_CONSTANT_VOLUME * hydrogen_pct


def moist_net_at_constant_volume(net_dry_j_g: Term, moisture_pct: Term) -> Term:
    return moist(net_dry_j_g, moisture_pct) - MOISTURE_AT_CONSTANT_VOLUME * moisture_pct


def astm_net(gross_j_g: Term, total_hydrogen_pct: Term) -> Term:
    """ASTM E711 12.4.2, on any one basis. The hydrogen includes that of the moisture."""
    return gross_j_g - ASTM_WATER * (WATER_PER_HYDROGEN * total_hydrogen_pct)


def total_hydrogen(hydrogen_pct: Term, moisture_pct: Term) -> Term:
    return moist(hydrogen_pct, moisture_pct) + WATER_SHARE["hydrogen"] * moisture_pct
