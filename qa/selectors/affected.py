"""Which samples a nonconformity affects, and through which of their runs and weighings."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.db.models import BigIntegerField, Exists, OuterRef, Q, QuerySet, Value
from django.db.models.lookups import IsNull
from django.utils import timezone

from qa.models import AffectedSample, Nonconformity
from qa.selectors.impact import runs_under
from samples.models import Run, Sample
from samples.weighings.models import Weighing
from samples.weighings.selectors.dishes import weighed_on


@dataclass
class Doubt:
    """What is in doubt in one sample. With neither runs nor weighings, the whole of it."""

    run_ids: set[int] = field(default_factory=set)
    weighing_ids: set[int] = field(default_factory=set)
    findings: list[dict[str, Any]] = field(default_factory=list)

    def is_listed_as(self, item: AffectedSample | None) -> bool:
        if item is None or item.removed:
            return False
        return self.run_ids <= set(item.run_ids) and self.weighing_ids <= set(item.weighing_ids)


Doubts = Mapping[int, Doubt]  # by the sample's id


def doubts_of(nonconformity: Nonconformity) -> Doubts:
    """From the records as they are now, whatever its list holds."""
    if nonconformity.source_retracted:
        return {}
    return _doubts([nonconformity], Q())[nonconformity.pk]


def doubts_about(sample_ids: Collection[int]) -> dict[Nonconformity, Doubts]:
    """The nonconformities, closed ones too, whose period holds work on these samples. Mostly one query."""
    runs = Run.objects.filter(sample__in=sample_ids)
    after_its_start = Q(fired_at__gte=OuterRef("since")) | Q(IsNull(OuterRef("since"), True))
    before_its_end = Q(fired_at__lt=OuterRef("until")) | Q(IsNull(OuterRef("until"), True))
    near = Q(Exists(runs.filter(after_its_start, before_its_end, calorimeter=OuterRef("calorimeter"))))
    for work in (runs, Weighing.objects.filter(sample__in=sample_ids)):
        near |= Q(balance__in=work.values("balance"))
    candidates = list(Nonconformity.objects.filter(near, source_retracted=False).order_by("id"))
    found = _doubts(candidates, Q(sample__in=sample_ids))
    return {each: found[each.pk] for each in candidates if found[each.pk]}


def unlisted(nonconformity: Nonconformity, doubts: Doubts) -> Doubts:
    """Those that its list does not yet hold in full."""
    items = nonconformity.items.filter(sample__in=doubts) if doubts else nonconformity.items.none()
    by_sample = {
        item.sample_id: item
        for item in items.only("sample", "run_ids", "weighing_ids", "removed", "nonconformity")
    }
    return {pk: doubt for pk, doubt in doubts.items() if not doubt.is_listed_as(by_sample.get(pk))}


def _doubts(nonconformities: Collection[Nonconformity], samples: Q) -> dict[int, dict[int, Doubt]]:
    """By the nonconformity's id, in one query."""
    found: dict[int, dict[int, Doubt]] = {each.pk: defaultdict(Doubt) for each in nonconformities}
    counting = samples & Q(discarded="") & ~Q(sample__status=Sample.Status.VOIDED)
    parts = [
        work.filter(counting).values_list(Value(each.pk, BigIntegerField()), Value(is_run), "sample", "pk")
        for each in nonconformities
        for is_run, work in ((True, _runs(each)), (False, _weighings(each)))
    ]
    for nonconformity_id, is_run, sample_id, pk in parts[0].union(*parts[1:], all=True) if parts else ():
        doubt = found[nonconformity_id][sample_id]
        (doubt.run_ids if is_run else doubt.weighing_ids).add(pk)
    return found


def _weighings(nonconformity: Nonconformity) -> QuerySet[Weighing]:
    if not nonconformity.balance_id:
        return Weighing.objects.none()
    return weighed_on(nonconformity.balance_id, nonconformity.since, nonconformity.until or timezone.now())


def _runs(nonconformity: Nonconformity) -> QuerySet[Run]:
    since, until = nonconformity.since, nonconformity.until
    runs = Run.objects.filter(Q(fired_at__gte=since) if since else Q(fired_at__isnull=False))
    if nonconformity.balance_id:  # a portion may have been weighed long before its firing
        weighed_in_time = Q(created_at__lt=until) | Q(fired_at__lt=until) if until else Q()
        return runs.filter(weighed_in_time, balance=nonconformity.balance_id)
    runs = runs.filter(fired_at__lt=until) if until else runs
    if nonconformity.calibration_ids:
        return runs.filter(runs_under(nonconformity.calibration_ids))
    if nonconformity.calorimeter_id:
        runs = runs.filter(calorimeter=nonconformity.calorimeter_id)
        return runs.filter(bomb=nonconformity.bomb_id) if nonconformity.bomb_id else runs
    return runs.none()
