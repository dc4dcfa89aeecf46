"""The same filters for the page, its export and the API."""

from datetime import date, datetime, time
from typing import Any

import django_filters
from django import forms
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema_field

from lab.api.pagination import IdFilter
from lab.forms.base import Form
from lab.models import AuditEntry, User

from .context import Via
from .tracked import tracked_tables


def _kinds() -> list[tuple[str, str]]:
    return sorted(((name, table.label) for name, table in tracked_tables().items()), key=lambda kind: kind[1])


@extend_schema_field(int)
class PersonFilter(django_filters.ModelChoiceFilter):
    """The trail holds a person's id, not a relation from which the schema could tell the type."""


class EntryFilter(django_filters.FilterSet):
    since = django_filters.DateFilter(label=_("From"), method="from_day")
    until = django_filters.DateFilter(label=_("To"), method="to_day")
    user = PersonFilter(
        label=_("Who"), queryset=User.objects.order_by("full_name"), method="by", empty_label=_("Anyone")
    )
    table_name = django_filters.ChoiceFilter(label=_("Kind of record"), choices=_kinds, empty_label=_("Any"))
    action = django_filters.ChoiceFilter(
        label=_("What"), choices=AuditEntry.Action.choices, empty_label=_("Any")
    )
    via = django_filters.ChoiceFilter(label=_("Through"), choices=Via.choices, empty_label=_("Any"))
    record_id = IdFilter(widget=forms.HiddenInput)
    before = IdFilter("id", "lt", widget=forms.HiddenInput, help_text="Only entries with a lower id.")

    class Meta:
        model = AuditEntry
        fields: list[str] = []
        form = Form

    def from_day(self, entries: QuerySet[Any], name: str, day: date) -> QuerySet[Any]:
        return entries.filter(at__gte=timezone.make_aware(datetime.combine(day, time.min)))

    def to_day(self, entries: QuerySet[Any], name: str, day: date) -> QuerySet[Any]:
        return entries.filter(at__lte=timezone.make_aware(datetime.combine(day, time.max)))

    def by(self, entries: QuerySet[Any], name: str, person: User) -> QuerySet[Any]:
        return entries.filter(user_id=person.pk)
