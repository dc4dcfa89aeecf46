"""ISO 1928:2020, for coal and coke, and IS 1350 (Part 2):2022, which adopts it unchanged."""

from calorimetry.choices import BASIS_MARKS, CONTENT_LETTERS, VALUE_MARKS
from calorimetry.standards.constants import Constants
from calorimetry.standards.definition import DryFuel, NetFormula, ReportRules, Standard
from calorimetry.standards.limits import Limits
from calorimetry.terms import Term, share_left
from calorimetry.text import gettext_noop

REPEATABILITY_J_G = 120
REPRODUCIBILITY_J_G = 300
LIMITS = Limits(
    calibration_sd_pct=0.20,
    calibration_shift_pct=0.25,
    oxygen_discard_mpa=3.3,
    repeatability_j_g=REPEATABILITY_J_G,
    reproducibility_j_g=REPRODUCIBILITY_J_G,
)
# It has no figures for chromatography and sodium hydroxide, which are EN 14918's, or for carbonate (ASTM's).
CONSTANTS = Constants(
    cotton_j_g=17_500,
    nitrate_j_mg=0.97,
    sulfate_j_mg=3.14,
    nitric_j_ml=6.0,
    sulfuric_j_ml=15.1,
    carbonate_j_ml=20.0,
    sulfur_j_g=94.1,
    sulfur_after_naoh_j_g=57,
    sulfur_after_carbonate_j_g=55.2,
    expansion_hydrogen_j_g=6.15,
    expansion_oxygen_nitrogen_j_g=0.8,
    hydrogen_v_j_g=206.0,
    moisture_v_j_g=23.05,
    hydrogen_p_j_g=212.2,
    moisture_p_j_g=24.43,
)
# It gives nickel-chromium by mass only. Chromel C and iron are ASTM's.
WIRE_HEATS: dict[str, dict[str, float]] = {
    "nickel-chromium": {"g": 6000},
    "chromel-c": {"cm": 9.6, "g": 5980},
    "iron": {"cm": 11.3, "g": 7330},
    "platinum": {"cm": 0, "g": 0},
    "palladium": {"cm": 0, "g": 0},
}
CLAUSES = {
    "calibrant": "5.5",
    "drift-limit": "6.2.4",
    "resolution": "6.2.5",
    "crucible": "6.3",
    "balance": "6.6.1",
    "moisture-timing": "7",
    "aid": "8.1",
    "high-ash": "8.1",
    "bomb": "8.2.1",
    "bomb-water": "4.1",
    "discarding": "8.5.1",
    "rise": "8.6",
    "adiabatic": "8.6.3",
    "thermometer": "8.6.4",
    "stem": "8.6.4",
    "reference-temperature": "8.7",
    "benzoic-acid": "9.2.2",
    "pellet": "9.2.2",
    "range": "9.3",
    "side-heats": "9.4",
    "calibration": "9.5",
    "heat-capacity": "9.6.1",
    "total-mass": "9.6.2",
    "constant": "9.7.1",
    "line": "9.7.2",
    "shift": "9.8",
    "recalibration": "9.8",
    "checks": "9.8",
    "same-conditions": "10.1",
    "fuel-runs": "10.2",
    "bomb-value": "10.4.1",
    "acids": "10.4.2",
    "gross": "10.4.2",
    "mean": "10.4.2",
    "gross-total-mass": "10.4.3",
    "result": "10.5",
    "bases": "10.5",
    "repeatability": "11.1",
    "reproducibility": "11.2",
    "composition": "12.2",
    "net-p": "12.2.1",
    "net-v": "12.2.2",
    "report": "13",
    "adiabatic-control": "A.3.2",
    "adiabatic-periods": "A.4",
    "drift": "A.5",
    "cooling-constant": "B.2",
    "fore-period": "B.4.1",
    "main-period": "B.4.2",
    "regnault-pfaundler": "B.5.2",
    "dickinson": "B.5.3",
    "instrument": "C.5",
    "reference-range": "C.2",
    "check-series": "C.2",
    "gross-p": "E.2",
    "seyler": "E.3.3",
    "bomb-safety": "annex F",
    "bomb-load": "F.7.2",
}
REPORT = ReportRules(
    language="en",
    units=("j_g",),
    unit_labels={},
    required_values=(),
    required_contents=(),
    sourced_contents=(),
    states_bomb_value=False,
    own_symbols_on_sheet=False,
)


