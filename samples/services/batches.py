"""Saving many records in a few statements. Draft them first, with `samples.drafted` or `runs.drafted`.

Nothing here queues a task for each sample, which would keep a single run waiting behind thousands.
"""

from collections.abc import Collection, Sequence

from lab.models import User
from lab.queue import enqueue
from lab.roles import Permission
from lab.services import service
from samples.models import Run, Sample
from samples.tasks import sweep_calculations

from .samples import take_numbers
from .updating import update_all

ROWS_PER_STATEMENT = 500


@service(Permission.RECORD)
def save_samples(drafts: Sequence[Sample], *, by: User) -> list[Sample]:
    """Number the drafts in their order and store them."""
    if not drafts:
        return []
    for sample, number in zip(drafts, take_numbers(len(drafts)), strict=True):
        sample.number = number
    return Sample.objects.bulk_create(drafts, ROWS_PER_STATEMENT)


@service(Permission.RECORD)
def save_analyses(samples: Sequence[Sample], *, by: User, reason: str = "") -> None:
    """The caller has locked the samples, and validated the change."""
    update_all(samples, "analyses")
    _request_calculations({sample.pk for sample in samples})


@service(Permission.RECORD)
def save_runs(drafts: Sequence[Run], *, by: User, reason: str = "") -> None:
    """New runs, and changed ones. The caller has locked their samples."""
    for run in drafts:
        if run.trace and not run.trace.pk:
            run.trace.save()
    new = [run for run in drafts if not run.pk]
    for run in drafts:
        if run.pk:
            run.save()
    Run.objects.bulk_create(new, ROWS_PER_STATEMENT)
    _request_calculations({run.sample_id for run in drafts})


def _request_calculations(sample_ids: Collection[int]) -> None:
    if sample_ids:
        Sample.objects.filter(pk__in=sample_ids, calculation_pending=False).update(calculation_pending=True)
        enqueue(sweep_calculations)
