"""What PostgreSQL says the database holds. No model is involved, so this suits any version's schema."""

import contextlib
from collections.abc import Iterator
from typing import Any

from django.db import connection
from psycopg import sql

MIGRATIONS_TABLE = "django_migrations"


def rows(query: str | sql.Composable, *parameters: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(query if isinstance(query, str) else query.as_string(), parameters or None)
        return cursor.fetchall() if cursor.description else []


def tables() -> dict[str, list[str]]:
    """Every table, with the columns that are stored rather than generated."""
    return dict(
        rows("""
            SELECT relname, array_agg(attname::text ORDER BY attnum)
            FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
            WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r'
                AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
            GROUP BY relname ORDER BY relname
        """)
    )


def sequences() -> dict[str, int | None]:
    """The last number that each sequence gave out.

    One that feeds a column goes by "table.column", because its own name depends on its history.
    """
    return {label: last for label, _, last in _sequences()}


def set_sequences(lasts: dict[str, int | None]) -> None:
    for label, oid, _ in _sequences():
        if (last := lasts.get(label)) is not None:
            rows("SELECT setval(%s::oid::regclass, %s)", oid, last)


def _sequences() -> list[tuple[Any, ...]]:
    return rows("""
        SELECT coalesce(owner.relname || '.' || attname, counter.relname::text), counter.oid,
            pg_sequence_last_value(counter.oid)
        FROM pg_class counter
        LEFT JOIN pg_depend ON classid = 'pg_class'::regclass AND objid = counter.oid AND refobjsubid > 0
        LEFT JOIN pg_class owner ON owner.oid = refobjid
        LEFT JOIN pg_attribute ON attrelid = refobjid AND attnum = refobjsubid
        WHERE counter.relnamespace = quote_ident(current_schema())::regnamespace AND counter.relkind = 'S'
    """)


def has_rows(table: str) -> bool:
    return bool(rows(sql.SQL("SELECT 1 FROM {} LIMIT 1").format(sql.Identifier(table))))


def count_rows(table: str) -> int:
    return rows(sql.SQL("SELECT count(*) FROM {}").format(sql.Identifier(table)))[0][0]


@contextlib.contextmanager
def triggers_off() -> Iterator[None]:
    """For the tables' owner, inside a transaction. Foreign keys are still checked, at the end."""
    modes = {"O": "ENABLE", "A": "ENABLE ALWAYS", "R": "ENABLE REPLICA"}
    triggers = rows("""
        SELECT relname, tgname, tgenabled FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
        WHERE relnamespace = quote_ident(current_schema())::regnamespace
            AND NOT tgisinternal AND tgenabled <> 'D'
    """)
    alter = sql.SQL("ALTER TABLE {} {} TRIGGER {}")
    connection.check_constraints()  # a table with checks outstanding cannot be altered
    for table, name, _ in triggers:
        rows(alter.format(sql.Identifier(table), sql.SQL("DISABLE"), sql.Identifier(name)))
    yield
    connection.check_constraints()
    for table, name, mode in triggers:
        rows(alter.format(sql.Identifier(table), sql.SQL(modes[mode]), sql.Identifier(name)))
