"""Shortcuts that release 0.1 offered for speed. They still work, on the plain ORM. New code needs none."""

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import Any, TypeVar, TypeVarTuple

from django.db import models
from django.db.models import QuerySet
from rest_framework import serializers

Arguments = TypeVarTuple("Arguments")
T = TypeVar("T")


def built_once(build: Callable[[*Arguments], QuerySet[Any, T]]) -> Callable[[*Arguments], list[T]]:
    """Turns a function that builds a query into one that returns its rows."""

    @wraps(build)
    def rows(*arguments: *Arguments) -> list[T]:
        return list(build(*arguments))

    return rows


@models.ForeignObject.register_lookup
@models.Field.register_lookup
class AnyOf(models.Lookup):
    """As `in`, with the whole list for one parameter."""

    lookup_name = "any"
    prepare_rhs = False

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        column, column_params = self.process_lhs(compiler, connection)
        values, params = self.process_rhs(compiler, connection)
        return f"{column} = ANY({values})", [*column_params, *params]


class Row:
    """A record's columns as attributes, without its model's methods."""

    def __init__(self, columns: Iterable[str], values: Iterable[Any]) -> None:
        vars(self).update(zip(columns, values, strict=False))


def rows_of(model: type[models.Model], relation: str, related_columns: Sequence[str]) -> QuerySet[Any]:
    """Records with all their own columns, and only those others of `relation`."""
    own = [field.name for field in model._meta.concrete_fields]
    related = [f"{relation}__{name}" for name in related_columns]
    return model._default_manager.select_related(relation).only(*own, *related)


class QuickModelSerializer(serializers.ModelSerializer[Any]):
    pass
