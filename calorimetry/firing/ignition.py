"""The heat of the fuse, the wire and the combustion aids."""

from calorimetry import uncertainty
from calorimetry.findings import ERROR, WARNING, Rule
from calorimetry.inputs.case import Run
from calorimetry.sheet import STANDARD, Sheet
from calorimetry.terms import Term, total
from calorimetry.text import gettext_noop

IGNITION_MISSING = Rule(
    "ignition-missing",
    WARNING,
    "side-heats",
    gettext_noop(
        "No heat of fuse, wire or ignition is given, so no correction is made. "
        "Enter it, or 0 if there is none."
    ),
    reportable=True,
)
WIRE_INCOMPLETE = Rule(
    "wire-incomplete",
    ERROR,
    "side-heats",
    gettext_noop(
        "The heat of the wire cannot be worked out. "
        "Enter how much there was at the start, and its heat for each centimetre or gram."
    ),
)
WIRE_ALL_BURNED = Rule(
    "wire-left-missing",
    WARNING,
    "side-heats",
    gettext_noop("All of the wire is taken to have burned. Enter what was left, or 0 if nothing was."),
    reportable=True,
)
AID_INCOMPLETE = Rule(
    "aid-incomplete", ERROR, "aid", gettext_noop("Enter both the mass and the calorific value of each aid.")
)


class IncompleteError(Exception):
    """A heat that was begun but cannot be worked out. Taking it as zero would give a wrong result."""

    def __init__(self, rule: Rule, **params: object) -> None:
        self.rule = rule
        self.params = params


def fuse_heat(sheet: Sheet, run: Run) -> Term | None:
    if run.fuse_j is not None:
        heat = sheet.given("fuse_j", "Q_fuse", run.fuse_j, "J")
    elif run.cotton_g is not None:
        heat = sheet.constants.cotton_j_g * sheet.given("cotton_g", "m_cotton", run.cotton_g, "g")
    else:
        return None
    return sheet.step("fuse_j", gettext_noop("Heat of the fuse"), "Q_fuse", heat, "J", "side-heats")


def ignition_heat(sheet: Sheet, run: Run) -> Term | None:
    if run.ignition_j is None:
        return None
    heat = sheet.given("ignition_j", "Q_ign", run.ignition_j, "J")
    return sheet.step("ignition_j", gettext_noop("Heat of ignition"), "Q_ign", heat, "J", "side-heats")


def wire_heat(sheet: Sheet, run: Run) -> Term | None:
    if run.wire_start_cm is not None or run.wire_left_cm is not None:
        unit, letter, start, left, own = "cm", "l", run.wire_start_cm, run.wire_left_cm, run.wire_j_cm
    elif run.wire_start_g is not None or run.wire_left_g is not None:
        unit, letter, start, left, own = "g", "w", run.wire_start_g, run.wire_left_g, run.wire_j_g
    else:
        return None
    listed = sheet.standard.wire_heats.get(run.wire_material or "", {}).get(unit)
    if start is None:
        raise IncompleteError(WIRE_INCOMPLETE)
    if own is not None:
        specific_heat = sheet.given(f"wire_j_{unit}", "q_wire", own, f"J/{unit}")
    elif listed is not None:
        specific_heat = sheet.derived("q_wire", listed, f"J/{unit}", STANDARD)
    else:
        raise IncompleteError(WIRE_INCOMPLETE)
    burned = sheet.given(f"wire_start_{unit}", f"{letter}_start", start, unit)
    if left is not None:
        burned -= sheet.given(f"wire_left_{unit}", f"{letter}_left", left, unit)
    elif specific_heat.value:
        sheet.find(WIRE_ALL_BURNED)
    return sheet.step(
        "wire_j", gettext_noop("Heat of the wire"), "Q_wire", specific_heat * burned, "J", "side-heats"
    )


def aid_mass(sheet: Sheet, run: Run) -> Term | None:
    """Of all the aids together."""
    masses = {"aid_mass_g": run.aid_mass_g} | {
        f"aids.{i}.mass_g": aid.mass_g for i, aid in enumerate(run.aids)
    }
    used = [(key, mass_g) for key, mass_g in masses.items() if mass_g]
    if not used:
        return None
    terms = [
        sheet.given(key, f"m_aid,{n}" if run.aids else "m_aid", g, "g") for n, (key, g) in enumerate(used, 1)
    ]
    return sheet.step(
        "aid_mass_g", gettext_noop("Mass of the combustion aids"), "m_aid", total(terms), "g", "aid"
    )


def aid_heat(sheet: Sheet, run: Run) -> Term | None:
    aids = [("aid_mass_g", run.aid_mass_g, "aid_j_g", run.aid_j_g)]
    aids += [
        (f"aids.{i}.mass_g", a.mass_g, f"aids.{i}.gross_j_g", a.gross_j_g) for i, a in enumerate(run.aids)
    ]
    heats: list[Term] = []
    for mass_key, mass_g, gross_key, gross_j_g in aids:
        if mass_g == 0 or (mass_g is None and gross_j_g is None):
            continue
        if mass_g is None or gross_j_g is None:
            raise IncompleteError(AID_INCOMPLETE)
        mark = f"aid,{len(heats) + 1}" if run.aids else "aid"
        # Runs with an aid of the same value have the same aid, and so the same error.
        error = sheet.assumed_error(uncertainty.AID, "aid_pct", gross_j_g / 100, gross_j_g)
        gross = sheet.given(gross_key, f"q_{mark}", gross_j_g, "J/g").with_error(error)
        heats.append(sheet.given(mass_key, f"m_{mark}", mass_g, "g") * gross)
    if not heats:
        return None
    return sheet.step("aid_j", gettext_noop("Heat of the combustion aids"), "Q_aid", total(heats), "J", "aid")
