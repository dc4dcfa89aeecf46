"""Audit entries in the laboratory's words.

A model's `catalogues = {column: Catalogue}` gives the keys of a JSON column their labels and units.
Its `vocabularies = {column: Vocabulary}` does so for a column that is not typed into a form as it is stored.
Its `tellers = {column: function}` words each item of a column that holds a list.
Its `untold` names columns that only the software reads. The API still gives them.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.db import models
from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast
from django.utils import formats, timezone
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from calorimetry import METHODS
from lab.display.numbers import format_number
from lab.models import AuditEntry, DerivedMethod

from .tracked import TrackedTable, tracked_tables

UNTOLD = ("created_at", "entry_key")  # of a new record: they tell a reader nothing
METHOD_COLUMNS = {"method", "methods", "accepted_for", "based_on"}  # they hold a method's key, or several
CALCULATED_DIGITS = 8  # of a derived figure; observations keep all of theirs
LONGEST_STRUCTURE = 300  # characters of nested JSON; the API has it whole

Vocabulary = Mapping[str, StrOrPromise]  # words for the keys and the choices in a JSON column
Names = Mapping[type[models.Model], Mapping[int, str]]


@dataclass(frozen=True)
class Change:
    label: str
    old: str
    new: str


@dataclass(frozen=True)
class Told:
    entry: AuditEntry
    kind: str
    record_name: str
    changes: list[Change]

    @property
    def through(self) -> str:
        return ": ".join(filter(None, [self.entry.get_via_display(), self.entry.via_name]))


class MethodNames:
    """Puts designations for methods' keys. A derived method is called what it was called at the time."""

    @cached_property
    def versions(self) -> list[DerivedMethod]:
        return list(DerivedMethod.objects.defer("limits").order_by("version"))

    def named(self, values: dict[str, Any], at: datetime) -> dict[str, Any]:
        return values | {column: self._name(values[column], at) for column in METHOD_COLUMNS & set(values)}

    def _name(self, key: Any, at: datetime) -> Any:
        if isinstance(key, list):
            return [self._name(each, at) for each in key]
        if not key or not isinstance(key, str):
            return key
        if key in METHODS:
            return METHODS[key].designation
        known = [each.designation for each in self.versions if each.key == key and each.created_at <= at]
        return known[-1] if known else key


def with_digits(entries: QuerySet[AuditEntry]) -> QuerySet[AuditEntry]:
    """Fetch the values as text: read as floats, 1.0400 would lose its zeros."""
    return entries.defer("old_values", "new_values").annotate(
        old_text=Cast("old_values", TextField()), new_text=Cast("new_values", TextField())
    )


def values_of(entry: Any) -> tuple[dict[str, Any], dict[str, Any]]:
    """The old and the new values of an entry fetched `with_digits`."""
    return json.loads(entry.old_text, parse_float=Decimal), json.loads(entry.new_text, parse_float=Decimal)


def tell(entries: Iterable[AuditEntry]) -> list[Told]:
    """For entries fetched `with_digits`. Costs one query for each kind of record that they mention."""
    read = [(entry, tracked_tables().get(entry.table_name), *values_of(entry)) for entry in entries]
    mentioned: dict[Any, set[int]] = defaultdict(set)
    for entry, table, old, new in read:
        if table:
            mentioned[table.model].add(entry.record_id)
            for column, value in (*old.items(), *new.items()):
                if column in table.fields and table.fields[column].is_relation and isinstance(value, int):
                    mentioned[table.fields[column].related_model].add(value)
    names = {model: _names(model, ids) for model, ids in mentioned.items()}
    methods = MethodNames()
    return [
        Told(
            entry,
            table.label,
            _name(names, table.model, entry.record_id),
            list(_changes(table, methods.named(old, entry.at), methods.named(new, entry.at), names)),
        )
        if table
        else Told(entry, entry.table_name, f"#{entry.record_id}", [])
        for entry, table, old, new in read
    ]


def _bulky(model: Any) -> list[str]:
    kinds = models.BinaryField | models.JSONField
    return [field.name for field in model._meta.concrete_fields if isinstance(field, kinds)]


def _names(model: Any, ids: set[int]) -> dict[int, str]:
    """A record's name often quotes its parent's, so parents are fetched with it."""
    records = model._base_manager.filter(pk__in=ids).defer(*_bulky(model))
    for parent in (field for field in model._meta.concrete_fields if field.is_relation):
        left_out = [f"{parent.name}__{name}" for name in _bulky(parent.related_model)]
        records = records.select_related(parent.name).defer(*left_out)
    return {record.pk: str(record) for record in records}


