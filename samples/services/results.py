"""Calculating and storing results. Every writer locks the sample first, so a late task cannot win."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any

from django.db import transaction
from django.dispatch import Signal

from lab.services.signatures import digest_of
from lab.version import software_version
from samples.models import Result, Run, Sample
from samples.selectors.discard_evidence import lacks_evidence
from samples.selectors.evaluation import Evaluation, Inputs, evaluate, gather, runs_of_each
from samples.selectors.evaluation_cache import Lookups
from samples.selectors.next_step import next_step
from samples.weighings.selectors.cases import weighings_of_each

from .bulk import insert_all, update_all

RUN_FIGURES = ("calibration_id", "corrected_rise_k", "gross_j_g")

# Sent with `samples`, inside the transaction, once their results are up to date.
calculated = Signal()


@transaction.atomic
def calculate_if_pending(sample_id: int) -> None:
    sample = (
        Sample.objects.select_for_update(no_key=True).filter(pk=sample_id, calculation_pending=True).first()
    )
    if sample:
        calculate(sample)


def calculate(sample: Sample, *, keep_steps: bool = False) -> None:
    calculate_all([sample], keep_steps=keep_steps)


def calculate_all(samples: Sequence[Sample], *, keep_steps: bool = False) -> None:
    """Bring locked samples' results up to date. Unchanged inputs store nothing; reviewed work stays."""
    open_samples = [sample for sample in samples if sample.is_open]
    runs, weighings, lookups = runs_of_each(open_samples), weighings_of_each(open_samples), Lookups()
    lookups.prepare(chain.from_iterable(runs.values()))
    current = Result.objects.filter(pk__in=[sample.result_id for sample in open_samples if sample.result_id])
    digests = dict(
        (current.filter(steps__isnull=False) if keep_steps else current).values_list("id", "input_digest")
    )
    results: list[Result] = []
    changed_runs: list[Run] = []
    for sample in open_samples:
        inputs = gather(sample, runs[sample.pk], lookups, weighings[sample.pk])
        evaluation = evaluate(inputs, steps=keep_steps)
        digest = digest_of([inputs.case, inputs.findings, software_version()])
        if digests.get(sample.result_id or 0) != digest:
            results.append(_drafted(sample, inputs, evaluation, digest))
            changed_runs += _copy_figures(inputs, evaluation)
        sample.next_step = next_step(sample, runs[sample.pk], evaluation)
    update_all(changed_runs, *RUN_FIGURES)
    insert_all(results)
    for result in results:
        result.sample.result = result
    for sample in samples:
        sample.calculation_pending = False
    update_all(samples, "result_id", "next_step", "calculation_pending")
    calculated.send(None, samples=open_samples)


def _run_outputs(inputs: Inputs, evaluation: Evaluation) -> list[dict[str, Any]]:
    return evaluation.output.get("runs") or [{}] * len(inputs.runs)


def _copy_figures(inputs: Inputs, evaluation: Evaluation) -> Iterator[Run]:
    """Set each run's own figures on it, and yield those that this changes."""
    for run, calibration, figures in zip(
        inputs.runs, inputs.calibrations, _run_outputs(inputs, evaluation), strict=True
    ):
        derived = (calibration.pk if calibration else None, figures.get("rise_k"), figures.get("gross_j_g"))
        if derived != (run.calibration_id, run.corrected_rise_k, run.gross_j_g):
            run.calibration_id, run.corrected_rise_k, run.gross_j_g = derived
            yield run


def _drafted(sample: Sample, inputs: Inputs, evaluation: Evaluation, digest: str) -> Result:
    output = dict(evaluation.output)
    steps = output.pop("steps", None) or None
    return Result(
        sample=sample,
        run_ids=[run.pk for run in inputs.runs],
        case=inputs.case,
        output=output,
        steps=steps,
        findings=evaluation.findings,
        software_version=software_version(),
        input_digest=digest,
        provisional=bool(evaluation.errors),
        gross_analysis_j_g=evaluation.value_j_g("gross_v", "analysis"),
        gross_dry_j_g=evaluation.value_j_g("gross_v", "dry"),
        net_as_received_j_g=evaluation.value_j_g("net_p", "as_received"),
        duplicates_j_g=_first_two(inputs, evaluation),
    )


def _first_two(inputs: Inputs, evaluation: Evaluation) -> list[float] | None:
    """A run discarded without evidence is among them, or the laboratory's scatter would look too small."""
    agreement, values_j_g = evaluation.output.get("agreement") or {}, []
    for run, figures in zip(inputs.runs, _run_outputs(inputs, evaluation), strict=True):
        gross_j_g = figures.get("gross_j_g")
        if gross_j_g is not None and (figures["counts"] or lacks_evidence(run, gross_j_g, agreement)):
            values_j_g.append(gross_j_g)
    return values_j_g[:2] if len(values_j_g) >= 2 else None
