"""CANMET ERP/ERL 78-59 (TR): solid fuels and oils in an adiabatic calorimeter."""

from dataclasses import replace

from calorimetry.choices import TABLE_ROUTE
from calorimetry.standards import iso
from calorimetry.standards.definition import AcidTable, Standard
from calorimetry.standards.limits import Limits
from calorimetry.text import gettext_noop
from calorimetry.units import J_PER_CAL, round_to

# Table III, the correction for sulfur and nitrogen together, in cal/g.
# A row for each whole per cent of sulfur, a column for each tenth.
# The 73 at 2.9 % is misprinted as 78.
TABLE = (
    (8, 10, 12, 14, 17, 19, 21, 23, 26, 28),
    (31, 33, 35, 37, 39, 42, 44, 46, 48, 51),
    (53, 55, 57, 59, 62, 64, 66, 68, 72, 73),
    (76, 78, 80, 82, 84, 87, 89, 91, 93, 96),
    (98, 100, 102, 104, 107, 109, 111, 113, 116, 118),
    (121, 123, 125, 127, 129, 132, 134, 136, 138, 141),
    (143, 145, 147, 149, 152, 154, 156, 158, 161, 163),
    (166, 168, 170, 172, 174, 177, 179, 181, 183, 186),
    (188, 190, 192, 194, 197, 199, 201, 203, 206, 208),
    (211, 213, 215, 217, 219, 222, 224, 226, 228, 231),
    (233, 235, 237, 239, 242, 244, 246, 248, 251, 253),
)
FOR_HUNDREDTHS = (0, 0, 0, 0, 1, 1, 1, 2, 2, 2)
HIGHEST_SULFUR_PCT = 10.99


def correction_cal_g(sulfur_pct: float) -> int | None:
    """None beyond the end of the table."""
    tenths, hundredths = divmod(int(round_to(sulfur_pct * 100, 0)), 10)
    whole, tenth = divmod(tenths, 10)
    return TABLE[whole][tenth] + FOR_HUNDREDTHS[hundredths] if whole < len(TABLE) else None


# The report has no numbered clauses, so its sections are cited by their headings.
CLAUSES = {
    "bomb": "procedure",
    "bomb-water": "procedure",
    "balance": "procedure",
    "fuel-runs": "general notes",
    "discarding": "procedure",
    "same-conditions": "procedure",
    "rise": "procedure",
    "adiabatic": "procedure",
    "adiabatic-control": "method of determination",
    "calibrant": "method of determination",
    "pellet": "method of determination",
    "calibration": "method of determination",
    "constant": "method of determination",
    "recalibration": "method of determination",
    "shift": "method of determination",
    "heat-capacity": "calculation",
    "side-heats": "calculation",
    "gross": "calculation",
    "acids": "table III",
    "checks": "general notes",
    "repeatability": "general notes",
}

STANDARD = Standard(
    family="canmet",
    position=50,
    designations={"canmet-78-59": "CANMET ERP/ERL 78-59 (TR)"},
    fuel=gettext_noop("Solid fuels and oils"),
    fuel_classes=("coal", "liquid", "biofuel", "charcoal", "waste", "other"),
    sieve_mm=None,
    limits=Limits(
        calibration_runs=10,
        calibration_runs_line=10,
        calibration_sd_j_k=4 * J_PER_CAL,
        pellet_min_g=0.9,
        # The text gives 3.04 MPa alone; the tolerance is ISO's.
        oxygen_min_mpa=2.84,
        oxygen_max_mpa=3.24,
        repeatability_pct=0.3,
        repeatability_tolerated_pct=0.4,
    ),
    prescribes_pellet=True,
    same_oxygen_mpa=iso.STANDARD.same_oxygen_mpa,
    bomb_water_ml=1.0,
    allows_dry_bomb=False,
    constants=iso.CONSTANTS,
    wire_heats=iso.WIRE_HEATS
    | {"nickel-chromium": iso.WIRE_HEATS["nickel-chromium"] | {"cm": 2.3 * J_PER_CAL}},
    acid_routes=(TABLE_ROUTE,),
    acid_table=AcidTable(correction_cal_g, HIGHEST_SULFUR_PCT),
    estimates=("seyler",),
    net_v=iso.NET_V,
    net_p=iso.NET_P,
    borrows_net_formulas=True,
    clauses=CLAUSES,
    borrows_clauses_from=iso.STANDARD,
    report=replace(iso.REPORT, units=("cal_g",)),
    symbol=iso.symbol,
)
