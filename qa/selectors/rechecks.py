"""The release check again, for samples that have been reported."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from calibration.models import Calibration
from calorimetry.findings import exceeds
from lab.methods import get_method
from qa.models import AffectedSample, Nonconformity
from samples.models import Run, Sample
from samples.selectors.evaluation_cache import Lookups
from samples.selectors.release import Facts, Outcome, check_release

Kind = Nonconformity.Kind
Findings = list[dict[str, Any]]

# Only findings about equipment can arise after a report has gone out. Any other would come from a rule
# that is newer than the report, not from a fact.
ABOUT_EQUIPMENT = ("calibration-", "rise-out-of-range", "result-outdated")
RECALCULATED, SHIFT = ("calibration-changed", "result-outdated"), "calibration-shift-ignored"
# What follows from the event that opened a nonconformity, and is covered by the decision there.
FOLLOWS_FROM: dict[str, set[str]] = {
    Kind.FAILED_CHECK: {"calibration-locked-out", SHIFT, *RECALCULATED},
    Kind.CALIBRATION_WITHDRAWN: {"calibration-withdrawn", SHIFT, *RECALCULATED},
    Kind.LOT_RECALLED: {"calibration-lot-recalled", SHIFT, *RECALCULATED},
    Kind.LOT_CORRECTED: {"calibration-lot-corrected", "calibration-lot-expired", *RECALCULATED},
    Kind.LATE_CHANGE: {"calibration-ended", SHIFT, *RECALCULATED},
}


class _Fired(NamedTuple):
    sample_id: int
    timestamp: float
    rise_k: float


def reports_with_new_findings(bomb_id: int) -> dict[int, Findings]:
    """By the sample's id.

    Among the runs of one calibration and method, a changed fact reaches the first, the last, the lowest
    rise or the highest. So those are checked first, and the rest only if one of them has a new finding.
    """
    lookups = Lookups()
    found: dict[int, Findings] = {}
    for runs in _alike(bomb_id):
        listed = set(
            AffectedSample.objects.listed()
            .filter(sample__in={run.sample_id for run in runs})
            .values_list("sample", flat=True)
        )
        outermost = _outermost(runs) | _outermost([run for run in runs if run.sample_id not in listed])
        if any(_new_findings(outermost, lookups)):
            found.update(_new_findings({run.sample_id for run in runs}, lookups))
    return found


def settled_items(bomb_id: int) -> dict[Nonconformity, list[int]]:
    """The ids of those that await a decision on a finding that has gone, as when a slip was corrected."""
    on_bomb = Run.objects.filter(bomb=bomb_id, sample__status=Sample.Status.REPORTED).values("sample")
    items = AffectedSample.objects.undecided().filter(
        nonconformity__kind=Kind.RELEASE_CHECK, sample__in=on_bomb
    )
    lookups, settled = Lookups(), defaultdict(list)
    for item in items.exclude(findings=[]).select_related("nonconformity", "sample"):
        codes = {finding["code"] for finding in _findings(item.sample, lookups)}
        if codes.isdisjoint(finding["code"] for finding in item.findings):
            settled[item.nonconformity].append(item.pk)
    return settled


def not_yet_listed(findings: dict[int, Findings]) -> dict[int, Findings]:
    """Without the findings that a nonconformity already covers."""
    known: dict[int, set[str]] = defaultdict(set)
    items = AffectedSample.objects.listed().filter(sample__in=findings)
    for sample_id, kind, listed in items.values_list("sample", "nonconformity__kind", "findings"):
        known[sample_id] |= FOLLOWS_FROM.get(kind, set()) | {finding["code"] for finding in listed}
    new = {pk: [each for each in own if each["code"] not in known[pk]] for pk, own in findings.items()}
    return {pk: own for pk, own in new.items() if own}


def _alike(bomb_id: int) -> list[list[_Fired]]:
    runs = Run.objects.filter(bomb=bomb_id, discarded="", sample__status=Sample.Status.REPORTED)
    rules = ("calibration", "chosen_calibration", "sample__method", "sample__method_version")
    groups = defaultdict(list)
    for sample_id, fired_at, rise_k, *key in runs.values_list(
        "sample", "fired_at", "corrected_rise_k", *rules
    ):
        if fired_at:
            groups[tuple(key)].append(_Fired(sample_id, fired_at.timestamp(), rise_k or 0))
    return list(groups.values())


def _outermost(runs: list[_Fired]) -> set[int]:
    by_time, by_rise = sorted(runs, key=lambda run: run.timestamp), sorted(runs, key=lambda run: run.rise_k)
    return {run.sample_id for ordered in (by_time, by_rise) for run in ordered[:1] + ordered[-1:]}


def _new_findings(sample_ids: Collection[int], lookups: Lookups) -> Iterator[tuple[int, Findings]]:
    samples = Sample.objects.filter(pk__in=sample_ids).select_related("result").defer("result__steps")
    for sample in samples.order_by("id").iterator(100):
        if findings := _findings(sample, lookups):
            yield from not_yet_listed({sample.pk: findings}).items()


def _findings(sample: Sample, lookups: Lookups) -> Findings:
    """The stops, and the departures that its report does not print."""
    release = check_release(sample, lookups)
    unprinted = [each for each in release.unacknowledged.values() if each["outcome"] == Outcome.DEPARTURE]
    return [
        finding
        for finding in release.stops + unprinted
        if finding["code"].startswith(ABOUT_EQUIPMENT)
        and not (finding["code"] in RECALCULATED and _hardly_shifts(Facts(sample, lookups)))
        and not (finding["code"] == SHIFT and _is_unfinished(int(finding["params"]["newer"])))
    ]


def _hardly_shifts(facts: Facts) -> bool:
    """A series is accepted days after its last run. What was reported meanwhile is as good as before."""
    then_j_g, now_j_g = facts.result.gross_analysis_j_g, facts.evaluation.value_j_g("gross_v", "analysis")
    limit_pct = facts.method.rules.limits.calibration_shift_pct
    return bool(then_j_g and now_j_g and not exceeds(100 * abs(now_j_g / then_j_g - 1), limit_pct))


def _is_unfinished(series_id: int) -> bool:
    """The first runs of a series say too little to put reports in doubt."""
    series = Calibration.objects.defer("output").get(pk=series_id)
    needed = get_method(series.method).rules.limits.calibration_runs
    return series.is_open and (series.figures.get("run_count") or needed) < needed
