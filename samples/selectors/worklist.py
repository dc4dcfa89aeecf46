"""What waits at the bench. Only samples in progress are read, so the cost does not grow with the archive."""

from dataclasses import dataclass

from django.db.models import Case, Count, Exists, F, OuterRef, Q, QuerySet, Value, When
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry import METHODS
from samples.models import Run, Sample

Next = Sample.NextStep
RETURNED, CALCULATING = "returned", "calculating"
GROUP_SIZE = 25
# In the order of the day: what holds others up, then the calorimeter's work, then the desk's.
GROUPS: dict[str, StrOrPromise] = {
    RETURNED: _("Came back from review"),
    **{
        step.value: step.label
        for step in (
            Next.ERRORS,
            Next.FINISH_RUN,
            Next.FURTHER_RUN,
            Next.DUPLICATE,
            Next.FIRST_RUN,
            Next.WEIGHING,
            Next.MOISTURE,
            Next.COMPOSITION,
            Next.SUBMIT,
        )
    },
}
STEPS = GROUPS | {CALCULATING: _("Being calculated")}
# By due date, with no date last. On one day, what came back from review is first, and then the oldest.
MOST_PRESSING = ("due_on", Case(When(returned_for="", then=1), default=0), "id")
# A result's output is large, so it is opened only for a derived method.
OWN_ROUNDING = Case(When(~Q(method__in=list(METHODS)), then=F("result__output__method__rounding")))
NEEDS_FIRING = (Next.FURTHER_RUN, Next.DUPLICATE, Next.FIRST_RUN)
AT_THE_CALORIMETER = (Next.FINISH_RUN, *NEEDS_FIRING)
ACTIONS = {
    Next.FIRST_RUN: (_("Record the first run"), "samples:run-add"),
    Next.FINISH_RUN: (_("Finish the run"), "samples:run-next"),
    Next.DUPLICATE: (_("Record the duplicate"), "samples:run-add"),
    Next.FURTHER_RUN: (_("Record a further run"), "samples:run-add"),
    Next.MOISTURE: (_("Enter the moisture"), "samples:sample-analyses"),
    Next.COMPOSITION: (_("Enter the composition"), "samples:sample-analyses"),
}


@dataclass(frozen=True)
class Group:
    key: str
    label: StrOrPromise
    samples: list[Sample]
    has_more: bool


def listed_samples() -> QuerySet[Sample]:
    """Samples with their customer and the few figures of their result that a list shows."""
    figures = ("provisional", "gross_analysis_j_g", "gross_dry_j_g", "net_as_received_j_g")
    return Sample.objects.select_related("customer").annotate(
        **{name: F(f"result__{name}") for name in figures}, rounding=OWN_ROUNDING
    )


def at_the_bench() -> QuerySet[Sample]:
    return Sample.objects.filter(status=Sample.Status.IN_PROGRESS)


def in_group(samples: QuerySet[Sample], key: str) -> QuerySet[Sample]:
    return samples.filter(_member_of(key), status=Sample.Status.IN_PROGRESS)


def _member_of(key: str) -> Q:
    return ~Q(returned_for="") if key == RETURNED else Q(next_step=key)


def _waiting_for(key: str) -> Q:
    """While a sample is being calculated its stored next step is out of date, so it is in no step's count."""
    if key == CALCULATING:
        return Q(calculation_pending=True)
    return _member_of(key) if key == RETURNED else _member_of(key) & Q(calculation_pending=False)


def counts() -> dict[str, int]:
    """Of each of `STEPS`, and under `all`. A sample that came back also counts under its next step."""
    by_step = {key: Count("id", filter=_waiting_for(key)) for key in STEPS}
    return at_the_bench().aggregate(all=Count("id"), **by_step)


def waiting(key: str = "") -> QuerySet[Sample]:
    """The most pressing first: all samples at the bench, or those of one of `STEPS`."""
    samples = listed_samples().filter(status=Sample.Status.IN_PROGRESS).order_by(*MOST_PRESSING)
    return samples.filter(_waiting_for(key)) if key else samples


