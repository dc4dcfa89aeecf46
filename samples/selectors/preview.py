"""A sample's figures straight from the calculation, for a page that cannot wait for the worker."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from calorimetry.fuel.composition import MOISTURE_UNSTATED, SYMBOLS
from lab.methods import LabMethod
from samples.models import Result, Run, Sample
from samples.selectors.evaluation import Evaluation, evaluate, gather, runs_of
from samples.selectors.evaluation_cache import Lookups
from samples.selectors.next_step import next_step
from samples.selectors.release.earlier_samples import unusual_values


def field_named_by(finding: Mapping[str, Any]) -> str:
    """The key of the entry that a finding doubts or asks for; empty if it names none."""
    if finding["code"] == MOISTURE_UNSTATED.code:
        name = next(name for name, symbol in SYMBOLS.items() if symbol == finding["params"]["symbol"])
        return f"{name}_includes_moisture"
    return finding["params"].get("field", "")


@dataclass(frozen=True)
class Preview:
    runs: list[Run]
    result: Result  # never saved
    next_step: str

    @property
    def sample(self) -> Sample:
        return self.result.sample

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [{"run": run, "figures": self.result.run_output(run.pk)} for run in self.runs]

    @property
    def agreement(self) -> dict[str, Any] | None:
        return self.result.output.get("agreement")

    def findings_on(self, run: Run) -> list[dict[str, Any]]:
        """Its own, or the reason why nothing could be calculated."""
        return self.result.run_findings(run.pk) if self.result.output else self.result.findings

    def findings_while_typing(self, run: Run | None = None) -> list[dict[str, Any]]:
        """Those on `run`, likely slips in any field, and how the result compares with earlier samples."""
        own = self.findings_on(run) if run else []
        slips = [
            finding
            for finding in self.result.findings
            if field_named_by(finding) and not (run and finding["where"].startswith("runs."))
        ]
        unusual = unusual_values(self.sample, Evaluation(self.result.output, [])) if self.sample.pk else []
        return [
            *own,
            *(self.result.named(each) for each in slips if each not in own),
            *(each.as_dict() for each in unusual),
        ]


class _WithoutUncertainty(Lookups):
    """A preview shows no uncertainty, so it does not read the archive for one."""

    def uncertainty(self, method: LabMethod, fuel_class: str = "") -> dict[str, Any]:
        return {}

    def checks(self, run: Run) -> dict[str, float]:
        return {}


def preview_of(sample: Sample, typed: Run | None = None) -> Preview:
    """`sample`, and the run `typed`, may be new or hold changes that are not saved."""
    runs = {run.number: run for run in [*(runs_of(sample) if sample.pk else []), *([typed] if typed else [])]}
    inputs = gather(sample, list(runs.values()), _WithoutUncertainty())
    evaluation = evaluate(inputs, budgets=False)
    result = Result(
        sample=sample,
        case=inputs.case,
        run_ids=[run.pk for run in inputs.runs],
        output=evaluation.output,
        findings=evaluation.findings,
    )
    return Preview(list(runs.values()), result, next_step(sample, list(runs.values()), evaluation))
