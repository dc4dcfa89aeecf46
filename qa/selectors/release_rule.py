"""The release check's rule for nonconformities: no result in doubt goes out without a decision."""

from collections.abc import Iterator

from django.db.models import QuerySet

from calorimetry import Finding, gettext_noop, make_finding
from calorimetry.text import figure
from qa.models import AffectedSample, Decision, Nonconformity
from qa.selectors.affected import doubts_about
from samples.models import Run
from samples.selectors.release import Facts
from samples.weighings.models import Weighing

CLAUSE = "ISO/IEC 17025 7.10"
NOT_CARRIED_OUT = "nonconformity-not-carried-out"
SAME_J_G = 0.01

UNDECIDED = gettext_noop(
    "Nonconformity %(id)s affects this sample. A QA manager must decide on it under Nonconformities."
)
AFTER_FAILED_CHECK = gettext_noop(
    "A check failed, and this sample was burned after the last good check. "
    "A QA manager must decide on it in nonconformity %(id)s."
)
REPLACED = gettext_noop(
    "Nonconformity %(id)s awaits a decision on this sample. "
    "The affected work has since been discarded, or calculated under another calibration."
)
TEST_AGAIN = gettext_noop(
    "The decision in nonconformity %(id)s is to test again. Discard run %(runs)s and burn the sample again."
)
NOT_CORRECTED = gettext_noop(
    "The decision in nonconformity %(id)s is that this result must not be reported. Correct run %(runs)s, "
    "have it calculated under another calibration, or discard it and burn the sample again."
)
WEIGH_AGAIN = gettext_noop(
    "The decision in nonconformity %(id)s is that weighing %(weighings)s must not be used. "
    "Discard it and weigh again."
)
CARRIED_OUT = gettext_noop(
    "The decision in nonconformity %(id)s was against the result of %(before)s J/g. It is now %(now)s J/g. "
    "Check that the change deals with the cause."
)


def nonconformities(facts: Facts) -> Iterator[Finding]:
    """It asks the periods as well as the lists, because the worker that extends the lists may be behind."""
    sample_id = facts.sample.pk
    listed = AffectedSample.objects.listed().filter(sample=sample_id).order_by("nonconformity")
    items = {item.nonconformity: item for item in listed.select_related("nonconformity", "decision")}
    for nonconformity, doubts in doubts_about([sample_id]).items():
        if not doubts[sample_id].is_listed_as(items.get(nonconformity)):
            items.pop(nonconformity, None)
            yield _undecided(nonconformity)
    for nonconformity, item in items.items():
        if item.decision:
            yield from list(not_carried_out(item, facts)) or _carried_out(item, facts)
        elif item.is_whole_sample or _still_in_doubt(item, facts):
            yield _undecided(nonconformity)
        else:
            yield _finding("nonconformity-open", "warning", REPLACED, nonconformity.pk)


def not_carried_out(item: AffectedSample, facts: Facts) -> Iterator[Finding]:
    assert item.decision
    kind, runs = item.decision.kind, _listed_runs(item, facts)
    if kind == Decision.Kind.STANDS:
        return
    if kind == Decision.Kind.TEST_AGAIN and item.is_whole_sample:
        runs = [run for run in facts.counting if run.created_at <= item.decision.created_at]
    elif kind != Decision.Kind.TEST_AGAIN:
        runs = [run for run in runs if _is_unchanged(run, item, facts)]
    weighings = _listed_weighings(item)
    if kind != Decision.Kind.TEST_AGAIN:
        weighings = weighings.filter(updated_at__lte=item.decision.created_at)
    if numbers := ", ".join(str(weighing.number) for weighing in weighings):
        yield _finding(NOT_CARRIED_OUT, "error", WEIGH_AGAIN, item.nonconformity_id, weighings=numbers)
    if runs:
        text = TEST_AGAIN if kind == Decision.Kind.TEST_AGAIN else NOT_CORRECTED
        numbers = ", ".join(str(run.number) for run in runs)
        yield _finding(NOT_CARRIED_OUT, "error", text, item.nonconformity_id, runs=numbers)


def _carried_out(item: AffectedSample, facts: Facts) -> Iterator[Finding]:
    """Any change lifts the stop, so the reviewer must judge whether it was the right one."""
    assert item.decision
    before_j_g, now_j_g = item.result and item.result.gross_analysis_j_g, facts.agreement.get("gross_j_g")
    if item.decision.kind != Decision.Kind.STANDS and before_j_g and now_j_g:
        values = {"before": figure(before_j_g, 0), "now": figure(now_j_g, 0)}
        yield _finding("nonconformity-carried-out", "warning", CARRIED_OUT, item.nonconformity_id, **values)


def _listed_runs(item: AffectedSample, facts: Facts) -> list[Run]:
    return [run for run in facts.counting if run.pk in item.run_ids]


def _listed_weighings(item: AffectedSample) -> QuerySet[Weighing]:
    return Weighing.objects.filter(pk__in=item.weighing_ids, discarded="").order_by("number")


def _still_in_doubt(item: AffectedSample, facts: Facts) -> bool:
    in_doubt = item.nonconformity.calibration_ids
    return _listed_weighings(item).exists() or any(
        not in_doubt or getattr(facts.calibration_of(run), "pk", None) in in_doubt
        for run in _listed_runs(item, facts)
    )


def _is_unchanged(run: Run, item: AffectedSample, facts: Facts) -> bool:
    """Under the same calibration, and with the same value, as in the result that was decided on."""
    result = item.result
    if not result or run.pk not in result.run_ids:
        return True
    calibration_id = result.case["runs"][result.run_ids.index(run.pk)].get("calibration", {}).get("id")
    then_j_g, now_j_g = (result.run_output(run.pk) or {}).get("gross_j_g"), facts.gross_j_g(run)
    same_value = then_j_g is None or now_j_g is None or abs(now_j_g - then_j_g) < SAME_J_G
    return same_value and calibration_id == getattr(facts.calibration_of(run), "pk", None)


def _undecided(nonconformity: Nonconformity) -> Finding:
    text = AFTER_FAILED_CHECK if nonconformity.failed_check_id else UNDECIDED
    return _finding("nonconformity-undecided", "error", text, nonconformity.pk)


def _finding(code: str, severity: str, text: str, nonconformity_id: int, **params: str) -> Finding:
    return make_finding(
        code, severity, CLAUSE, text, where="sample", reportable=False, id=nonconformity_id, **params
    )