def groups() -> list[Group]:
    """The most pressing samples of each group that has any. One that came back is listed there alone."""
    first, *others = (
        in_group(Sample.objects.all() if key == RETURNED else Sample.objects.filter(returned_for=""), key)
        .order_by(*MOST_PRESSING)
        .values_list(Value(key), "id")[: GROUP_SIZE + 1]
        for key in GROUPS
    )
    keys = {pk: key for key, pk in first.union(*others, all=True)}
    members: dict[str, list[Sample]] = {key: [] for key in GROUPS}
    for sample in waiting().filter(pk__in=keys):
        members[keys[sample.pk]].append(sample)
    return [
        Group(key, GROUPS[key], samples[:GROUP_SIZE], len(samples) > GROUP_SIZE)
        for key, samples in members.items()
        if samples
    ]


def stage_of(sample: Sample) -> Sample.Status | Sample.NextStep:
    return Next(sample.next_step) if sample.is_open else Sample.Status(sample.status)


def action_for(sample: Sample) -> dict[str, StrOrPromise] | None:
    """The form that takes a sample at the bench a step further."""
    if not sample.is_open or sample.next_step not in ACTIONS:
        return None
    label, route = ACTIONS[Next(sample.next_step)]
    return {"label": label, "url": reverse(route, args=[sample.pk])}


def first_to_fire() -> Sample | None:
    return _needing(AT_THE_CALORIMETER).first()


def next_to_fire(after: Sample, steps: tuple[str, ...]) -> Sample | None:
    """The sample that follows by due date and number and needs one of `steps`, or else the first that does.

    So a sample that the analyst has passed over does not come up again after every run.
    """
    others = _needing(steps).exclude(pk=after.pk)
    later = Q(due_on=after.due_on, pk__gt=after.pk)
    if after.due_on:
        later |= Q(due_on__gt=after.due_on) | Q(due_on=None)
    return others.filter(later).first() or others.first()


def _needing(steps: tuple[str, ...]) -> QuerySet[Sample]:
    return at_the_bench().filter(calculation_pending=False, next_step__in=steps).order_by("due_on", "id")


def weighed_run(sample: Sample) -> Run | None:
    return sample.runs.filter(fired_at=None, discarded="").order_by("number").first()


def run_form_url(sample: Sample) -> str:
    """Of the sample's weighed run if it has one, and else of a new one."""
    run = weighed_run(sample)
    return reverse("samples:run-edit", args=[run.pk]) if run else reverse("samples:run-add", args=[sample.pk])


def lacking_analyses() -> QuerySet[Sample]:
    """Whether or not they have been burned yet."""
    is_typed = Q(analyses__has_keys=["moisture_analysis_pct", "moisture_total_pct"])
    is_weighed = Exists(Sample.objects.filter(pk=OuterRef("pk"), weighings__isnull=False))
    lacking = Q(next_step__in=(Next.MOISTURE, Next.COMPOSITION)) | (~is_typed & ~is_weighed)
    return at_the_bench().filter(lacking).order_by("due_on", "id")


def lacks_one_run(sample: Sample) -> bool:
    """Whether one more firing can make the sample ready to submit."""
    fired = sample.runs.filter(fired_at__isnull=False, discarded="").count()
    return (
        fired + 1 >= sample.lab_method.rules.limits.fuel_runs
        and not lacking_analyses().filter(pk=sample.pk).exists()
    )


def latest_of(customer_id: int) -> Sample | None:
    """The customer's last sample, which the next one is likely to resemble."""
    return (
        Sample.objects.filter(customer=customer_id).exclude(status=Sample.Status.VOIDED).order_by("id").last()
    )


def latest_method() -> str | None:
    """The likeliest one for the next sample."""
    return Sample.objects.order_by("-id").values_list("method", flat=True).first()
