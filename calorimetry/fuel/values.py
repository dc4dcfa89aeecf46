"""Every calorific value that the inputs allow, on every basis."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from calorimetry import uncertainty
from calorimetry.choices import BASES, BASIS_MARKS, SOURCE_KINDS, VALUE_KINDS, VALUE_MARKS
from calorimetry.findings import NOTE, WARNING, Rule
from calorimetry.fuel import estimates, formulas
from calorimetry.fuel.composition import Composition
from calorimetry.sheet import ENTERED, Sheet
from calorimetry.standards import iso
from calorimetry.standards.definition import DryFuel
from calorimetry.standards.limits import LIMIT_PER_SD
from calorimetry.terms import Term
from calorimetry.text import gettext_noop
from calorimetry.uncertainty import Budget, budget_of
from calorimetry.units import UNITS, reported, reported_uncertainty

TOPICS = {"gross_v": "bases", "gross_p": "gross-p", "net_v": "net-v", "net_p": "net-p"}

MOISTURE_MISSING = Rule(
    "moisture-missing",
    WARNING,
    "bases",
    gettext_noop("Enter the moisture in the analysis sample. The values that need it are left out."),
)
TOTAL_MOISTURE_MISSING = Rule(
    "total-moisture-missing",
    NOTE,
    "bases",
    gettext_noop("Enter the total moisture to get values as received."),
)
ASH_MISSING = Rule("ash-missing", NOTE, "bases", gettext_noop("Enter the ash to get dry, ash-free values."))
HYDROGEN_MISSING = Rule(
    "hydrogen-missing", NOTE, "composition", gettext_noop("Enter the hydrogen to get net values.")
)
OXYGEN_MISSING = Rule(
    "oxygen-nitrogen-missing",
    NOTE,
    "composition",
    gettext_noop("Enter the oxygen and the nitrogen to get all values at constant pressure."),
)
BORROWED_NET = Rule(
    "net-formula-borrowed",
    NOTE,
    "net-p",
    gettext_noop("The method gives no formula for net values, so those of ISO 1928 are used."),
    reportable=True,
)
NEGATIVE_NET = Rule(
    "net-negative",
    NOTE,
    "net-p",
    gettext_noop(
        "A net value is negative: evaporating this fuel's water takes more heat than burning it gives."
    ),
    reportable=True,
)


@dataclass(frozen=True)
class Value:
    j_g: float
    budget: Budget | None
    rounding: Mapping[str, float] = field(default_factory=dict)  # the method's own steps, by unit

    def as_dict(self) -> dict[str, Any]:
        budget, steps = self.budget, self.rounding
        return {
            "j_g": self.j_g,
            "reported": {unit: reported(self.j_g, unit, steps.get(unit)) for unit in UNITS},
            "standard_uncertainty_j_g": budget and budget.standard_j_g,
            "coverage_factor": budget and budget.coverage_factor,
            "expanded_uncertainty_j_g": budget and budget.expanded_j_g,
            "expanded_uncertainty": budget
            and {unit: reported_uncertainty(budget.expanded_j_g, unit, steps.get(unit)) for unit in UNITS},
            "budget": budget.contributions if budget else [],
        }


class Table:
    """The values worked out so far, by kind and basis."""

    def __init__(self, sheet: Sheet, composition: Composition) -> None:
        self.sheet = sheet.at("values")
        self.composition = composition
        self.terms: dict[tuple[str, str], Term] = {}
        self.values: dict[tuple[str, str], Value] = {}

    def put(self, kind: str, basis: str, term: Term) -> Term:
        symbol = f"q_{VALUE_MARKS[kind]},{BASIS_MARKS[basis]}"
        result = self.sheet.step(f"{kind}.{basis}.j_g", VALUE_KINDS[kind], symbol, term, "J/g", TOPICS[kind])
        self.terms[kind, basis] = result
        self.values[kind, basis] = Value(
            result.value,
            budget_of(result) if self.sheet.record.budgets else None,
            self.sheet.case.method.rounding,
        )
        return result

    def put_bases(self, kind: str, dry_j_g: Term, at_moisture: Callable[[Term, Term], Term]) -> Term:
        """The dry value, and from it those on the other bases."""
        dry_j_g = self.put(kind, "dry", dry_j_g)
        for basis, moisture_pct in self.composition.moistures.items():
            if (kind, basis) not in self.terms:
                self.put(kind, basis, at_moisture(dry_j_g, moisture_pct))
        if ash_pct := self.composition.dry.get("ash"):
            self.put(kind, "dry_ash_free", formulas.without(dry_j_g, ash_pct))
        return dry_j_g


def calorific_values(
    sheet: Sheet, composition: Composition, result_j_g: Term | None
) -> dict[str, dict[str, Value]]:
    """From the result of the runs, or else from the gross value that the sample comes with."""
    table, dry_j_g = Table(sheet, composition), _given_gross(sheet)
    if result_j_g:
        analysis_j_g = table.put("gross_v", "analysis", result_j_g)
        if moisture_pct := composition.moistures.get("analysis"):
            dry_j_g = formulas.without(analysis_j_g, moisture_pct)
    if dry_j_g:
        dry_j_g = table.put_bases("gross_v", dry_j_g, formulas.moist)
        estimates.estimate_hydrogen(composition, table.terms.get(("gross_v", "as_received")))
    oxygen_nitrogen_pct = estimates.oxygen_and_nitrogen(composition)
    if dry_j_g and "hydrogen" in composition.dry:
        _with_hydrogen(table, dry_j_g, composition.dry["hydrogen"], oxygen_nitrogen_pct)
    if table.values and not sheet.case.sample.benzoic_acid:
        _say_what_is_missing(composition, oxygen_nitrogen_pct)
    by_kind = {
        kind: {basis: table.values[kind, basis] for basis in BASES if (kind, basis) in table.values}
        for kind in VALUE_KINDS
    }
    return {kind: bases for kind, bases in by_kind.items() if bases}


def _given_gross(sheet: Sheet) -> Term | None:
    """A value from elsewhere is as uncertain as laboratories differ."""
    sample = sheet.case.sample
    if sample.gross_dry_j_g is None:
        return None
    source = SOURCE_KINDS[sample.sources["gross"].kind] if "gross" in sample.sources else ENTERED
    gross = sheet.at("sample").given("gross_dry_j_g", "q_V,gr,d", sample.gross_dry_j_g, "J/g", source)
    limit_j_g = sheet.limits.reproducibility_j_g or iso.REPRODUCIBILITY_J_G
    component = uncertainty.GIVEN_GROSS._replace(source=gettext_noop("The method's reproducibility limit"))
    return gross.with_error(sheet.error(component, limit_j_g / LIMIT_PER_SD))


def _with_hydrogen(
    table: Table, gross_j_g: Term, hydrogen_pct: Term, oxygen_nitrogen_pct: Term | None
) -> None:
    sheet = table.composition.sheet
    fuel = DryFuel(gross_j_g, hydrogen_pct, oxygen_nitrogen_pct, sheet.constants)
    if oxygen_nitrogen_pct:
        gross_p = formulas.gross_at_constant_pressure(
            gross_j_g, hydrogen_pct, oxygen_nitrogen_pct, fuel.constants
        )
        table.put_bases("gross_p", gross_p, formulas.moist)
    for kind, formula in (("net_v", sheet.standard.net_v), ("net_p", sheet.standard.net_p)):
        if dry_j_g := formula.dry(fuel):
            table.put_bases(kind, dry_j_g, partial(formula.moist, fuel))
    if sheet.standard.borrows_net_formulas:
        sheet.find(BORROWED_NET)
    if any(value.j_g < 0 for value in table.values.values()):
        sheet.find(NEGATIVE_NET)


def _say_what_is_missing(composition: Composition, oxygen_nitrogen_pct: Term | None) -> None:
    sample, known = composition.sample, {*composition.dry, *composition.sample.analyses}
    for rule, is_known in (
        (MOISTURE_MISSING, sample.moisture_analysis_pct is not None),
        (TOTAL_MOISTURE_MISSING, sample.moisture_total_pct is not None),
        (ASH_MISSING, "ash" in known),
        (HYDROGEN_MISSING, "hydrogen" in known),
        (OXYGEN_MISSING, oxygen_nitrogen_pct or {"oxygen", "nitrogen"} <= known),
    ):
        if not is_known:
            composition.sheet.find(rule)
