"""What the checks around a run say about it. A failed check has its lock-out and its nonconformity."""

from collections.abc import Iterator
from datetime import timedelta

from calibration.quality.models import CheckRun
from calibration.quality.selectors.due_dates import check_due_on
from calorimetry import Finding, control_charts, gettext_noop
from calorimetry.control_charts import ACTION_SDS, BIAS_POINTS, WARNING_SDS, Point
from calorimetry.findings import ERROR, WARNING, Rule
from lab.models import Laboratory

from .records import Records

Verdict = CheckRun.Verdict

DISCARDED = Rule(
    "check-discarded",
    WARNING,
    "checks",
    gettext_noop(
        "Check %(id)s was %(deviation)s J/g from the certificate, and was discarded. No check has passed "
        "between it and this run. Make sure that the check was at fault, and not the calorimeter."
    ),
)
FAR_OFF = Rule(
    "check-far-off",
    ERROR,
    "checks",
    gettext_noop(
        "Check %(id)s is %(deviation)s J/g from the certificate, but has no verdict. "
        "Correct it or save it again, so that it is judged."
    ),
)
UNJUDGED = Rule(
    "check-not-judged",
    WARNING,
    "checks",
    gettext_noop("Check %(id)s was fired, but cannot be judged. Complete it, or discard it."),
)
BEYOND_WARNING_LIMIT = Rule(
    "check-beyond-warning-limit",
    WARNING,
    "checks",
    gettext_noop(
        "Check %(id)s is %(deviation)s J/g from the certificate, beyond the warning limit. "
        "Burn another check."
    ),
)
BIASED = Rule(
    "checks-biased",
    WARNING,
    "checks",
    gettext_noop(
        "Four checks in a row, up to check %(id)s, lie on one side of the certificate, by %(mean)s J/g on "
        "average. This result may have the same bias. Find the cause, or recalibrate."
    ),
)
OTHER_BOMB = Rule(
    "check-failed-in-other-bomb",
    WARNING,
    "checks",
    gettext_noop(
        "Check %(id)s failed in the same calorimeter with another bomb, and the cause may lie in the "
        "calorimeter. Burn a check in this bomb."
    ),
)
OVERDUE = Rule(
    "check-overdue",
    WARNING,
    "checks",
    gettext_noop("The routine check of %(equipment)s was due on %(due)s, before this run. Burn a check."),
)
ENTERED_LATE = Rule(
    "check-entered-late",
    WARNING,
    "checks",
    gettext_noop(
        "Check %(id)s is dated before this run, but was entered or changed after it, on %(day)s. Without it, "
        "the run would draw a finding. Compare its time of firing with the bench record."
    ),
)
ENTERED_WITHIN = timedelta(days=1)


def late_checks(records: Records) -> list[CheckRun]:
    """Routine ones that were typed in after the run, with an earlier time that lay over a day back."""
    return [
        check
        for check in records.checks
        if check.is_routine
        and check.verdict in CheckRun.PASSING
        and not check.source_file_id
        and check.updated_at > records.run.firing.created_at
        and check.fired_at
        and check.fired_at < min(records.fired_at, check.updated_at - ENTERED_WITHIN)
    ]


def of_checks(records: Records) -> Iterator[Finding]:
    for check in records.checks:
        if check.verdict in (Verdict.DISCARDED, Verdict.UNJUDGED, Verdict.WARNING) and _bears_on(
            records, check
        ):
            yield from _doubt(records, check)
    yield from _other_bombs(records)
    yield from _bias(records)
    yield from _overdue(records)


def _bears_on(records: Records, check: CheckRun) -> bool:
    """Nothing between the check and the run has shown the equipment to be right, or has changed it."""
    assert check.fired_at
    span = (check.fired_at, records.fired_at)
    return not (
        records.good_check_between(*span) or records.accepted_between(*span) or records.change_between(*span)
    )


def _doubt(records: Records, check: CheckRun) -> Iterator[Finding]:
    deviation_j_g, certified_j_g = check.deviation_j_g, check.certified_j_g
    if deviation_j_g is None or certified_j_g is None:
        if check.verdict == Verdict.UNJUDGED:
            yield records.found(UNJUDGED, id=check.pk)
        return
    point = Point(deviation_j_g, certified_j_g, check.sd_j_g or control_charts.benzoic_acid_sd(certified_j_g))
    named = {"id": check.pk, "deviation": f"{deviation_j_g:+.0f}"}
    if check.verdict == Verdict.DISCARDED:
        if check.lockout_id or point.beyond(WARNING_SDS):
            yield records.found(DISCARDED, **named)
    elif check.verdict == Verdict.UNJUDGED:  # release 0.1 left those that were far off without a verdict
        yield records.found(FAR_OFF if point.beyond(ACTION_SDS) else UNJUDGED, **named)
    elif check.is_routine and point.beyond(WARNING_SDS) and not _next_is_good(records, check):
        yield records.found(BEYOND_WARNING_LIMIT, **named)


def _next_is_good(records: Records, check: CheckRun) -> bool:
    """One check in twenty passes a warning limit by chance, and the next one settles that."""
    later = records.checks[records.checks.index(check) + 1 :]
    return next((each.is_good for each in later if each.is_judged and each.is_routine), False)


def _other_bombs(records: Records) -> Iterator[Finding]:
    """For a run fired while another bomb of its calorimeter was out of service."""
    for failed in records.failed_in_other_bombs:
        lockout = failed.lockout
        if (
            lockout
            and lockout.covers(records.fired_at)
            and not records.is_confirmed_after(lockout.started_at)
        ):
            yield records.found(OTHER_BOMB, id=failed.pk)


def _bias(records: Records) -> Iterator[Finding]:
    """Four checks in a row cover the runs from the check before them to the check after them."""
    charts: dict[tuple[int, float], list[CheckRun]] = {}
    for check in records.checks:
        if check.is_judged and check.is_routine and check.calibration_id == records.calibration.pk:
            charts.setdefault(check.chart_key, []).append(check)
    for checks in charts.values():
        before = sum(1 for check in checks if check.fired_at and check.fired_at <= records.fired_at)
        for end in range(min(before + BIAS_POINTS, len(checks)), max(before, BIAS_POINTS) - 1, -1):
            points = [check.point for check in checks[end - BIAS_POINTS : end]]
            if control_charts.shows_bias(points) and not any(point.failed for point in points):
                mean = f"{control_charts.series_of(points).mean_deviation_j_g:+.0f}"
                yield records.found(BIASED, id=checks[end - 1].pk, mean=mean)
                break


def _overdue(records: Records) -> Iterator[Finding]:
    """A later check that passes, on unchanged equipment, makes up for the late one."""
    firing, fired_at = records.run.firing, records.fired_at
    routine = [each for each in records.checks if each.is_judged and each.is_routine]
    earlier = [check.fired_at for check in routine if check.fired_at and check.fired_at <= fired_at]
    since = Laboratory.current().day_of(max([records.calibrated_at, *earlier]))
    due = check_due_on(firing.calorimeter, since)
    following = routine[len(earlier) :]
    if records.day > due and not (following and following[0].is_good and _bears_on(records, following[0])):
        yield records.found(OVERDUE, equipment=f"{firing.calorimeter} / {firing.bomb}", due=due)
