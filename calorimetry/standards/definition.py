"""What every standard must state. One that leaves something out fails when it is loaded."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calorimetry import choices
from calorimetry.standards.constants import Constants
from calorimetry.standards.limits import Limits
from calorimetry.standards.topics import GENERAL_TOPICS, OWN_TOPICS, TOPICS
from calorimetry.terms import Term
from calorimetry.units import UNITS

CONTENTS = (*choices.ANALYSES, "moisture_analysis", "moisture_total")


class DryFuel(NamedTuple):
    """What a net value is worked out from. The contents are in % of the dry fuel."""

    gross_j_g: Term
    hydrogen_pct: Term
    oxygen_nitrogen_pct: Term | None
    constants: Constants


class NetFormula(NamedTuple):
    dry: Callable[[DryFuel], Term | None]  # None where the fuel lacks a content that it needs
    moist: Callable[[DryFuel, Term, Term], Term]  # also given the dry net value, and the moisture in %


class AcidTable(NamedTuple):
    """One correction for sulfur and nitrogen together, read off by the sulfur content."""

    correction_cal_g: Callable[[float], int | None]  # None beyond the table's end
    highest_sulfur_pct: float


@dataclass(frozen=True, kw_only=True)
class ReportRules:
    """What the standard's test report must hold, and how it writes it."""

    language: str
    units: tuple[str, ...]  # always printed; the first is the usual one
    unit_labels: Mapping[str, str]  # where the standard has its own name for a unit
    required_values: tuple[tuple[str, str], ...]  # kind and basis
    required_contents: tuple[str, ...]
    sourced_contents: tuple[str, ...]  # the report says where these come from
    states_bomb_value: bool  # the value before the acid corrections
    own_symbols_on_sheet: bool  # else the calculation sheet keeps the calculation's symbols


@dataclass(frozen=True, kw_only=True)
class Standard:
    family: str  # its name in stored results and reports
    position: int  # in lists of methods
    designations: Mapping[str, str]  # by method key: the standard first, then its identical adoptions
    fuel: str
    fuel_classes: tuple[str, ...]  # its scope; the first is assumed where a sample states none
    sieve_mm: float | None

    limits: Limits
    prescribes_pellet: bool  # a pellet outside the limits is a warning, not a note
    same_oxygen_mpa: float  # how far a run's pressure may be from the calibration's
    bomb_water_ml: float | None  # None where the amount is the laboratory's choice
    allows_dry_bomb: bool  # as an exception, for a fuel that does not burn completely otherwise

    constants: Constants
    wire_heats: Mapping[str, Mapping[str, float]]  # by material, then in J per `cm` or per `g`
    acid_routes: tuple[str, ...]
    acid_table: AcidTable | None
    estimates: tuple[str, ...]  # offered for contents that were not measured: seyler, default_composition
    net_v: NetFormula
    net_p: NetFormula
    borrows_net_formulas: bool  # it gives none itself, which the report must say

    clauses: Mapping[str, str]  # by topic
    borrows_clauses_from: "Standard | None"  # whose rules apply where this one is silent
    report: ReportRules
    symbol: Callable[[str, str], str]  # of a kind of value or a content, on a basis: q_{V,gr,d}, W^{a}

    def __post_init__(self) -> None:
        limits, report = self.limits, self.report
        scatter_limits = (limits.calibration_sd_pct, limits.calibration_sd_j_k)
        duplicate_limits = (
            limits.repeatability_j_g,
            limits.repeatability_pct,
            limits.repeatability_warning_j_g,
        )
        self._require("a designation", bool(self.designations))
        self._require("a limit for the scatter of a calibration", any(scatter_limits))
        self._require("a limit for duplicates", any(duplicate_limits))
        self._require("a fuel class", bool(self.fuel_classes))
        self._require("a unit for its report", bool(report.units))
        self._require("an acid route", bool(self.acid_routes))
        self._require("its acid table", bool(self.acid_table) or choices.TABLE_ROUTE not in self.acid_routes)
        for topic in OWN_TOPICS if self.borrows_clauses_from else TOPICS:
            self._require(f"its clause on {topic}", topic in self.clauses)
        self._know(self.clauses, (*TOPICS, *GENERAL_TOPICS))
        self._know(self.fuel_classes, choices.FUEL_CLASSES)
        self._know(self.acid_routes, choices.ACID_ROUTES)
        self._know(self.wire_heats, choices.WIRE_MATERIALS)
        self._know(self.estimates, ("seyler", "default_composition"))
        self._know((*report.units, *report.unit_labels), UNITS)
        self._know((*report.required_contents, *report.sourced_contents), CONTENTS)
        self._know([kind for kind, _ in report.required_values], choices.VALUE_KINDS)
        self._know([basis for _, basis in report.required_values], choices.BASES)

    @property
    def designation(self) -> str:
        return next(iter(self.designations.values()))

    def cite(self, topic: str, designation: str = "") -> str:
        """The clause on a topic, such as `ISO 1928:2020, 9.8`; under `designation` for an adoption."""
        if topic in self.clauses:
            return f"{designation or self.designation}, {self.clauses[topic]}"
        if self.borrows_clauses_from:
            return self.borrows_clauses_from.cite(topic)
        return GENERAL_TOPICS[topic]

    def _require(self, what: str, is_given: bool) -> None:
        if not is_given:
            raise ValueError(f"The standard {self.family} lacks {what}.")

    def _know(self, names: Collection[str], known: Collection[str]) -> None:
        if unknown := [name for name in names if name not in known]:
            raise ValueError(f"The standard {self.family} names what is not known: {', '.join(unknown)}.")
