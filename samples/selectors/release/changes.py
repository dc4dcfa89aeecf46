"""Which samples the release check may judge differently than at an earlier moment.

It errs towards too many. A rule that reads other records must be added here, and to the API's mirror test.
"""

from datetime import datetime
from itertools import chain

from django.db.models import Exists, F, Func, Max, Min, OuterRef, Q, QuerySet, Value
from django.db.models.functions import Upper

from lab.audit.tracked import tracked_tables
from lab.models import AuditEntry, Laboratory
from samples.models import ReviewStep, Run, Sample
from samples.weighings.models import Weighing

from .firings import SHORTEST_RUN

NOT_REPORTED = (Sample.Status.IN_PROGRESS, Sample.Status.SUBMITTED, Sample.Status.APPROVED)
_APPS_OF_EQUIPMENT_AND_QA = ("calibration", "quality", "balances", "desk")


def judged_anew_since(moment: datetime) -> QuerySet[Sample]:
    """Of those not yet reported. For a reported one, a new stop or departure opens a nonconformity."""
    samples = Sample.objects.filter(status__in=NOT_REPORTED)
    if AuditEntry.objects.filter(_may_concern_any_sample(), at__gte=moment).exists():
        return samples
    others = Sample.objects.filter(updated_at__gte=moment, customer=OuterRef("customer"))
    twins = others.exclude(customer_reference="").alias(plain=_letters_and_digits(F("customer_reference")))
    twins = twins.filter(plain=_letters_and_digits(OuterRef("customer_reference")))
    reviews = ReviewStep.objects.filter(
        sample=OuterRef("pk"),
        created_at__gte=moment,
        action__in=[ReviewStep.Action.APPROVED, ReviewStep.Action.REOPENED],
    )
    earlier_results = others.exclude(fuel="").filter(Exists(reviews), fuel__iexact=OuterRef("fuel"))
    given_up = others.filter(status=Sample.Status.VOIDED, runs__isnull=False)
    return samples.filter(
        Exists(twins)
        | Exists(earlier_results)
        | Exists(given_up)
        | Exists(Run.objects.filter(_changed_or_fired_beside_one(moment), sample=OuterRef("pk")))
        | Exists(Weighing.objects.filter(updated_at__gte=moment, sample=OuterRef("pk")))
    )


def _changed_or_fired_beside_one(moment: datetime) -> Q:
    """One span of time for each calorimeter: comparing run with run would be slow after an import."""
    found = Q(updated_at__gte=moment)
    voided = Q(sample__status=Sample.Status.VOIDED, sample__updated_at__gte=moment)
    fired = Run.objects.exclude(fired_at=None).order_by().values_list("calorimeter")
    spans = (fired.filter(changed).annotate(Min("fired_at"), Max("fired_at")) for changed in (found, voided))
    for calorimeter_id, first, last in chain(*spans):
        found |= Q(calorimeter=calorimeter_id, fired_at__range=(first - SHORTEST_RUN, last + SHORTEST_RUN))
    return found


def _letters_and_digits(text: F) -> Upper:
    return Upper(Func(text, Value("[^[:alnum:]]"), Value(""), Value("g"), function="regexp_replace"))


def _may_concern_any_sample() -> Q:
    """Equipment, nonconformities and settings, and the rare changes that move a sample or a firing."""
    tables = [
        name
        for name, table in tracked_tables().items()
        if table.model is Laboratory or table.model._meta.app_label in _APPS_OF_EQUIPMENT_AND_QA
    ]
    sample_moved = Q(old_values__has_any_keys=["customer_id", "customer_reference"])
    firing_moved = Q(old_values__has_any_keys=["calorimeter_id", "fired_at"]) & ~Q(
        old_values__contains={"fired_at": None}
    )
    return (
        Q(table_name__in=tables)
        | Q(sample_moved, table_name=Sample._meta.db_table)
        | Q(firing_moved, table_name=Run._meta.db_table)
    )
