"""Reading the audit trail."""

from collections.abc import Iterable

from django.db.models import Q, QuerySet

from lab.models import AuditEntry, Record


def entries_of(records: Iterable[Record]) -> QuerySet[AuditEntry]:
    """The history of these records, oldest first."""
    ids: dict[str, list[int]] = {}
    for record in records:
        ids.setdefault(record._meta.db_table, []).append(record.pk)
    wanted = Q(pk__in=[])
    for table_name, record_ids in ids.items():
        wanted |= Q(table_name=table_name, record_id__in=record_ids)
    return AuditEntry.objects.filter(wanted).order_by("id")
