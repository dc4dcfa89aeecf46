from collections.abc import Iterator
from typing import Any

from django.db import connection

LAST_ID_GIVEN = (
    "coalesce(pg_sequence_last_value(pg_get_serial_sequence('lab_auditentry', 'id')::regclass), 0)"
)


def rows(query: str, *parameters: Any) -> list[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(query, parameters or None)
        return cursor.fetchall()


def streamed(query: str, *parameters: Any, at_once: int) -> Iterator[tuple[Any, ...]]:
    """Holds only `at_once` rows in memory, however many there are."""
    with connection.chunked_cursor() as cursor:
        cursor.execute(query, parameters or None)
        while batch := cursor.fetchmany(at_once):
            yield from batch
