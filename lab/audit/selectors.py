"""Reading the audit trail."""

from collections.abc import Iterable

from django.db.models import Q, QuerySet

from lab.models import AuditEntry, Record, User
from lab.roles import Permission

from .tracked import tracked_tables


def entries_of(records: Iterable[Record]) -> QuerySet[AuditEntry]:
    """The history of these records, oldest first."""
    ids: dict[str, list[int]] = {}
    for record in records:
        ids.setdefault(record._meta.db_table, []).append(record.pk)
    wanted = Q(pk__in=[])
    for table_name, record_ids in ids.items():
        wanted |= Q(table_name=table_name, record_id__in=record_ids)
    return AuditEntry.objects.filter(wanted).order_by("id")


def readable_by(user: User, entries: QuerySet[AuditEntry]) -> QuerySet[AuditEntry]:
    """Without the history of people, tokens and webhooks, unless they may read the whole trail."""
    if user.may(Permission.AUDIT):
        return entries
    open_to_all = [name for name, table in tracked_tables().items() if not table.is_confidential]
    return entries.filter(table_name__in=open_to_all)
