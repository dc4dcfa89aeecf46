"""Finds records by part of their text, at a cost that does not grow with the archive."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Max, Q, QuerySet

from reports.models import Report
from samples.filters import containing
from samples.models import Customer, Sample
from samples.selectors.worklist import listed_samples

LONGEST_TEXT = 300
SHOWN = 25
RECENT = 2000
CANDIDATES = 2000
SHORTEST_INDEXED = 3  # a trigram


@dataclass(frozen=True)
class Found:
    """`exact` is the sample or report whose number is the whole text, as from a scanned label."""

    exact: Sample | Report | None
    samples: list[Sample]
    reports: list[Report]
    customers: list[Customer]
    has_more: bool


def find(text: str) -> Found:
    same_reference = Sample.objects.filter(Q(number=text.upper()) | Q(customer_reference__iexact=text))
    sample_ids = _ids(same_reference[:CANDIDATES]) if _has_word(text) else []
    sample_ids += [pk for pk in _newest(Sample.objects.all(), containing(text), text) if pk not in sample_ids]
    by_id = listed_samples().in_bulk(sample_ids[:SHOWN])
    samples = [by_id[pk] for pk in sample_ids[:SHOWN]]

    report_ids = _newest(Report.objects.all(), Q(number__icontains=text), text)
    wanted = Q(pk__in=report_ids[:SHOWN]) | Q(number=text.upper())
    reports = list(Report.objects.for_listing().filter(wanted).order_by("-id"))
    customers = list(Customer.objects.filter(name__icontains=text).order_by("name")[: SHOWN + 1])

    numbered: list[Sample | Report] = [*samples, *reports]
    return Found(
        exact=next((record for record in numbered if record.number == text.upper()), None),
        samples=samples,
        reports=reports,
        customers=customers[:SHOWN],
        has_more=max(len(sample_ids), len(report_ids), len(customers)) > SHOWN,
    )


def _newest(records: QuerySet[Any], matching: Q, text: str) -> list[int]:
    """The latest records are read one by one, and the rest through the trigram index.

    Asked for the newest matches outright, PostgreSQL may walk the whole table for a rare text, or sort half
    of it for a common one. So the older matches are fetched in no order, and only so many.
    """
    last = records.aggregate(last=Max("pk", default=0))["last"]
    found = _ids(records.filter(matching, pk__gt=last - RECENT))
    if len(found) <= SHOWN and len(text) >= SHORTEST_INDEXED and _has_word(text):
        found = sorted({*found, *_ids(records.filter(matching)[:CANDIDATES])}, reverse=True)
    return found


def _ids(records: QuerySet[Any]) -> list[int]:
    return sorted(records.values_list("pk", flat=True), reverse=True)


def _has_word(text: str) -> bool:
    """Whether the trigram index can find it: that holds only letters and digits."""
    return any(character.isalnum() for character in text)
