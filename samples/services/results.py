"""Calculating and storing results. Every writer locks the sample first, so a late task cannot win."""

from django.db import transaction

from lab.services.signatures import digest_of
from lab.version import software_version
from samples.evaluation import Evaluation, Inputs, evaluate, gather, runs_of
from samples.models import Result, Sample
from samples.progress import next_step


@transaction.atomic
def calculate_if_pending(sample_id: int) -> None:
    sample = (
        Sample.objects.select_for_update(no_key=True).filter(pk=sample_id, calculation_pending=True).first()
    )
    if sample:
        calculate(sample)


def calculate(sample: Sample, *, keep_steps: bool = False) -> None:
    """Bring a locked sample's result up to date. Unchanged inputs store nothing; locked work stays."""
    if sample.is_open:
        runs = runs_of(sample)
        inputs = gather(sample, runs)
        evaluation = evaluate(inputs, steps=keep_steps)
        digest = digest_of([inputs.case, inputs.findings, software_version()])
        current = Result.objects.filter(pk=sample.result_id or 0, input_digest=digest)
        if not (current.filter(steps__isnull=False) if keep_steps else current).exists():
            sample.result = _store(sample, inputs, evaluation, digest)
        sample.next_step = next_step(sample, runs, evaluation)
    sample.calculation_pending = False
    sample.save(update_fields=["result", "next_step", "calculation_pending"])


def _store(sample: Sample, inputs: Inputs, evaluation: Evaluation, digest: str) -> Result:
    output = dict(evaluation.output)
    steps = output.pop("steps", None) or None
    run_outputs = output.get("runs") or [{}] * len(inputs.runs)
    for run, calibration, figures in zip(inputs.runs, inputs.calibrations, run_outputs, strict=True):
        derived = (calibration and calibration.pk, figures.get("rise_k"), figures.get("gross_j_g"))
        if derived != (run.calibration_id, run.corrected_rise_k, run.gross_j_g):
            run.calibration_id, run.corrected_rise_k, run.gross_j_g = derived
            run.save(update_fields=["calibration", "corrected_rise_k", "gross_j_g"])
    counting = [figures["gross_j_g"] for figures in run_outputs if figures.get("counts")]
    return Result.objects.create(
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
        duplicates_j_g=counting[:2] if len(counting) >= 2 else None,
    )
