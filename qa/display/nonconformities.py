"""A nonconformity in words."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from qa.models import AffectedSample, Nonconformity
from qa.selectors.impact import CAUSES
from reports.models import Report
from samples.models import Sample


@dataclass(frozen=True)
class Notice:
    nonconformity: Nonconformity
    text: str
    tone: str  # of an alert


def subject_of(nonconformity: Nonconformity) -> str:
    """What it is about, in a few words."""
    equipment = (nonconformity.calorimeter, nonconformity.bomb, nonconformity.balance)
    names = " / ".join(str(each) for each in equipment if each)
    about = nonconformity.source or nonconformity.description
    return ": ".join(str(part) for part in (names, about) if part)


def affected_results_url(nonconformity: Nonconformity) -> str:
    """The page that compares every reported value under another calibration, if its source has one."""
    source = None if nonconformity.source_retracted else nonconformity.source
    kinds = [kind for kind, model in CAUSES.items() if isinstance(source, model)]
    return reverse("desk:impact", args=[kinds[0], source.pk]) if source and kinds else ""


def notices_for(subject: Any) -> list[Notice]:
    """For a sample, a report, several samples, or a record that can open a nonconformity. One query."""
    if isinstance(subject, Report):
        return _of_items(Q(report=subject))
    if isinstance(subject, Sample):
        return _of_items(Q(sample=subject))
    if isinstance(subject, Iterable):
        return _of_items(Q(sample__in=list(subject)))
    return list(_of_source(subject))


def _of_items(wanted: Q) -> list[Notice]:
    items = AffectedSample.objects.listed().filter(wanted).order_by("nonconformity", "sample")
    related = items.select_related("nonconformity", "decision", "sample", "report__ending")
    return [_of_item(item) for item in related.defer("report__particulars", "report__content")]


def _of_item(item: AffectedSample) -> Notice:
    names = {"sample": item.sample, "decision": item.decision, "report": item.report}
    if not item.decision:
        text, tone = _("It awaits a QA manager's decision on %(sample)s."), "danger"
    elif item.awaits_amendment:
        text = _("Decision on %(sample)s: %(decision)s. Report %(report)s must be amended or withdrawn.")
        tone = "warning"
    else:
        text, tone = _("Decision on %(sample)s: %(decision)s."), "light"
    return Notice(item.nonconformity, text % names, tone)


def _of_source(record: Any) -> Iterator[Notice]:
    for name in Nonconformity.SOURCES:
        if Nonconformity._meta.get_field(name).related_model is type(record):
            for found in Nonconformity.objects.filter(**{name: record}).order_by("id"):
                text = _("Samples affected: %(all)s. Awaiting a decision: %(undecided)s.")
                counts = {"all": found.sample_count, "undecided": found.undecided_count}
                yield Notice(found, text % counts, "warning" if found.is_open else "light")
