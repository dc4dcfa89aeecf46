"""EN 14918:2009, for solid biofuels. It was written from ISO 1928, and shares most of its clauses."""

from dataclasses import replace

from calorimetry.choices import BASIS_MARKS, VALUE_MARKS
from calorimetry.standards import iso
from calorimetry.standards.definition import Standard
from calorimetry.text import gettext_noop

ELEMENTS = ("hydrogen", "oxygen", "nitrogen", "sulfur")
CLAUSES = {
    **{topic: clause for topic, clause in iso.CLAUSES.items() if topic not in ("seyler", "bomb-load")},
    "bomb-safety": "6.2.1",
    "crucible": "C.4",
    "discarding": "8.5",
    "bomb-value": "10.3.1",
    "acids": "10.3.2",
    "gross": "10.3.2",
    "mean": "10.3.2",
    "gross-total-mass": "10.3.3",
    "result": "10.4",
    "bases": "10.4",
    "net-v": "E.3.1",
    "net-p": "12.2",
    "defaults": "annex H",
}
# Clause 13 d) and e).
REPORT = replace(
    iso.REPORT,
    units=("mj_kg",),
    required_values=(("gross_v", "dry"), ("net_p", "dry"), ("net_p", "as_received")),
    required_contents=("moisture_analysis", "moisture_total", *ELEMENTS),
    sourced_contents=ELEMENTS,
)


def symbol(name: str, basis: str) -> str:
    if name in VALUE_MARKS and basis == "as_received":
        return f"q_{{{VALUE_MARKS[name]},ar}}"
    return f"M_{{{BASIS_MARKS[basis]}}}" if name.startswith("moisture") else iso.symbol(name, basis)


STANDARD = Standard(
    family="en",
    position=20,
    designations={"en-14918": "EN 14918:2009"},
    fuel=gettext_noop("Solid biofuel"),
    fuel_classes=("biofuel",),
    sieve_mm=1.0,
    limits=replace(iso.LIMITS, calibration_shift_pct=0.15),
    prescribes_pellet=False,
    same_oxygen_mpa=0.2,
    bomb_water_ml=None,
    allows_dry_bomb=True,  # 8.2.1 and C.2
    constants=iso.CONSTANTS,
    wire_heats=iso.WIRE_HEATS,
    acid_routes=("naoh", "chromatography", "barium", "nitric"),
    acid_table=None,
    estimates=("default_composition",),
    net_v=iso.NET_V,
    net_p=iso.NET_P,
    borrows_net_formulas=False,
    clauses=CLAUSES,
    borrows_clauses_from=iso.STANDARD,
    report=REPORT,
    symbol=symbol,
)
