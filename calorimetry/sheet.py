"""The calculation sheet: the steps and findings of one case, written down as the calculation goes."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from calorimetry.findings import Finding, Rule
from calorimetry.inputs.case import Calorimeter, Case
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import LABORATORY_VALUE
from calorimetry.standards.definition import Standard
from calorimetry.terms import Input, Term, digits, named
from calorimetry.text import gettext_noop
from calorimetry.uncertainty import Component, new_error

ENTERED = gettext_noop("Entered")
STANDARD = gettext_noop("From the standard")
LIMIT = gettext_noop("A limit of the method")
DEFAULT_UNCERTAINTY = gettext_noop("Joulebook's default")
OWN_UNCERTAINTY = gettext_noop("The laboratory's setting")
SETTING = gettext_noop("A setting of the calorimeter")


class Step(NamedTuple):
    id: str  # the path of its result in the output, where it has one
    where: str
    title: str
    symbol: str
    term: Term
    unit: str
    clause: str

    def result(self) -> Term:
        value = self.term.value
        return Term(
            self.term.number, self.symbol, digits(value), (Input(self.symbol, value, self.unit, self.id),)
        )

    def as_dict(self) -> dict[str, Any]:
        term = self.term
        return {
            "id": self.id,
            "where": self.where,
            "title": self.title,
            "symbol": self.symbol,
            "formula": term.formula,
            "substituted": term.substituted,
            "result": term.value,
            "unit": self.unit,
            "clause": self.clause,
            "inputs": [
                {
                    "symbol": symbol,
                    "value": value,
                    "unit": unit,
                    "step": step,
                    "source": source,
                    "field": path,
                }
                for symbol, value, unit, step, source, path in dict.fromkeys(term.inputs)
            ],
        }


@dataclass
class Record:
    """What all the pages of a sheet share."""

    budgets: bool
    steps: dict[str, Step] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    errors: dict[Hashable, Any] = field(default_factory=dict)
    assumed: set[str] = field(default_factory=set)  # the input uncertainties that were used


class Sheet:
    """The page of the sheet for one part of the case, such as `runs.0`."""

    def __init__(self, case: Case, record: Record) -> None:
        self.case = case
        self.record = record
        self.limits = case.method.limits
        self.constants = case.method.sheet_constants
        self.prefix = self.where = ""
        self.calorimeter = case.calorimeter
        self._calorimeter_path = "calorimeter"

    @property
    def standard(self) -> Standard:
        return self.case.method.standard

    @property
    def in_kelvin(self) -> bool:
        return self.calorimeter.temperatures != "arbitrary"

    def at(self, prefix: str, *, shown_at: str = "", calorimeter: Calorimeter | None = None) -> "Sheet":
        """The page whose paths begin with `prefix`. It may be shown with another part of the case."""
        page = Sheet(self.case, self.record)
        page.prefix, page.where = prefix, shown_at or prefix
        page.calorimeter = calorimeter or self.calorimeter
        page._calorimeter_path = page.path("calorimeter") if calorimeter else self._calorimeter_path
        return page

    def path(self, name: str) -> str:
        return f"{self.prefix}.{name}" if self.prefix else name

    def step(self, name: str, title: str, symbol: str, term: Term, unit: str, topic: str) -> Term:
        """Write a step down. The term returned stands for its result in later formulas."""
        id, cited = self.path(name), self._cite(topic)
        self.record.steps.pop(id, None)  # one that is redone must follow its new inputs
        step = self.record.steps[id] = Step(id, self.where, title, symbol, term, self._label(unit), cited)
        return step.result()

    def result(self, name: str) -> Term | None:
        """The result of a step that is already written."""
        step = self.record.steps.get(self.path(name))
        return step.result() if step else None

    def given(self, name: str, symbol: str, value: float, unit: str, source: str = ENTERED) -> Term:
        """An input of the case. One that was entered in another unit gets its conversion as a step."""
        path = self.path(name)
        entered = self.case.entered.get(path)
        if entered is None:
            return named(symbol, value, self._label(unit), source, path)
        raw = named(f"{symbol}′", entered.value, entered.unit.label, source, entered.path)
        title = gettext_noop("Conversion of units")
        return self.step(f"{name}.converted", title, symbol, entered.unit.to_standard(raw), unit, "units")

    def setting(self, name: str, symbol: str, value: float, unit: str) -> Term:
        """An input that belongs to the calorimeter."""
        return self.at(self._calorimeter_path, shown_at=self.where).given(name, symbol, value, unit, SETTING)

    def derived(self, symbol: str, value: float, unit: str, source: str) -> Term:
        """A number from a table, or from too many readings to write out."""
        return named(symbol, value, self._label(unit), source)

    def limit(self, symbol: str, name: str, unit: str) -> Term:
        """One of the method's limits, marked where it is the laboratory's own."""
        value = getattr(self.limits, name)
        is_own = value != getattr(self.standard.limits, name)
        return self.derived(symbol, value, unit, LABORATORY_VALUE if is_own else LIMIT)

    def find(self, rule: Rule, **params: object) -> None:
        texts = {name: str(value) for name, value in params.items()}
        cited = self._cite(rule.topic)
        self.record.findings.append(
            Finding(rule.code, rule.severity, cited, rule.template, texts, self.where, rule.reportable)
        )

    def error(self, component: Component, uncertainty: float, shared_by: Hashable = None) -> Any:
        """An unknown error of this standard uncertainty. The same one each time, which keeps correlations."""
        if not self.record.budgets or uncertainty <= 0:
            return 0.0
        key = (component.key, shared_by)
        if key not in self.record.errors:
            self.record.errors[key] = new_error(component, uncertainty)
        return self.record.errors[key]

    def assumed_error(
        self, component: Component, name: str, scale: float = 1, shared_by: Hashable = None
    ) -> Any:
        """The error whose size is the input uncertainty `name`, times `scale`."""
        size, default = getattr(self.case.uncertainty, name), getattr(InputUncertainties, name)
        self.record.assumed.add(name)
        source = DEFAULT_UNCERTAINTY if size == default else OWN_UNCERTAINTY
        return self.error(component._replace(source=source), size * scale, shared_by)

    def _cite(self, topic: str) -> str:
        """An adiabatic calorimeter's periods have a clause of their own."""
        if topic in ("fore-period", "main-period") and self.calorimeter.is_adiabatic:
            topic = "adiabatic-periods"
        return self.case.method.cite(topic)

    def _label(self, unit: str) -> str:
        return unit if self.in_kelvin else unit.replace("°C", "a.u.").replace("K", "a.u.")
