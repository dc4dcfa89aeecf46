"""What a sample needs next, for the worklist."""

from collections.abc import Sequence

from calorimetry.weighings.rules import WAITING_CODES
from samples.models import Run, Sample
from samples.selectors.evaluation import Evaluation

Next = Sample.NextStep
CURED_BY_OTHER_STEPS = {"sulfur-missing"}


def next_step(sample: Sample, runs: Sequence[Run], evaluation: Evaluation) -> str:
    counting = [run for run in runs if not run.discarded]
    agreement = evaluation.output.get("agreement") or {}
    if any(not run.fired_at for run in counting):
        return Next.FINISH_RUN
    if not counting:
        return Next.FIRST_RUN
    run_errors = {finding["code"] for finding in evaluation.errors if finding["where"].startswith("runs.")}
    if run_errors - CURED_BY_OTHER_STEPS:
        return Next.ERRORS
    if agreement.get("runs_needed"):
        return Next.DUPLICATE if len(counting) == 1 else Next.FURTHER_RUN
    if any(finding["code"] in WAITING_CODES for finding in evaluation.errors):
        return Next.WEIGHING
    composition = evaluation.output.get("composition")  # none where the input is impossible
    if composition is not None and not {"moisture_analysis", "moisture_total"} <= set(composition):
        return Next.MOISTURE
    needs_net = ("net_p", "dry") in sample.lab_method.standard.report.required_values
    lacks_sulfur = any(finding["code"] == "sulfur-missing" for finding in evaluation.findings)
    if lacks_sulfur or (needs_net and evaluation.value_j_g("net_p", "dry") is None):
        return Next.COMPOSITION
    return Next.ERRORS if evaluation.errors else Next.SUBMIT
