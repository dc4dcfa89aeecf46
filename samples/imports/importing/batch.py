"""An import from start to end, in one transaction."""

import logging
from collections.abc import Callable

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, connection, transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from lab.audit.context import Via, acting
from lab.errors import Refused, Stale
from lab.models import Laboratory
from samples.imports.models import BUSY, Import, ImportFile
from samples.models import Run, Sample
from samples.services import batches, bulk

from . import preview
from .drafting import Outcome, draft_all, went_wrong
from .ledger import Ledger
from .saving import Drafts, lock_unchanged

logger = logging.getLogger(__name__)

Status = Import.Status
ATTEMPTS = 3


@transaction.atomic
def process(import_id: int) -> None:
    """Check or import, as the status asks. Harmless if run twice, and a crash leaves nothing behind."""
    busy = Import.objects.select_for_update(no_key=True, skip_locked=True).filter(status__in=BUSY)
    if not (batch := busy.filter(pk=import_id).first()):
        return
    items = list(batch.files.filter(left_out=False))
    if batch.status == Status.IMPORTING:
        _wait_for_twins(items)
    with (
        Laboratory.remembered(),
        timezone.override(Laboratory.current().zone),
        translation.override(batch.language or None),
    ):
        batch.status, outcomes = _settle(batch, items)
        for outcome in outcomes:
            outcome.item.preview = preview.with_records_named(outcome.preview)
            outcome.item.sample_ids = outcome.drafts.sample_ids() if batch.status == Status.DONE else []
            outcome.item.save(update_fields=["profile", "preview", "sample_ids"])
    batch.save(update_fields=["status"])


def _wait_for_twins(items: list[ImportFile]) -> None:
    """Of two imports of one file at the same time, the second must see what the first has added."""
    with connection.cursor() as cursor:
        for digest in sorted({item.file.sha256 for item in items}):
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [int(digest[:15], 16)])


def _settle(batch: Import, items: list[ImportFile]) -> tuple[str, list[Outcome]]:
    for _attempt in range(ATTEMPTS):
        try:
            return _try(batch, items)
        except Stale:
            message = _("Someone kept changing these samples during the import. Check again.")
        except (Refused, ValidationError) as error:  # as when a dish is in use
            message = " ".join(error.messages) if isinstance(error, ValidationError) else str(error)
            break
        except (IntegrityError, DataError):  # as when another import has just stored the same run
            logger.exception("Import %s could not be stored", batch.pk)
            message = went_wrong()
    return Status.ATTENTION, [Outcome(item, preview.of_message(message)) for item in items]


@transaction.atomic
def _try(batch: Import, items: list[ImportFile]) -> tuple[str, list[Outcome]]:
    ledger = Ledger()
    outcomes = draft_all(batch, items, ledger)
    is_sound = not any(outcome.preview["problem_count"] for outcome in outcomes)
    if not is_sound or batch.status == Status.CHECKING:
        transaction.set_rollback(True)
        return Status.READY if is_sound else Status.ATTENTION, outcomes
    lock_unchanged(ledger, [outcome.drafts for outcome in outcomes])
    _save(batch, outcomes)
    return Status.DONE, outcomes


def _save(batch: Import, outcomes: list[Outcome]) -> None:
    """New samples are stored after their runs: once they take their numbers, nobody else can register one."""

    def for_each_file(save: Callable[[Drafts], object]) -> None:
        for outcome in outcomes:
            with acting(via=Via.IMPORT, via_name=str(outcome.item)):
                save(outcome.drafts)

    new_samples = [sample for outcome in outcomes for sample in outcome.drafts.new_samples]
    bulk.reserve_ids(new_samples)
    for_each_file(lambda drafts: drafts.save(batch.analyst, batch.reason))
    if new_samples:
        bulk.check_references(Run, except_to=Sample)
    for_each_file(lambda drafts: batches.save_samples(drafts.new_samples, by=batch.analyst))
    for_each_file(lambda drafts: drafts.save_weighings(batch.analyst))
