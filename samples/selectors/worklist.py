"""What waits at the bench. Each group is read from an index, so its cost does not grow with the archive."""

from dataclasses import dataclass

from django.db.models import F, Q, QuerySet, Value
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from samples.models import Run, Sample

Next = Sample.NextStep
RETURNED = "returned"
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
            Next.MOISTURE,
            Next.COMPOSITION,
            Next.SUBMIT,
        )
    },
}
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
        **{name: F(f"result__{name}") for name in figures}
    )


def at_the_bench() -> QuerySet[Sample]:
    return Sample.objects.filter(status=Sample.Status.IN_PROGRESS)


def in_group(samples: QuerySet[Sample], key: str) -> QuerySet[Sample]:
    if key == RETURNED:
        return samples.filter(status=Sample.Status.IN_PROGRESS).exclude(returned_for="")
    return samples.filter(status=Sample.Status.IN_PROGRESS, next_step=key)


def groups() -> list[Group]:
    """The oldest samples of each group that has any. One that came back is listed there alone."""
    first, *others = (
        in_group(Sample.objects.all() if key == RETURNED else Sample.objects.filter(returned_for=""), key)
        .order_by("id")
        .values_list(Value(key), "id")[: GROUP_SIZE + 1]
        for key in GROUPS
    )
    keys = {pk: key for key, pk in first.union(*others, all=True)}
    members: dict[str, list[Sample]] = {key: [] for key in GROUPS}
    for sample in listed_samples().filter(pk__in=keys).order_by("id"):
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


def next_to_fire(after: Sample, steps: tuple[str, ...]) -> Sample | None:
    """The sample that follows in the order of registration and needs one of `steps`, or else the oldest."""
    settled = at_the_bench().filter(calculation_pending=False)  # the others' next step is not known yet
    for part in (settled.filter(pk__gt=after.pk), settled.filter(pk__lt=after.pk)):
        first, *others = (part.filter(next_step=step).order_by("id")[:1] for step in steps)
        if found := list(first.union(*others, all=True)):
            return min(found, key=lambda sample: sample.pk)
    return None


def weighed_run(sample: Sample) -> Run | None:
    return sample.runs.filter(fired_at=None, discarded="").order_by("number").first()


def lacking_analyses() -> QuerySet[Sample]:
    """Whether or not they have been burned yet."""
    has_moisture = Q(analyses__has_keys=["moisture_analysis_pct", "moisture_total_pct"])
    return at_the_bench().filter(~has_moisture | Q(next_step=Next.COMPOSITION)).order_by("id")


def latest_method() -> str | None:
    """The likeliest one for the next sample."""
    return Sample.objects.order_by("-id").values_list("method", flat=True).first()
