"""Reading the audit trail."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404

from lab.models import AuditEntry, Record, User
from lab.roles import Permission
from lab.services import require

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


def readable_record(user: User, table_name: str, pk: int) -> Any:
    """The record whose history is asked for, if there is one and they may read it."""
    table = tracked_tables().get(table_name)
    if table is None:
        raise Http404
    if table.is_confidential:
        require(user, Permission.AUDIT)
    return get_object_or_404(table.model, pk=pk)