def _name(names: Names, model: Any, pk: int) -> str:
    return names.get(model, {}).get(pk) or f"#{pk}"


def _changes(table: TrackedTable, old: dict[str, Any], new: dict[str, Any], names: Names) -> Iterator[Change]:
    catalogues = getattr(table.model, "catalogues", {})
    vocabularies = getattr(table.model, "vocabularies", {})
    tellers = getattr(table.model, "tellers", {})
    untold = (*UNTOLD, *getattr(table.model, "untold", ()))
    for column in [
        *(name for name in table.fields if name in new),
        *(name for name in new if name not in table.fields),
    ]:
        field, was, is_now = table.fields.get(column), old.get(column), new[column]
        label = _heading(field.verbose_name) if field else column
        if column in table.audited.digested:
            yield Change(label, "", _("changed") if old else _("stored"))
        elif column in tellers and (was or is_now):
            yield Change(label, *("; ".join(map(tellers[column], items or ())) for items in (was, is_now)))
        elif column in vocabularies:
            yield from _worded_changes(label, vocabularies[column], was or {}, is_now or {})
        elif isinstance(was or {}, dict) and isinstance(is_now or {}, dict) and (was or is_now):
            yield from _keyed_changes(label, catalogues.get(column), was or {}, is_now or {})
        elif old or (column not in untold and is_now not in ("", [], {})):
            yield Change(label, _shown(field, was, names), _shown(field, is_now, names))


def _keyed_changes(label: str, catalogue: Any, old: dict[str, Any], new: dict[str, Any]) -> Iterator[Change]:
    """A value that was given again in another unit is one change, not two."""
    known = catalogue.by_key if catalogue else {}
    for entry in catalogue.entries if catalogue else ():
        was, is_now = (
            "; ".join(entry.shown(key, values[key]) for key in entry.spellings if key in values)
            for values in (old, new)
        )
        if was != is_now:
            yield Change(_heading(entry.label), was, is_now)
    for key in old | new:
        if key not in known and (was := _plain(old.get(key))) != (is_now := _plain(new.get(key))):
            yield Change(f"{label}: {key}", was, is_now)


def _worded_changes(
    label: str, words: Vocabulary, old: dict[str, Any], new: dict[str, Any]
) -> Iterator[Change]:
    for key in old | new:
        was, is_now = (_worded(words, values.get(key)) for values in (old, new))
        if was != is_now:
            yield Change(f"{label}: {words.get(key, key)}", was, is_now)


def _worded(words: Vocabulary, value: Any) -> str:
    if isinstance(value, dict) and "kind" in value:
        particulars = ", ".join(filter(None, [value.get("detail"), value.get("determined_on")]))
        return ": ".join(filter(None, [_worded(words, value["kind"]), particulars]))
    if isinstance(value, Decimal):
        return format_number(Decimal(f"{float(value):.{CALCULATED_DIGITS}g}"))
    return str(words.get(value, value)) if isinstance(value, str) else _plain(value)


def _heading(label: object) -> str:
    """A Greek symbol keeps its case: θ is not Θ."""
    text = str(label)
    return text if "α" <= text[:1] <= "ω" else capfirst(text)


def _shown(field: Any, value: Any, names: Names) -> str:
    if field is None or value is None:
        return _plain(value)
    if field.is_relation:
        return _name(names, field.related_model, value)
    if hasattr(field, "base_field"):
        return ", ".join(_shown(field.base_field, each, names) for each in value)
    if field.choices:
        return str(dict(field.flatchoices).get(value, value))
    if isinstance(field, models.FloatField) and isinstance(value, Decimal):
        return format_number(Decimal(f"{float(value):.{CALCULATED_DIGITS}g}"))
    if isinstance(field, models.DateTimeField):
        return formats.date_format(timezone.localtime(datetime.fromisoformat(value)), "DATETIME_FORMAT")
    if isinstance(field, models.DateField):
        return formats.date_format(date.fromisoformat(value))
    return _plain(value)


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, Decimal):
        return format_number(value)
    if isinstance(value, dict):
        value = [f"{key}: {text}" for key, inner in value.items() if (text := _plain(inner))]
    if isinstance(value, list):
        return Truncator("; ".join(map(_plain, value))).chars(LONGEST_STRUCTURE)
    return "" if value is None else str(value)
