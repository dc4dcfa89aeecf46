"""The entries of one firing that can be judged alone: its mass, side heats and aids."""

from collections.abc import Iterator

from calorimetry.firing.firing import RunResult
from calorimetry.inputs.case import Run
from calorimetry.plausibility.classes import RICHEST_J_G, Range
from calorimetry.plausibility.slips import MILLI, OF_CALORIFIC_VALUE, OF_HEAT, POINT, Doubts, Entry
from calorimetry.sheet import Sheet
from calorimetry.text import gettext_noop

MASS_G = Range(0, 3)
SIDE_HEAT_J = Range(0, 220)
TYPICAL_SIDE_HEAT_J = 50
AID_J_G = Range(14_000, RICHEST_J_G)  # from paper to paraffin oil
# Allowed for each gram of fuel and per cent of sulfur, if sulfate is measured or all the acid is titrated.
SULFUR_J, TITRATED_SULFUR_J = 100, 40

JOULES, JOULES_PER_GRAM = gettext_noop("J"), gettext_noop("J/g")
AID_VALUE = gettext_noop("Gross value of the combustion aid")
# Each heat's name, and the keys that it may come from.
SIDE_HEATS = {
    "fuse_j": (gettext_noop("Heat of the fuse"), ("fuse_j", "cotton_g")),
    "ignition_j": (gettext_noop("Heat of ignition"), ("ignition_j",)),
    "wire_j": (gettext_noop("Heat of the wire"), ("wire_start_cm", "wire_start_g")),
    "nitric_j": (
        gettext_noop("Heat of nitric acid"),
        ("nitric_j", "nitric_j_g", "nitrate_mg", "hcl_ml", "naoh_ml", "carbonate_ml"),
    ),
    "sulfur_j": (gettext_noop("Heat of sulfuric acid"), ("sulfate_mg", "baoh2_ml")),
}


def mass_entry(page: Sheet) -> Entry:
    return Entry(page, "mass_g", gettext_noop("Mass"), (*POINT, MILLI))


def check_run(doubts: Doubts, page: Sheet, run: Run, result: RunResult, most_sulfur_pct: float) -> None:
    if run.mass_g is not None:
        doubts.check(mass_entry(page), run.mass_g, MASS_G, gettext_noop("g"), typical=1)
    sulfur_pct_g = most_sulfur_pct * (run.mass_g or 1)
    for heat, (name, keys) in SIDE_HEATS.items():
        key = next((key for key in keys if getattr(run, key) is not None), None)
        if key and (heat_j := getattr(result, heat)):
            usual = Range(0, SIDE_HEAT_J.high + sulfur_pct_g * _sulfur_share_j(key))
            slips = (*POINT, MILLI) if key.endswith("_g") and not key.endswith("_j_g") else OF_HEAT
            doubts.check(Entry(page, key, name, slips), heat_j, usual, JOULES, TYPICAL_SIDE_HEAT_J)
    for key, gross_j_g in _aid_values(run):
        doubts.check(Entry(page, key, AID_VALUE, OF_CALORIFIC_VALUE), gross_j_g, AID_J_G, JOULES_PER_GRAM)


def _sulfur_share_j(key: str) -> float:
    if key in SIDE_HEATS["sulfur_j"][1]:
        return SULFUR_J
    return TITRATED_SULFUR_J if key in ("naoh_ml", "carbonate_ml") else 0


def _aid_values(run: Run) -> Iterator[tuple[str, float]]:
    if run.aid_mass_g and run.aid_j_g:
        yield "aid_j_g", run.aid_j_g
    for index, aid in enumerate(run.aids):
        if aid.mass_g and aid.gross_j_g:
            yield f"aids.{index}.gross_j_g", aid.gross_j_g
