"""What the rules of the release check may ask of a sample. Each part is read once."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from django.db.models import Q

from calibration.models import Calibration
from lab.methods import LabMethod
from samples.models import Result, Run, Sample
from samples.selectors.evaluation import Evaluation, Inputs, evaluate, gather, runs_of
from samples.selectors.evaluation_cache import Lookups

LOOKED_BACK = 500  # samples, so that no rule searches the archive


class Facts:
    def __init__(self, sample: Sample, lookups: Lookups | None = None) -> None:
        self.sample = sample
        self.lookups = lookups or Lookups()

    @cached_property
    def method(self) -> LabMethod:
        return self.lookups.method_of(self.sample)

    @cached_property
    def all_runs(self) -> list[Run]:
        """Also those that have only been weighed."""
        return runs_of(self.sample)

    @cached_property
    def inputs(self) -> Inputs:
        self.lookups.prepare(self.all_runs)
        inputs = gather(self.sample, self.all_runs, self.lookups)
        if self.locked_result:  # later samples and checks move the uncertainty's inputs, which is no fault
            return replace(inputs, case=inputs.case | {"uncertainty": self.locked_result.case["uncertainty"]})
        return inputs

    @cached_property
    def evaluation(self) -> Evaluation:
        """What a calculation would give now."""
        return evaluate(self.inputs, budgets=False)

    @property
    def locked_result(self) -> Result | None:
        return None if self.sample.is_open else self.sample.result

    @cached_property
    def result(self) -> Result:
        """The one that would go out: a locked sample's own, or else an unsaved one of this moment."""
        return self.locked_result or Result(
            run_ids=[run.pk for run in self.runs],
            case=self.inputs.case,
            output=self.evaluation.output,
            findings=self.evaluation.findings,
        )

    @property
    def runs(self) -> list[Run]:
        """Those that were fired, in the order of the case."""
        return self.inputs.runs

    @property
    def counting(self) -> list[Run]:
        return [run for run in self.runs if not run.discarded]

    @cached_property
    def given_up_samples(self) -> list[Sample]:
        """The customer's recent ones, and any with its reference, that were voided or left with a failure."""
        sample = self.sample
        voided = Q(status=Sample.Status.VOIDED) & (
            Q(pk__lt=sample.pk) | Q(result__gross_analysis_j_g__isnull=False)
        )
        left_behind = Q(
            status=Sample.Status.IN_PROGRESS,
            next_step=Sample.NextStep.FURTHER_RUN,
            description__iexact=sample.description,
            pk__lt=sample.pk,
        )
        near = Q(pk__range=(sample.pk - LOOKED_BACK, sample.pk + LOOKED_BACK))
        if reference := sample.customer_reference.strip():
            near |= Q(customer_reference__iexact=reference)
        others = Sample.objects.filter(voided | left_behind, near, customer=sample.customer_id)
        return list(others.only("number", "status", "customer_reference").order_by("id"))

    def calibration_of(self, run: Run) -> Calibration | None:
        return self.inputs.calibrations[self.runs.index(run)]

    def clause(self, topic: str) -> str:
        return self.method.cite(topic)

    def where(self, run: Run) -> str:
        """For a finding about this run."""
        return f"runs.{self.runs.index(run)}"

    def figures(self, run: Run) -> dict[str, Any]:
        return self.result.run_output(run.pk) or {}

    def gross_j_g(self, run: Run) -> float | None:
        return self.figures(run).get("gross_j_g")

    @property
    def agreement(self) -> dict[str, Any]:
        return self.result.output.get("agreement") or {}
