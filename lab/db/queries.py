"""Queries that are built once, for the paths where building one takes longer than answering it."""

import copy
from collections.abc import Callable
from functools import cache, wraps
from typing import Any, TypeVar, TypeVarTuple

from django.db import connection, models
from django.db.models import QuerySet

Arguments = TypeVarTuple("Arguments")
Row = TypeVar("Row")


def built_once(build: Callable[[*Arguments], QuerySet[Any, Row]]) -> Callable[[*Arguments], list[Row]]:
    """Turn a function that builds a query into one that returns its rows. Only the SQL is kept, no rows.

    `build` runs a single time, with a placeholder for each argument. So it may only hand its arguments to
    lookups, a list to `__any`, and must not read the clock, the time zone or anything else that changes.
    Arguments reach the database as they are, without a field's conversion: pass ids, not records.
    """

    @cache
    def compiled(count: int) -> tuple[QuerySet[Any, Row], Any, str, tuple[Any, ...]]:
        placeholders: Any = map(_Placeholder, range(count))
        queryset = build(*placeholders)
        compiler: Any = queryset.query.get_compiler(connection=connection)
        sql, params = compiler.as_sql()
        converters = compiler.get_converters([column for column, *_ in compiler.select[: compiler.col_count]])
        compiler.get_converters = lambda _columns: converters
        return queryset, compiler, sql, params

    @wraps(build)
    def rows(*arguments: *Arguments) -> list[Row]:
        built, compiler, sql, params = compiled(len(arguments))
        values = [arguments[each.place] if isinstance(each, _Placeholder) else each for each in params]
        # Copies, because threads share what was built.
        queryset: Any = built.all()
        compiler = copy.copy(compiler)
        compiler.as_sql = lambda: (sql, values)
        queryset.query.get_compiler = lambda *_args, **_kwargs: compiler
        return list(queryset)

    return rows


class _Placeholder(models.Expression):
    def __init__(self, place: int) -> None:
        super().__init__(output_field=models.Field())
        self.place = place

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        return "%s", [self]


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
