"""An import from start to end, in one transaction."""

import logging
from collections.abc import Callable
from contextlib import suppress

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, connection, transaction
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from lab.audit.context import Via, acting
from lab.errors import Refused, Stale
from lab.models import Laboratory
from samples.imports.models import BUSY, Import, ImportFile
from samples.models import Run, Sample
from samples.services import bulk
from samples.weighings.models import Weighing

from . import numbering, preview
from .drafting import Outcome, draft_all, went_wrong
from .ledger import Ledger
from .saving import Drafts, lock_unchanged

logger = logging.getLogger(__name__)

Status = Import.Status
ATTEMPTS = 3


class _TryAgain(Exception):
    """In a new transaction: whoever waits for a row of ours goes on only when this one has ended."""


def process(import_id: int) -> None:
    """Check or import, as the status asks. Harmless if run twice, and a crash leaves nothing behind."""
    for attempt in range(1, ATTEMPTS + 1):
        with suppress(_TryAgain):
            _attempt(import_id, is_last=attempt == ATTEMPTS)
            break


@transaction.atomic
def _attempt(import_id: int, *, is_last: bool) -> None:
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
        batch.status, outcomes = _settle(batch, items, is_last)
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


def _settle(batch: Import, items: list[ImportFile], is_last: bool) -> tuple[str, list[Outcome]]:
    try:
        return _try(batch, items, in_advance=not is_last)
    except Stale:
        message = _("Someone kept changing these samples during the import. Check again.")
    except (Refused, ValidationError) as error:  # as when a dish is in use: trying again would not help
        return _failed(items, " ".join(error.messages) if isinstance(error, ValidationError) else str(error))
    except (IntegrityError, DataError):  # as when another import has just stored the same run
        logger.exception("Import %s could not be stored", batch.pk)
        message = went_wrong()
    if not is_last:
        raise _TryAgain
    return _failed(items, message)


def _failed(items: list[ImportFile], message: str) -> tuple[str, list[Outcome]]:
    return Status.ATTENTION, [Outcome(item, preview.of_message(message)) for item in items]


@transaction.atomic
def _try(batch: Import, items: list[ImportFile], in_advance: bool) -> tuple[str, list[Outcome]]:
    ledger = Ledger()
    outcomes = draft_all(batch, items, ledger)
    is_sound = not any(outcome.preview["problem_count"] for outcome in outcomes)
    if not is_sound or batch.status == Status.CHECKING:
        transaction.set_rollback(True)
        return Status.READY if is_sound else Status.ATTENTION, outcomes
    lock_unchanged(ledger, [outcome.drafts for outcome in outcomes])
    _save(batch, outcomes, in_advance)
    return Status.DONE, outcomes


def _save(batch: Import, outcomes: list[Outcome], in_advance: bool) -> None:
    """The numbers of new samples are taken as late as can be: from then on, nobody else can register one."""

    def for_each_file(save: Callable[[Drafts], object]) -> None:
        for outcome in outcomes:
            with acting(via=Via.IMPORT, via_name=str(outcome.item)):
                save(outcome.drafts)

    def save_what_has_a_number() -> None:
        for_each_file(lambda drafts: drafts.save_numbered_samples(batch.analyst))

    new_samples = [sample for outcome in outcomes for sample in outcome.drafts.new_samples]
    bulk.reserve_ids(new_samples)
    for_each_file(lambda drafts: drafts.save(batch.analyst, batch.reason))
    for_each_file(lambda drafts: drafts.save_weighings_of_stored_samples(batch.analyst))
    by_id = {sample.pk: sample for sample in new_samples}
    for_each_file(lambda drafts: drafts.save_weighings_of_new_samples(batch.analyst, by_id))
    if in_advance:
        numbering.number_in_advance(new_samples)
    save_what_has_a_number()
    if new_samples:
        for model in (Run, Weighing, Sample):
            bulk.check_references(model, except_to=Sample)
        numbering.number_the_rest(new_samples)
        save_what_has_a_number()
