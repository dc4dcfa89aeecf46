"""The audit trail as a table: one row for each changed value."""

from collections.abc import Iterator
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from lab.models import AuditEntry

from .wording import Change, tell, with_digits

HEADERS = [
    _("Entry"),
    _("When"),
    _("Who"),
    _("Through"),
    _("What"),
    _("Kind of record"),
    _("Record"),
    _("Field"),
    _("Old value"),
    _("New value"),
    _("Reason"),
]
ENTRIES_AT_ONCE = 1000


def export_rows(entries: QuerySet[AuditEntry]) -> Iterator[list[Any]]:
    """Oldest first, and in constant memory."""
    last_id = 0
    while batch := tell(with_digits(entries.filter(id__gt=last_id).order_by("id"))[:ENTRIES_AT_ONCE]):
        for told in batch:
            entry = told.entry
            about = [entry.pk, entry.at, entry.user_name, told.through, entry.get_action_display()]
            for change in told.changes or [Change("", "", "")]:
                yield [
                    *about,
                    told.kind,
                    told.record_name,
                    change.label,
                    change.old,
                    change.new,
                    entry.reason,
                ]
        last_id = batch[-1].entry.pk
