"""Django's `bulk_update` builds a CASE for every cell, which takes longer than calculating the cell."""

import json
from collections.abc import Sequence

from django.db import connection, models


def update_all(records: Sequence[models.Model], *columns: str) -> None:
    """Store these columns of records of one model, in one statement. Their values must be plain JSON."""
    if not records:
        return
    quote = connection.ops.quote_name
    table = quote(records[0]._meta.db_table)
    assignments = ", ".join(f"{quote(column)} = given.{quote(column)}" for column in columns)
    rows = {record.pk: {column: getattr(record, column) for column in ("id", *columns)} for record in records}
    with connection.cursor() as cursor:
        cursor.execute(
            f"UPDATE {table} SET {assignments} "
            f"FROM json_populate_recordset(NULL::{table}, %s) given WHERE {table}.id = given.id",
            [json.dumps(list(rows.values()))],
        )
