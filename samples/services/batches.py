"""Saving many records in a few statements. Draft them first, with `samples.drafted` or `runs.drafted`.

Nothing here queues a task for each sample, which would keep a single run waiting behind thousands.
"""

from collections.abc import Sequence

from lab.models import User
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import service
from samples.models import Run, Sample
from samples.tasks import SAMPLES_PER_SLICE, help_the_sweep, sweep_calculations

from .bulk import insert_all, update_all
from .samples import take_numbers


@service(Permission.RECORD)
def save_samples(drafts: Sequence[Sample], *, by: User) -> list[Sample]:
    """Number the drafts in their order and store them."""
    if not drafts:
        return []
    for sample, number in zip(drafts, take_numbers(len(drafts)), strict=True):
        sample.number = number
    insert_all(drafts)
    return list(drafts)


@service(Permission.RECORD)
def save_numbered_samples(drafts: Sequence[Sample], *, by: User) -> None:
    """The caller takes their numbers from the counter, in the same transaction."""
    insert_all(drafts)


@service(Permission.RECORD)
def save_analyses(samples: Sequence[Sample], *, by: User, reason: str = "") -> None:
    """The caller has locked the samples, and validated the change."""
    update_all(samples, "analyses")
    request_calculations(samples)


@service(Permission.RECORD)
def save_runs(drafts: Sequence[Run], *, by: User, reason: str = "") -> None:
    """New runs, and changed ones. The caller has locked their samples."""
    for run in drafts:
        if run.trace and not run.trace.pk:
            run.trace.save()
        run.sample, run.trace = run.sample, run.trace  # takes up the ids that they got since the drafting
        if run.pk:
            run.save()
    insert_all([run for run in drafts if not run.pk])
    request_calculations([run.sample for run in drafts])


def request_calculations(samples: Sequence[Sample]) -> None:
    sample_ids = {sample.pk for sample in samples}
    for sample in samples:
        sample.calculation_pending = True  # one that is not stored yet is inserted so
    if sample_ids:
        Sample.objects.filter(pk__in=sample_ids, calculation_pending=False).update(calculation_pending=True)
        enqueue(sweep_calculations)
    if len(sample_ids) > SAMPLES_PER_SLICE:
        enqueue(help_the_sweep)
