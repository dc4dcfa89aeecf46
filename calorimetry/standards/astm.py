"""ASTM E711-87, for refuse-derived fuel."""

from dataclasses import replace

from calorimetry.standards import iso
from calorimetry.standards.constants import WATER_SHARE, Constants
from calorimetry.standards.definition import DryFuel, NetFormula, Standard
from calorimetry.standards.limits import LIMIT_PER_SD, Limits
from calorimetry.terms import Term, share_left
from calorimetry.text import gettext_noop
from calorimetry.units import J_G_PER_BTU_LB

WATER_PER_HYDROGEN = 9
# Its net value counts all the water, also that from the hydrogen, with one heat of vaporisation.
CONSTANTS = replace(iso.CONSTANTS, moisture_p_j_g=23.96, hydrogen_p_j_g=None)
CLAUSES = {
    "resolution": "6.5",
    "crucible": "6.7",
    "calibrant": "7.3",
    "benzoic-acid": "7.3",
    "bomb-load": "8.2.1",
    "bomb-safety": "8.2.2",
    "constant": "10.1",
    "calibration": "10.1",
    "pellet": "10.2",
    "heat-capacity": "10.2",
    "range": "10.2",
    "recalibration": "10.3",
    "shift": "10.3",
    "checks": "10.3",
    "fuel-runs": "11.1",
    "balance": "11.1",
    "moisture-timing": "11.1",
    "bomb-water": "11.2",
    "bomb": "11.4",
    "same-conditions": "11.4",
    "discarding": "11.8",
    "rise": "12.1",
    "dickinson": "12.1",
    "adiabatic": "12.2",
    "side-heats": "12.3",
    "acids": "12.3",
    "gross": "12.4.1",
    "net-p": "12.4.2",
    "repeatability": "13.1",
    "reproducibility": "13.1",
    "thermometer": "X2.1",
    "stem": "X2.1.3",
}


def astm_net(gross_j_g: Term, total_hydrogen_pct: Term, constants: Constants = CONSTANTS) -> Term:
    """12.4.2, on any one basis. The hydrogen includes that of the moisture."""
    return gross_j_g - constants.moisture_p_j_g * (WATER_PER_HYDROGEN * total_hydrogen_pct)


def total_hydrogen(hydrogen_pct: Term, moisture_pct: Term) -> Term:
    return hydrogen_pct * share_left(moisture_pct) + WATER_SHARE["hydrogen"] * moisture_pct


def _moist_net(fuel: DryFuel, _dry_j_g: Term, moisture_pct: Term) -> Term:
    gross_j_g = fuel.gross_j_g * share_left(moisture_pct)
    return astm_net(gross_j_g, total_hydrogen(fuel.hydrogen_pct, moisture_pct), fuel.constants)


STANDARD = Standard(
    family="astm",
    position=40,
    designations={"astm-e711": "ASTM E711-87"},
    fuel=gettext_noop("Refuse-derived fuel"),
    fuel_classes=("waste",),
    sieve_mm=0.5,
    limits=Limits(
        calibration_runs=10,
        calibration_runs_line=10,
        calibration_days_min=3,
        calibration_days_max=5,
        calibration_sd_j_k=15.1,
        pellet_min_g=0.9,
        oxygen_min_mpa=2.03,
        oxygen_max_mpa=3.04,
        oxygen_discard_mpa=3.04,
        fuel_runs=1,
        # The standard sets no limits: these come from the largest standard deviations in its table.
        repeatability_warning_j_g=round(LIMIT_PER_SD * 111.3 * J_G_PER_BTU_LB, 1),
        reproducibility_j_g=round(LIMIT_PER_SD * 290.4 * J_G_PER_BTU_LB, 1),
    ),
    prescribes_pellet=True,
    same_oxygen_mpa=0.11,  # it asks for the same pressure, which a gauge shows to about 1 atm
    bomb_water_ml=1.0,
    allows_dry_bomb=False,
    constants=CONSTANTS,
    wire_heats=iso.WIRE_HEATS | {"nickel-chromium": iso.WIRE_HEATS["chromel-c"]},
    acid_routes=("carbonate",),
    acid_table=None,
    estimates=(),
    net_v=iso.NET_V,
    net_p=NetFormula(
        dry=lambda fuel: astm_net(fuel.gross_j_g, fuel.hydrogen_pct, fuel.constants), moist=_moist_net
    ),
    borrows_net_formulas=False,
    clauses=CLAUSES,
    borrows_clauses_from=iso.STANDARD,
    report=replace(iso.REPORT, units=("btu_lb",)),
    symbol=iso.symbol,
)
