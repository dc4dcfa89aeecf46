"""Keeping a nonconformity's list of samples, and showing it on the samples and their reports.

Every writer locks the samples first and the nonconformity after them, as the worker must.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.dispatch import Signal
from django.utils import timezone

from lab.events import Event, announce
from lab.services import assign, lock
from qa.models import AffectedSample, Nonconformity
from qa.selectors.affected import Doubts, doubts_about, doubts_of, unlisted
from reports.models import ReportedSample
from reports.services import nonconformities as on_reports
from samples.models import Sample
from samples.services import nonconformities as on_samples
from samples.services.bulk import insert_all, update_all

LISTED_AT_ONCE = 500  # so that nobody waits long for their locks
list_cut_short = Signal()  # a worker must list the rest


def start(nonconformity: Nonconformity, named: Doubts | None = None) -> Nonconformity:
    """Save a new one, with the samples in its scope and those `named`."""
    nonconformity.save(force_insert=True)
    return _extend_from_scope(nonconformity, doubts_of(nonconformity), named)


def refresh(nonconformity: Nonconformity) -> Nonconformity:
    """List what has come into its scope."""
    if new := unlisted(nonconformity, doubts_of(nonconformity)):
        return _extend_from_scope(nonconformity, new)
    nonconformity = lock(nonconformity)
    nonconformity.list_incomplete = False
    nonconformity.save()
    return nonconformity


@transaction.atomic
def continue_a_list() -> bool:
    """False if every list is complete."""
    nonconformity = Nonconformity.objects.filter(list_incomplete=True).order_by("id").first()
    return bool(nonconformity and refresh(nonconformity))


def extend(nonconformity: Nonconformity, doubts: Doubts) -> Nonconformity:
    """List what is new among `doubts`. That needs a new decision, and so opens a closed one again."""
    new = unlisted(nonconformity, doubts)
    return _extend(nonconformity, new) if new else nonconformity


def list_later_work(samples: Collection[Sample]) -> None:
    """Work may be entered, or its time corrected, long after its period was put in doubt."""
    for nonconformity, doubts in doubts_about([sample.pk for sample in samples]).items():
        extend(nonconformity, doubts)


def remove(nonconformity: Nonconformity, undecided: QuerySet[AffectedSample]) -> Nonconformity:
    """Take samples off its list, because the doubt has gone. With none left on it, it closes by itself."""
    nonconformity = lock_with_samples(nonconformity, list(undecided.values_list("sample", flat=True)))
    items = list(undecided)
    nonconformity.items.filter(pk__in=[item.pk for item in items]).update(removed=True)
    publish(nonconformity, items)
    if nonconformity.is_open and not nonconformity.sample_count:
        close(nonconformity)
    return nonconformity


def lock_with_samples(nonconformity: Nonconformity, sample_ids: Collection[int]) -> Nonconformity:
    lock_samples(sample_ids)
    return lock(nonconformity)


def lock_samples(sample_ids: Collection[int]) -> None:
    samples = Sample.objects.filter(pk__in=sample_ids).order_by("id")
    list(samples.select_for_update(no_key=True).values_list("pk"))


def publish(nonconformity: Nonconformity, items: Collection[AffectedSample]) -> None:
    """Save a locked one after these items have changed, and tell their samples and reports."""
    counts = nonconformity.items.listed().aggregate(
        listed=Count("id"), undecided=Count("id", filter=Q(decision=None))
    )
    nonconformity.sample_count, nonconformity.undecided_count = counts["listed"], counts["undecided"]
    nonconformity.list_changed_at = timezone.now()
    nonconformity.save()
    on_samples.set_open_nonconformities(_awaiting("sample", {item.sample_id for item in items}))
    on_reports.set_open_nonconformities(_awaiting("report", _report_ids(items)))


def tell(event: Event, nonconformity: Nonconformity, items: Collection[AffectedSample], **more: Any) -> None:
    data = {
        "id": nonconformity.pk,
        "kind": str(nonconformity.kind),
        "status": str(nonconformity.status),
        "samples": sorted(item.sample_id for item in items),
        "reports": sorted(_report_ids(items)),
        "undecided_count": nonconformity.undecided_count,
        "url": settings.JOULEBOOK_URL + nonconformity.get_absolute_url(),
    }
    announce(event, data | more)


def close(nonconformity: Nonconformity) -> None:
    nonconformity.status, nonconformity.closed_at = Nonconformity.Status.CLOSED, timezone.now()
    nonconformity.save()
    tell(
        Event.NONCONFORMITY_CLOSED,
        nonconformity,
        list(nonconformity.items.listed().only("nonconformity", "sample", "report")),
    )


def reopen(nonconformity: Nonconformity) -> None:
    """Saves nothing."""
    nonconformity.status = Nonconformity.Status.OPEN
    nonconformity.closed_at = nonconformity.closed_by = None


def _extend_from_scope(
    nonconformity: Nonconformity, found: Doubts, named: Doubts | None = None
) -> Nonconformity:
    newest = {pk: found[pk] for pk in sorted(found)[-LISTED_AT_ONCE:]}
    if is_incomplete := len(newest) < len(found):
        list_cut_short.send(None)
    return _extend(nonconformity, {**(named or {}), **newest}, list_incomplete=is_incomplete)


def _extend(nonconformity: Nonconformity, doubts: Doubts, **fields: Any) -> Nonconformity:
    nonconformity = lock_with_samples(nonconformity, doubts)
    assign(nonconformity, fields)
    # Read after the lock: a report may have been issued while this waited for it.
    reported = ReportedSample.objects.current().filter(sample__in=doubts)
    in_reports = {pk: rest for pk, *rest in reported.values_list("sample", "report", "result")}
    result_ids = dict(Sample.objects.filter(pk__in=doubts).values_list("pk", "result"))
    earlier = {item.sample_id: item for item in nonconformity.items.filter(sample__in=doubts)}
    items = []
    for pk, doubt in sorted(doubts.items()):
        item = earlier.get(pk) or AffectedSample(nonconformity=nonconformity, sample_id=pk)
        item.report_id, item.result_id = in_reports.get(pk) or (item.report_id, result_ids[pk])
        item.run_ids = sorted(doubt.run_ids.union(item.run_ids))
        item.weighing_ids = sorted(doubt.weighing_ids.union(item.weighing_ids))
        item.findings, item.decision_id, item.removed = doubt.findings, None, False
        items.append(item)
    changed = ("report_id", "result_id", "run_ids", "weighing_ids", "findings", "decision_id", "removed")
    update_all([item for item in items if item.pk], *changed)
    insert_all([item for item in items if not item.pk])
    reopen(nonconformity)
    publish(nonconformity, items)
    tell(Event.NONCONFORMITY_OPENED, nonconformity, items)
    return nonconformity


def _report_ids(items: Iterable[AffectedSample]) -> set[int]:
    return {item.report_id for item in items if item.report_id}


def _awaiting(column: str, ids: Collection[int]) -> dict[int, list[int]]:
    """For each of these samples or reports, the nonconformities that await a decision on it."""
    found = defaultdict(set)
    undecided = AffectedSample.objects.undecided().filter(**{f"{column}__in": ids})
    for pk, nonconformity_id in undecided.values_list(column, "nonconformity"):
        found[pk].add(nonconformity_id)
    return {pk: sorted(found[pk]) for pk in ids}
