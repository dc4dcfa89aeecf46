"""One firing worked out as far as its rise and side heats."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from calorimetry.choices import TABLE_ROUTE
from calorimetry.findings import ERROR, NOTE, Rule
from calorimetry.firing import acids, conditions, ignition
from calorimetry.inputs.case import Run
from calorimetry.rise.corrected import Rise, corrected_rise
from calorimetry.rise.trace import TraceResult
from calorimetry.sheet import STANDARD, Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import gettext_noop

WATER_J_G_K = 4.18
CRUCIBLE_J_G_K = {"platinum": 0.133, "quartz": 0.74, "steel": 0.45}

INCOMPLETE = Rule(
    "run-incomplete",
    ERROR,
    "gross",
    gettext_noop("Enter the mass and the temperature rise, or discard the run."),
)
CRUCIBLE_MISSING = Rule(
    "crucible-missing",
    ERROR,
    "total-mass",
    gettext_noop(
        "This calorimeter works at constant total mass. "
        "Enter the crucible's mass, and its material if crucibles are mixed."
    ),
)
UNIT_SIZE_MISSING = Rule(
    "unit-size-missing",
    ERROR,
    "total-mass",
    gettext_noop(
        "At constant total mass, the size of the calorimeter's temperature unit in kelvin is needed. "
        "Enter it in the calorimeter's settings, then calibrate again."
    ),
)
DISCARDED = Rule("run-discarded", NOTE, "discarding", gettext_noop("This run is discarded: %(reason)s"))


@dataclass(frozen=True)
class RunResult:
    label: str
    counts: bool
    discarded: str | None
    rise_k: float | None
    reference_c: float | None
    main_period_min: float | None
    trace: TraceResult | None
    acid_route: str | None
    fuse_j: float | None
    ignition_j: float | None
    wire_j: float | None
    nitric_j: float | None
    sulfur_j: float | None
    aid_j: float | None
    heat_capacity_j_k: float | None
    aid_mass_g: float | None = field(default=None, kw_only=True)


@dataclass
class Firing:
    sheet: Sheet
    run: Run
    mass_g: Term | None
    rise: Rise
    acid_route: str | None
    heats: dict[str, Term] = field(default_factory=dict)  # by their keys in the output
    complete: bool = True  # nothing is missing that the result needs
    counts: bool = True

    def add_heat(self, name: str, work_out: Callable[..., Term | None], *arguments: object) -> None:
        try:
            if heat := work_out(self.sheet, self.run, *arguments):
                self.heats[name] = heat
        except ignition.IncompleteError as missing:
            self.lacks(missing.rule, **missing.params)

    def lacks(self, rule: Rule, **params: object) -> None:
        self.sheet.find(rule, **params)
        self.complete = self.counts = False

    def displaced_water(self, mixed_crucibles: bool) -> Term | None:
        """The heat capacity of the water that the crucible replaces at constant total mass (9.6.2)."""
        sheet, mass_g, material = self.sheet, self.run.crucible_mass_g, self.run.crucible_material
        if mass_g is None or (mixed_crucibles and material is None):
            self.lacks(CRUCIBLE_MISSING)
            return None
        capacity = sheet.given("crucible_mass_g", "m_cr", mass_g, "g")
        if mixed_crucibles and material:
            capacity *= WATER_J_G_K - sheet.derived("c_cr", CRUCIBLE_J_G_K[material], "J/(g·K)", STANDARD)
        else:
            capacity *= WATER_J_G_K
        if sheet.in_kelvin:
            return capacity
        if (size_k := sheet.calorimeter.kelvin_per_unit) is None:
            self.lacks(UNIT_SIZE_MISSING)
            return None
        return capacity * sheet.setting("kelvin_per_unit", "k_unit", size_k, "")

    def conditions(self) -> dict[str, float]:
        """What must be alike in calibration and fuel runs, under the names of a calibration's figures."""
        known = {
            "oxygen_mpa": self.run.oxygen_mpa,
            "bomb_water_ml": self.run.bomb_water_ml,
            "reference_c": value_of(self.rise.reference_c),
            "main_period_min": value_of(self.rise.main_period_min),
        }
        return {name: value for name, value in known.items() if value is not None}

    def figures(self) -> dict[str, Any]:
        """The fields of a RunResult that do not depend on the kind of run."""
        heats = ("fuse_j", "ignition_j", "wire_j", "nitric_j", "sulfur_j", "aid_j")
        return {
            "label": self.run.label,
            "counts": self.counts,
            "discarded": self.run.discarded or None,
            "rise_k": value_of(self.rise.rise_k),
            "reference_c": value_of(self.rise.reference_c),
            "main_period_min": value_of(self.rise.main_period_min),
            "trace": self.rise.trace,
            "acid_route": self.acid_route,
            "aid_mass_g": value_of(self.sheet.result("aid_mass_g")),
            **{name: value_of(self.heats.get(name)) for name in heats},
        }


@contextmanager
def fired(
    sheet: Sheet, run: Run, mass_symbol: str, by_instrument: Collection[str] | None = None
) -> Iterator[Firing]:
    """Work on a run. Whatever is found about a discarded one stops nothing, so it becomes a note.

    For an instrument's own result, `by_instrument` names the corrections that it has made.
    """
    findings = sheet.record.findings
    first = len(findings)
    yield _firing(sheet, run, mass_symbol, by_instrument)
    if run.discarded:
        findings[first:] = [replace(finding, severity=NOTE, reportable=False) for finding in findings[first:]]
        sheet.find(DISCARDED, reason=run.discarded)


def _firing(sheet: Sheet, run: Run, mass_symbol: str, by_instrument: Collection[str] | None) -> Firing:
    mass_g = None if run.mass_g is None else sheet.given("mass_g", mass_symbol, run.mass_g, "g")
    firing = Firing(sheet, run, mass_g, corrected_rise(sheet, run), acids.acid_route(sheet, run))
    firing.counts = conditions.check_oxygen(sheet, run) and not run.discarded
    conditions.check_water(sheet, run)
    made = by_instrument or ()
    if firing.acid_route == TABLE_ROUTE and ("nitric" in made or "sulfur" in made):
        firing.acid_route = None  # the table is for both acids together
    if "ignition" not in made:
        firing.add_heat("fuse_j", ignition.fuse_heat)
        firing.add_heat("ignition_j", ignition.ignition_heat)
        firing.add_heat("wire_j", ignition.wire_heat)
        if firing.complete and not firing.heats:
            sheet.find(ignition.IGNITION_MISSING)
    if "nitric" not in made:
        firing.add_heat("nitric_j", acids.nitric_heat, firing.acid_route, mass_g)
    ignition.aid_mass(sheet, run)
    if "aid" not in made:
        firing.add_heat("aid_j", ignition.aid_heat)
    if mass_g is None or (firing.rise.rise_k is None and by_instrument is None):
        firing.lacks(INCOMPLETE)
    conditions.check_timing_and_temperature(sheet, run, value_of(firing.rise.reference_c))
    return firing
