"""A sample's figures straight from the calculation, for a page that cannot wait for the worker."""

from dataclasses import dataclass
from typing import Any

from samples.models import Result, Run, Sample
from samples.selectors.evaluation import evaluate, gather, runs_of
from samples.selectors.next_step import next_step


@dataclass(frozen=True)
class Preview:
    runs: list[Run]
    result: Result  # never saved
    next_step: str

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [{"run": run, "figures": self.result.run_output(run.pk)} for run in self.runs]

    @property
    def agreement(self) -> dict[str, Any] | None:
        return self.result.output.get("agreement")

    def findings_on(self, run: Run) -> list[dict[str, Any]]:
        """Its own, or the reason why nothing could be calculated."""
        return self.result.run_findings(run.pk) if self.result.output else self.result.findings


def preview_of(sample: Sample, typed: Run | None = None) -> Preview:
    """`typed` is a run that is not saved yet, or a recorded one with changes that are not."""
    runs = {run.number: run for run in [*runs_of(sample), *([typed] if typed else [])]}
    inputs = gather(sample, list(runs.values()))
    evaluation = evaluate(inputs, budgets=False)
    result = Result(
        run_ids=[run.pk for run in inputs.runs], output=evaluation.output, findings=evaluation.findings
    )
    return Preview(list(runs.values()), result, next_step(sample, list(runs.values()), evaluation))
