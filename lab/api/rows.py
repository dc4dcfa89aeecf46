"""Rows for a list that is asked for often. Making model objects of them would be a sixth of its time."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import orjson
from django.db.models import ExpressionWrapper, F, JSONField, Model, QuerySet, TextField
from django.db.models.query import ValuesListIterable


class Row:
    """A record's columns as attributes, without its model's methods."""

    def __init__(self, columns: Iterable[str], values: Iterable[Any]) -> None:
        self.__dict__ = dict(zip(columns, values, strict=False))


def rows_of(model: type[Model], relation: str, related_columns: Sequence[str]) -> QuerySet[Any]:
    """Each row has all the model's columns, and under `relation` a row of those others, or None."""
    fields = model._meta.concrete_fields
    own = [field.attname for field in fields]
    as_json = [field.attname for field in fields if isinstance(field, JSONField) and not field.null]
    link = own.index(f"{relation}_id")

    class Rows(ValuesListIterable):
        def __iter__(self) -> Iterator[Any]:
            for values in super().__iter__():
                row = Row(own, values)
                for name in as_json:
                    setattr(row, name, orjson.loads(getattr(row, name)))
                setattr(row, relation, values[link] and Row(related_columns, values[len(own) :]))
                yield row

    rows: Any = model._default_manager.values_list(
        *(ExpressionWrapper(F(name), TextField()) if name in as_json else name for name in own),
        *(f"{relation}__{name}" for name in related_columns),
    )
    rows._iterable_class = Rows
    return rows
