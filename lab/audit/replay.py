"""Replaying each record's history, to see whether it leads to the record as it is."""

import json
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from django.db import connection
from django.utils.translation import gettext as _

from .columns import UNKNOWN, ColumnHistory, column_history
from .sql import streamed
from .tracked import BOOKKEEPING, TrackedTable

# Digits are compared as written, since 1.04 and 1.040 are different observations. As bytes they
# equal no text, and no true or false either.
_parse = json.JSONDecoder(parse_float=str.encode, parse_int=str.encode).decode


def record_problems(table: TrackedTable) -> Iterator[str]:
    columns = column_history(table.model)
    for record_id, found in groupby(_records_with_entries(table), key=lambda row: row[0]):
        if problem := _replay(table, columns, found):
            yield f"{table.label} {record_id} ({table.name}): {problem}"


def _records_with_entries(table: TrackedTable) -> Iterator[tuple[Any, ...]]:
    """Each record's entries in order, then the record itself.

    Its image is built here, not by the trigger's function, which could have been replaced.
    """
    image = "to_jsonb(record) - %s::text[]"
    for column in table.audited.digested:
        text = f"nullif(to_jsonb(record.{connection.ops.quote_name(column)}), 'null')::text"
        digest = f"'sha256:' || encode(sha256(convert_to({text}, 'UTF8')), 'hex')"
        image += f" || jsonb_build_object('{column}', {digest})"
    query = f"""
        (SELECT record_id, id, action, old_values::text, new_values::text FROM lab_auditentry
            WHERE table_name = %s ORDER BY record_id, id)
        UNION ALL
        (SELECT id, NULL::bigint, NULL::text, NULL::text, ({image})::text
            FROM {connection.ops.quote_name(table.name)} record ORDER BY id)
        ORDER BY 1, 2 NULLS LAST
    """
    return streamed(query, table.name, [*BOOKKEEPING, *table.audited.ignored], at_once=500)


def _replay(table: TrackedTable, columns: ColumnHistory, found: Iterable[tuple[Any, ...]]) -> str | None:
    state: dict[str, Any] | None = None
    for _record_id, entry_id, action, old_text, new_text in found:
        new = _values(new_text, columns)
        if entry_id is None:
            if state is None:
                return _("it has no history.")
            if differing := _differing(table, columns, state, new, table.fields):
                return _("it no longer matches its history in %(columns)s.") % {
                    "columns": ", ".join(differing)
                }
            return None
        if state is None and action == "insert":
            state = new
            continue
        old = _values(old_text, columns)
        follows = state is not None and action == "update" and old.keys() == new.keys() and old != new
        if state is None or not follows or _differing(table, columns, state, old, old):
            return _("entry %(entry)s does not follow from the entries before it.") % {"entry": entry_id}
        state |= new
    return _("it has a history, but the record was deleted.")


def _values(text: str, columns: ColumnHistory) -> dict[str, Any]:
    values = _parse(text)
    if not isinstance(values, dict):
        return {}
    if columns.renamed_to:
        return {columns.renamed_to.get(column) or column: value for column, value in values.items()}
    return values


def _differing(
    table: TrackedTable,
    columns: ColumnHistory,
    state: dict[str, Any],
    seen: dict[str, Any],
    names: Iterable[str],
) -> list[str]:
    """Columns that have been dropped since do not count, nor those that a migration filled."""
    return [
        name
        for name in names
        if state.get(name) != seen.get(name)
        and name in table.fields
        and (name in state or not _was_filled(table, columns, name, seen.get(name)))
    ]


def _was_filled(table: TrackedTable, columns: ColumnHistory, name: str, value: Any) -> bool:
    filling = columns.filled_with.get(name)
    if filling is None:
        return False
    return filling is UNKNOWN or name in table.audited.digested or _parse(filling) == value