def net_at_constant_pressure(
    gross_dry_j_g: Term, hydrogen_pct: Term, oxygen_nitrogen_pct: Term, constants: Constants = CONSTANTS
) -> Term:
    return (
        gross_dry_j_g
        - constants.hydrogen_p_j_g * hydrogen_pct
        - constants.expansion_oxygen_nitrogen_j_g * oxygen_nitrogen_pct
    )


def moist_net_at_constant_pressure(
    net_dry_j_g: Term, moisture_pct: Term, constants: Constants = CONSTANTS
) -> Term:
    return net_dry_j_g * share_left(moisture_pct) - constants.moisture_p_j_g * moisture_pct


def net_at_constant_volume(gross_dry_j_g: Term, hydrogen_pct: Term, constants: Constants = CONSTANTS) -> Term:
    return gross_dry_j_g - constants.hydrogen_v_j_g * hydrogen_pct


def moist_net_at_constant_volume(
    net_dry_j_g: Term, moisture_pct: Term, constants: Constants = CONSTANTS
) -> Term:
    return net_dry_j_g * share_left(moisture_pct) - constants.moisture_v_j_g * moisture_pct


def _dry_net_p(fuel: DryFuel) -> Term | None:
    if fuel.oxygen_nitrogen_pct is None:
        return None
    return net_at_constant_pressure(
        fuel.gross_j_g, fuel.hydrogen_pct, fuel.oxygen_nitrogen_pct, fuel.constants
    )


NET_P = NetFormula(
    dry=_dry_net_p,
    moist=lambda fuel, dry_j_g, pct: moist_net_at_constant_pressure(dry_j_g, pct, fuel.constants),
)
NET_V = NetFormula(
    dry=lambda fuel: net_at_constant_volume(fuel.gross_j_g, fuel.hydrogen_pct, fuel.constants),
    moist=lambda fuel, dry_j_g, pct: moist_net_at_constant_volume(dry_j_g, pct, fuel.constants),
)


def symbol(name: str, basis: str) -> str:
    if name in VALUE_MARKS:
        mark = {"analysis": "", "as_received": ",M_{T}"}.get(basis, f",{BASIS_MARKS[basis]}")
        return f"q_{{{VALUE_MARKS[name]}{mark}}}"
    moistures = {"moisture_analysis": "M", "moisture_total": "M_{T}"}
    return moistures.get(name) or f"{CONTENT_LETTERS[name]}_{{{BASIS_MARKS[basis]}}}"


STANDARD = Standard(
    family="iso",
    position=10,
    designations={"iso-1928": "ISO 1928:2020", "is-1350-2": "IS 1350 (Part 2):2022"},
    fuel=gettext_noop("Coal and coke"),
    fuel_classes=("coal",),
    sieve_mm=0.212,
    limits=LIMITS,
    prescribes_pellet=False,
    same_oxygen_mpa=0.2,
    bomb_water_ml=None,
    allows_dry_bomb=False,
    constants=CONSTANTS,
    wire_heats=WIRE_HEATS,
    acid_routes=("nitric", "barium", "naoh", "chromatography"),
    acid_table=None,
    estimates=("seyler",),
    net_v=NET_V,
    net_p=NET_P,
    borrows_net_formulas=False,
    clauses=CLAUSES,
    borrows_clauses_from=None,
    report=REPORT,
    symbol=symbol,
)
