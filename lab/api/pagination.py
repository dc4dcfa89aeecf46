import re
from collections.abc import Iterable
from datetime import datetime
from functools import reduce
from operator import or_
from typing import Any

import django_filters
from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from django_filters.rest_framework import DjangoFilterBackend
from drf_spectacular.utils import extend_schema_field
from rest_framework import filters, pagination, serializers
from rest_framework.request import Request

from lab.models import AuditEntry, Laboratory, User

from .serializers import columns_of_people

DAY = re.compile(r"\d{4}-\d\d-\d\d")


class CursorPagination(pagination.CursorPagination):
    """Newest first, by id: a page costs the same however deep it lies, and new rows never shift it."""

    ordering = "-id"
    page_size = 50
    page_size_query_param = "page_size"
    max_page_size = 500

    def decode_cursor(self, request: Request) -> pagination.Cursor | None:
        cursor = super().decode_cursor(request)
        if cursor and cursor.position is not None and not str(cursor.position).isdecimal():
            raise serializers.ValidationError({"cursor": self.invalid_cursor_message})
        return cursor


def _moment(name: str, text: str) -> datetime:
    """In the laboratory's time zone, because PostgreSQL refuses some offsets that RFC 3339 allows."""
    field = serializers.DateTimeField()
    try:
        # The plus of an offset that was not percent-encoded arrives as a space.
        moment: datetime = field.run_validation(text.replace(" ", "+") if "T" in text else text)
    except serializers.ValidationError as error:
        raise serializers.ValidationError({name: error.detail}) from error
    except OverflowError as error:
        raise serializers.ValidationError({name: field.error_messages["overflow"]}) from error
    return moment


class IdFilter(django_filters.NumberFilter):
    """Takes a whole number only: 1.5 must not find record 1."""

    field_class = forms.IntegerField

    def get_max_validator(self) -> None:
        """Django compares an integer column with any whole number."""


@extend_schema_field(datetime)
class MomentFilter(django_filters.CharFilter):
    def filter(self, queryset: QuerySet[Any], value: str) -> Any:
        if self.lookup_expr == "lte" and DAY.fullmatch(value):
            value += "T23:59:59.999999"  # up to a day includes that day
        return super().filter(queryset, value and _moment(f"{self.field_name}__{self.lookup_expr}", value))


class FieldFilter(DjangoFilterBackend):
    def get_filterset(self, request: Request, queryset: QuerySet[Any], view: Any) -> Any:
        """With only the filters that were sent, which spares building a form field for each of the others."""
        known = self.get_filterset_class(view, queryset)
        if known is None or set(request.query_params).isdisjoint(known.base_filters):
            return None
        filterset = super().get_filterset(request, queryset, view)
        filterset.filters = {
            name: each for name, each in filterset.filters.items() if name in request.query_params
        }
        return filterset


class UpdatedSinceFilter(filters.BaseFilterBackend):
    """By the view's `changed_since`, which is `updated_at` unless its records change in other ways."""

    def filter_queryset(self, request: Request, queryset: QuerySet[Any], view: Any) -> QuerySet[Any]:
        since = request.query_params.get("updated_since")
        if not since:
            return queryset
        moment = _moment("updated_since", since)
        edits = AuditEntry.objects.filter(action=AuditEntry.Action.UPDATE, at__gte=moment)
        if edits.filter(table_name=Laboratory._meta.db_table, new_values__has_key="time_zone").exists():
            return queryset  # every time in an answer now has another offset
        renamed = _names_someone_renamed(queryset.model, view.nested_people, edits)
        return queryset.filter(view.changed_since(moment) | renamed)

    def get_schema_operation_parameters(self, view: Any) -> list[dict[str, Any]]:
        description = "Only records made or changed at or after this moment."
        schema = {"type": "string", "format": "date-time"}
        return [{"name": "updated_since", "in": "query", "description": description, "schema": schema}]


def _names_someone_renamed(model: Any, nested: Iterable[str], edits: QuerySet[AuditEntry]) -> Q:
    """A record gives a person's name beside their id, so it changes when they get another name."""
    paths = [*(column.name for column in columns_of_people(model)), *nested]
    renamings = edits.filter(
        table_name=User._meta.db_table, new_values__has_any_keys=["full_name", "username"]
    )
    if not (renamed := paths and set(renamings.values_list("record_id", flat=True))):
        return Q()
    naming = reduce(or_, (Q(**{f"{path}__in": renamed}) for path in paths))
    return Q(pk__in=model.objects.filter(naming).values("pk"))


def refuse_unknown_filters(request: Request, view: Any) -> None:
    """Refuses an unknown or repeated filter, which would otherwise be ignored without a word."""
    known = {"cursor", "page_size"}
    if UpdatedSinceFilter in view.filter_backends:
        known.add("updated_since")
    filterset = DjangoFilterBackend().get_filterset_class(view, view.queryset)
    known.update(filterset.base_filters if filterset else ())
    if unknown := [name for name in request.query_params if name not in known]:
        message = _("This list takes only these parameters: %(names)s.") % {"names": ", ".join(sorted(known))}
        raise serializers.ValidationError(dict.fromkeys(unknown, message))
    if repeated := [name for name, values in request.query_params.lists() if len(set(values)) > 1]:
        message = _("Give this once. For several values, ask for each in turn.")
        raise serializers.ValidationError(dict.fromkeys(repeated, message))
