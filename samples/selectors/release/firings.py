"""Whether the runs are firings of this sample, made close enough together to be duplicates."""

from collections.abc import Iterator
from datetime import timedelta
from functools import reduce
from operator import or_

from django.db.models import Q

from calorimetry import Finding, gettext_noop, make_finding
from samples.models import Run, Sample
from samples.models.runs import Evidence
from samples.selectors.firing_records import readings_of

from .facts import Facts

DUPLICATES_WITHIN = timedelta(days=7)
LOOKED_BACK = 500  # samples
# A run entered without a time gets the moment of entry, which says nothing about the firing.
_ENTRY_TAKES = timedelta(seconds=5)


def on_another_sample(facts: Facts) -> Iterator[Finding]:
    """A bomb fires once at a time. Equal readings alone can be chance among many samples."""
    timed = [run for run in facts.counting if run.fired_at and run.created_at - run.fired_at > _ENTRY_TAKES]
    if not timed:
        return
    same_moment = reduce(or_, (Q(bomb=run.bomb_id, fired_at=run.fired_at) for run in timed))
    others = Run.objects.filter(same_moment, discarded="").exclude(sample=facts.sample)
    for other in others.exclude(sample__status=Sample.Status.VOIDED).select_related("sample", "trace"):
        for run in timed:
            if run.fired_at == other.fired_at and readings_of(run) == readings_of(other):
                text = gettext_noop(
                    "The same firing is also entered as run %(number)s of %(other)s. "
                    "Discard it from the sample that it does not belong to."
                )
                yield make_finding(
                    "run-on-two-samples",
                    "error",
                    "",
                    text,
                    where=facts.where(run),
                    number=other.number,
                    other=other.sample,
                )


def entered_again(facts: Facts) -> Iterator[Finding]:
    """A run that was given up, with its sample or alone, and then typed in as a new one."""
    given_up = [
        run for run in facts.runs if run.discarded and run.discard_evidence != Evidence.ENTERED_IN_ERROR
    ]
    if facts.counting and not facts.sample.customer_reference:  # with a reference, the sample is recognised
        given_up += Run.objects.filter(
            sample__status=Sample.Status.VOIDED,
            sample__customer=facts.sample.customer_id,
            sample__customer_reference="",
            sample__pk__range=(facts.sample.pk - LOOKED_BACK, facts.sample.pk),
        ).select_related("sample", "trace")
    for run in facts.counting:
        earlier = (old for old in given_up if old.pk < run.pk and readings_of(old) == readings_of(run))
        if old := next(earlier, None):
            text = gettext_noop(
                "It has the same mass and readings as run %(number)s of %(other)s, which was discarded or "
                "voided. Check that it is a new firing."
            )
            where = facts.where(run)
            yield make_finding(
                "run-entered-again", "warning", "", text, where=where, number=old.number, other=old.sample
            )


def far_apart(facts: Facts) -> Iterator[Finding]:
    moments = [run.fired_at for run in facts.counting if run.fired_at]
    if moments and (span := max(moments) - min(moments)) > DUPLICATES_WITHIN:
        text = gettext_noop(
            "The runs were fired %(days)s days apart. The limit for duplicates holds only within a short "
            "time, and the sample may have changed. Check its moisture, or burn it again."
        )
        clause = facts.clause("repeatability")
        yield make_finding("duplicates-far-apart", "warning", clause, text, where="runs", days=span.days)
