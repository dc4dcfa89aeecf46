"""What a sample's weighings give at this moment. The tray cannot wait for the worker's result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calorimetry import DEFAULT_METHOD, parse_case
from calorimetry.output import plain
from calorimetry.sheet import Record, Sheet
from calorimetry.weighings.determination import determine
from samples.analyses import ANALYSES
from samples.models import Result, Sample
from samples.weighings.models import Weighing

from .cases import weighings_case

Json = dict[str, Any]


@dataclass(frozen=True)
class Figures:
    """The parts of a case's output that are about weighings."""

    dishes: Sequence[Json]
    determinations: dict[str, Json]
    findings: Sequence[Json]

    def of(self, weighing: Weighing) -> Json:
        return self.dishes[weighing.number - 1] if weighing.number <= len(self.dishes) else {}

    def findings_at(self, *places: str) -> list[Json]:
        return [finding for finding in self.findings if finding["where"] in places]


def figures_now(sample: Sample, weighings: Sequence[Weighing]) -> Figures:
    """`weighings` are all of the sample's. They are worked out alike under every method."""
    typed = ANALYSES.as_case(sample.analyses)
    case = parse_case({"method": DEFAULT_METHOD, "sample": typed | weighings_case(weighings)})
    sheet = Sheet(case, Record(budgets=False))
    weighed = determine(sheet, case.sample.weighings)
    return Figures(plain(weighed.dishes), plain(weighed.determinations), plain(tuple(sheet.record.findings)))


def figures_of(result: Result | None) -> Figures:
    output, findings = (result.output, result.findings) if result else ({}, [])
    return Figures(output.get("weighings", ()), output.get("determinations", {}), findings)
