"""Reading nonconformities and their lists, for pages and the API."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db.models import Q, QuerySet

from qa.models import AffectedSample, Nonconformity
from qa.selectors.impact import REOPENED
from qa.selectors.shifts import Estimator, Shift
from reports.models import Report, ReportedSample
from reports.selectors.particulars import SAMPLE_FIELDS, texts_of
from samples.models import Sample

_EQUIPMENT = ("calorimeter", "bomb", "balance", "event__bomb", "event__calorimeter")
_BULKY = ("failed_check__case", "failed_check__findings", "calibration__output")


@dataclass(frozen=True)
class Row:
    item: AffectedSample
    shift: Shift | None

    @property
    def run_numbers(self) -> list[str]:
        result = self.item.result
        runs = zip(result.run_ids, result.case["runs"], strict=True) if result else ()
        return [run["label"] for pk, run in runs if pk in self.item.run_ids]


def with_subjects() -> QuerySet[Nonconformity]:
    """With the records that they are about, newest first."""
    related = Nonconformity.objects.select_related(*Nonconformity.SOURCES, *_EQUIPMENT)
    return related.defer(*_BULKY).order_by("-id")


def rows_of(nonconformity: Nonconformity, item_ids: Iterable[int]) -> list[Row]:
    """In the order of `item_ids`, in a constant number of queries."""
    item_ids, estimator = list(item_ids), Estimator(nonconformity)
    related = nonconformity.items.select_related("sample__customer", "report__ending", "result", "decision")
    items = related.defer("report__particulars", "report__content", "result__steps").in_bulk(item_ids)
    return [Row(items[pk], estimator.shift_of(items[pk])) for pk in item_ids]


def reports_to_amend() -> QuerySet[Report]:
    """The valid ones that a decision has gone against, or that no longer say what the records say."""
    decided = AffectedSample.objects.awaiting_amendment().values("report")
    reopened = ReportedSample.objects.current().filter(sample__status__in=REOPENED)
    items = reopened.select_related("sample", "report").defer("report__content")
    outdated = [item.report_id for item in items if _is_outdated(item)]
    return Report.objects.filter(Q(pk__in=decided) | Q(pk__in=outdated)).only("number").order_by("id")


def _is_outdated(item: ReportedSample) -> bool:
    """Its sample belongs to another customer now, or was approved again with another result or details."""
    sample, report = item.sample, item.report
    if sample.customer_id != report.customer_id:
        return True
    if sample.status != Sample.Status.APPROVED:
        return False
    stated = next(each for each in report.particulars["samples"] if each["number"] == sample.number)
    days = {name: str(getattr(sample, name) or "") for name in ("sampled_on", "received_on")}
    details = texts_of(sample, SAMPLE_FIELDS) | days
    return item.result_id != sample.result_id or any(
        (stated.get(name) or "") != details[name] for name in details
    )
