"""Many rows of one model, sent as JSON. Django's `bulk_create` and `bulk_update` work cell by cell, which
takes longer than the database does, and all the while others wait for the rows that are locked."""

import json
from collections.abc import Sequence
from typing import Any

from django.db import connection, models

ROWS_PER_STATEMENT = 1000


def insert_all(records: Sequence[models.Model]) -> None:
    """Store new records, and give each an id unless all have one. What they refer to must have its id."""
    for start in range(0, len(records), ROWS_PER_STATEMENT):
        some, meta = records[start : start + ROWS_PER_STATEMENT], records[0]._meta
        columns = [field.attname for field in meta.concrete_fields if some[0].pk or not field.primary_key]
        table, names = _quoted(meta.db_table), ", ".join(map(_quoted, columns))
        with connection.cursor() as cursor:
            cursor.execute(
                f"INSERT INTO {table} ({names}) "
                f"SELECT {names} FROM json_populate_recordset(NULL::{table}, %s) RETURNING id",
                [_as_json(some, columns)],
            )
            for record, (pk,) in zip(some, cursor.fetchall(), strict=True):
                record.pk, record._state.adding, record._state.db = pk, False, connection.alias


def reserve_ids(records: Sequence[models.Model]) -> None:
    """Other rows can then refer to these before they are inserted: the commit checks references."""
    if records:
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s) ORDER BY 1",
                [_quoted(records[0]._meta.db_table), len(records)],
            )
            for record, (pk,) in zip(records, cursor.fetchall(), strict=True):
                record.pk = pk


def check_references(model: type[models.Model], *, except_to: type[models.Model]) -> None:
    """Check the model's foreign keys now, so that the commit has less to do while others wait for it."""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT conname FROM pg_constraint "
            "WHERE contype = 'f' AND conrelid = %s::regclass AND confrelid <> %s::regclass",
            [_quoted(each._meta.db_table) for each in (model, except_to)],
        )
        names = ", ".join(_quoted(name) for (name,) in cursor.fetchall())
        cursor.execute(f"SET CONSTRAINTS {names} IMMEDIATE")
        cursor.execute(f"SET CONSTRAINTS {names} DEFERRED")


def update_all(records: Sequence[models.Model], *columns: str) -> None:
    for start in range(0, len(records), ROWS_PER_STATEMENT):
        table = _quoted(records[0]._meta.db_table)
        assignments = ", ".join(f"{_quoted(column)} = given.{_quoted(column)}" for column in columns)
        with connection.cursor() as cursor:
            cursor.execute(
                f"UPDATE {table} SET {assignments} "
                f"FROM json_populate_recordset(NULL::{table}, %s) given WHERE {table}.id = given.id",
                [_as_json(records[start : start + ROWS_PER_STATEMENT], ["id", *columns])],
            )


def _quoted(name: str) -> str:
    return connection.ops.quote_name(name)


def _as_json(records: Sequence[Any], columns: Sequence[str]) -> str:
    return json.dumps([{name: getattr(record, name) for name in columns} for record in records], default=str)
