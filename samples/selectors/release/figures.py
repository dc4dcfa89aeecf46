"""Whether a sample has a whole result, and whether that result still follows from the records."""

from collections.abc import Iterator
from dataclasses import replace

from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from lab.version import software_version
from samples.models import Sample
from samples.selectors.evaluation import Evaluation, evaluate

from .facts import Facts

SAME_J_G = 0.5  # far below any reported digit
UNCERTAINTY_GROWTH = 1.2


def unfinished(facts: Facts) -> Iterator[Finding]:
    for run in facts.all_runs:
        if not (run.fired_at or run.discarded):
            text = gettext_noop("Run %(number)s is only weighed. Finish or discard it.")
            yield make_finding("run-unfinished", "error", "", text, where="sample", number=run.number)
    if not (facts.counting or facts.evaluation.errors):
        text = gettext_noop("It has no result yet. Record its runs first.")
        yield make_finding("result-missing", "error", "", text, where="sample")


def outdated(facts: Facts) -> Iterator[Finding]:
    """A locked sample keeps its result, so the records may have moved on without it."""
    if not facts.locked_result:
        return
    moved = [
        run for run in facts.counting if run.calibration_id != getattr(facts.calibration_of(run), "pk", None)
    ]
    for run in moved:
        text = gettext_noop(
            "Another calibration now applies to this run. Send the sample back or reopen it to recalculate."
        )
        yield make_finding("calibration-changed", "error", "", text, where=facts.where(run))
    if not moved:
        yield from _changed_value(facts)
    if facts.sample.status == Sample.Status.SUBMITTED and facts.result.software_version != software_version():
        yield from _grown_uncertainty(facts)


def _changed_value(facts: Facts) -> Iterator[Finding]:
    stored = Evaluation(facts.result.output, [])
    if not (difference := _difference(stored, facts.evaluation)):
        return
    if facts.sample.status != Sample.Status.SUBMITTED:
        # What was approved stays as an earlier version calculated it. Only changed records count.
        recalculated = evaluate(replace(facts.inputs, case=facts.result.case), budgets=False)
        if not _difference(recalculated, facts.evaluation):
            return
    text = gettext_noop(
        "A value of %(before)s J/g would now be calculated as %(now)s J/g. "
        "Send the sample back or reopen it to recalculate."
    )
    before, now = (figure(value_j_g, 0) for value_j_g in difference)
    yield make_finding("result-outdated", "error", "", text, where="sample", before=before, now=now)


def _difference(before: Evaluation, now: Evaluation) -> tuple[float, float] | None:
    for kind, by_basis in before.output.get("values", {}).items():
        for basis, value in by_basis.items():
            now_j_g = now.value_j_g(kind, basis)
            if now_j_g is not None and abs(now_j_g - value["j_g"]) > SAME_J_G:
                return value["j_g"], now_j_g
    return None


def _grown_uncertainty(facts: Facts) -> Iterator[Finding]:
    before_j_g, now_j_g = (
        output.get("values", {}).get("gross_v", {}).get("analysis", {}).get("expanded_uncertainty_j_g")
        for output in (facts.result.output, evaluate(facts.inputs).output)
    )
    if before_j_g and now_j_g and now_j_g > UNCERTAINTY_GROWTH * before_j_g:
        text = gettext_noop(
            "An earlier version of Joulebook gave an uncertainty of %(before)s J/g. This one gives "
            "%(now)s J/g. Send the sample back to recalculate."
        )
        before, now = figure(before_j_g, 0), figure(now_j_g, 0)
        yield make_finding("uncertainty-outdated", "error", "", text, where="sample", before=before, now=now)
