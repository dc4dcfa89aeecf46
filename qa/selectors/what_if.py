"""How far the values of affected samples would shift under another calibration. Stores nothing."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from calibration.models import Calibration
from calibration.selectors.cases import calorimeter_case
from calorimetry import InputError, calculate_case
from qa.selectors.impact import Impact
from reports.display.document.notation import value_name
from reports.models import Report, ReportedSample
from samples.models import Result, Run, Sample

HEADLINE_VALUES = (("gross_v", "dry"), ("net_p", "as_received"))
LEAST_VALUE = ("gross_v", "analysis")


@dataclass(frozen=True)
class Move:
    kind: str
    basis: str
    value_j_g: float
    expanded_uncertainty_j_g: float | None
    other_j_g: float | None

    @property
    def label(self) -> str:
        return value_name(self.kind, self.basis)

    @property
    def move_j_g(self) -> float | None:
        return None if self.other_j_g is None else self.other_j_g - self.value_j_g

    @property
    def beyond_uncertainty(self) -> bool | None:
        if self.move_j_g is None or self.expanded_uncertainty_j_g is None:
            return None
        return abs(self.move_j_g) > self.expanded_uncertainty_j_g


@dataclass(frozen=True)
class Touched:
    """A sample, with the values of its current report; without one, its current main values."""

    sample: Sample
    runs: list[Run]
    report: Report | None
    values: list[Move]


def touched_samples(impact: Impact, ids: Sequence[int], under: Calibration | None) -> list[Touched]:
    """In the order of `ids`, in four queries."""
    samples = Sample.objects.select_related("customer").in_bulk(ids)
    runs = defaultdict(list)
    for run in impact.runs.filter(sample__in=ids).order_by("number"):
        runs[run.sample_id].append(run)
    current = ReportedSample.objects.current().filter(sample__in=ids).select_related("report")
    items = {item.sample_id: item for item in current.defer("report__particulars", "report__content")}
    result_ids = {pk: (items.get(pk) or samples[pk]).result_id for pk in ids}
    results = Result.objects.defer("steps", "findings").in_bulk(filter(None, result_ids.values()))
    rows = []
    for pk in ids:
        item, result = items.get(pk), results.get(result_ids[pk])
        values = list(_moves(result, item, runs[pk], under)) if result else []
        rows.append(Touched(samples[pk], runs[pk], item.report if item else None, values))
    return rows


def on_pair_of(calibration: Calibration, runs: Sequence[Run]) -> list[Run]:
    """Those that were fired on its calorimeter and bomb."""
    equipment = (calibration.calorimeter_id, calibration.bomb_id)
    return [run for run in runs if (run.calorimeter_id, run.bomb_id) == equipment]


def _moves(
    result: Result, item: ReportedSample | None, runs: list[Run], under: Calibration | None
) -> Iterator[Move]:
    other = _values_under(under, result, runs) if under else {}
    for value in item.values if item else _main_values(result):
        kind, basis = value["kind"], value["basis"]
        other_j_g = other.get(kind, {}).get(basis, {}).get("j_g")
        yield Move(kind, basis, value["j_g"], value["expanded_uncertainty_j_g"], other_j_g)


def _main_values(result: Result) -> list[dict[str, Any]]:
    known = {
        (kind, basis): {"kind": kind, "basis": basis, **value}
        for kind, by_basis in result.output.get("values", {}).items()
        for basis, value in by_basis.items()
    }
    wanted = [key for key in HEADLINE_VALUES if key in known] or [LEAST_VALUE]
    return [known[key] for key in wanted if key in known]


def _values_under(calibration: Calibration, result: Result, runs: list[Run]) -> dict[str, Any]:
    """The result's own case again, with only the affected runs' calibration replaced."""
    moved = {run.pk for run in on_pair_of(calibration, runs)}
    if moved.isdisjoint(result.run_ids):
        return {}
    other = {
        "calibration": calibration.figures,
        "calorimeter": calorimeter_case(calibration.calorimeter, calibration.bomb, calibration),
    }
    cases = [
        run | other if pk in moved else run
        for pk, run in zip(result.run_ids, result.case["runs"], strict=True)
    ]
    try:
        values: dict[str, Any] = calculate_case(result.case | {"runs": cases}, steps=False, budgets=False)[
            "values"
        ]
    except InputError:
        return {}
    return values
