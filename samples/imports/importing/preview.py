"""What was understood of a file, as the JSON that its page and the API show."""

from collections.abc import Iterable
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Hints, Problem, Table, UnreadableFile, match_columns
from samples.imports.fields import FIELDS

from .job import Job

SHOWN_ROWS = 8
KEPT_PROBLEMS = 10_000
CHART_POINTS = 300
SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar", " ": "spaces", "  ": "spaces", "": ""}


def of_table(table: Table, kind: str, hints: Hints) -> dict[str, Any]:
    """What is known even of a file that is then refused, so that a person can correct the reading."""
    try:
        columns = match_columns(table.headings, FIELDS.get(kind, ()), hints.columns)
    except UnreadableFile:
        columns = match_columns(table.headings, FIELDS.get(kind, ()), {})
    is_a_guess = kind == "trace" and table.header and not any(column.field for column in columns)
    return {
        "kind": kind,
        "encoding": table.grid.encoding,
        "separator": SEPARATORS.get(table.grid.separator, table.grid.separator),
        "sheet": table.grid.sheet,
        "header_row": table.header.line if table.header else None,
        "row_count": len(table.rows),
        "notes": [_("The headings were not recognised, so the file was tried as a trace.")]
        if is_a_guess
        else [],
        "columns": [] if kind == "parr" else _columns(table, columns),
    }


def of_refusal(error: UnreadableFile) -> dict[str, Any]:
    question = (
        {"hint": error.hint, "choices": list(error.choices)} if isinstance(error, AmbiguousFile) else None
    )
    return {**of_message(str(error)), "question": question}


def of_message(message: str) -> dict[str, Any]:
    return of_problems([Problem(None, "", message)])


def of_problems(problems: list[Problem]) -> dict[str, Any]:
    shown = sorted(problems, key=lambda problem: problem.line or 0)[:KEPT_PROBLEMS]
    return {
        "problem_count": len(problems),
        "problems": [{"row": p.line, "column": p.column, "message": p.message} for p in shown],
    }


def of_job(job: Job) -> dict[str, Any]:
    contents = job.contents
    rows = [(row.line, row.values) for row in contents.records.rows[:SHOWN_ROWS]]
    preview = {
        **of_problems(contents.records.problems + job.problems),
        "notes": contents.notes,
        "counts": job.counts(),
        "rows": [_row(job, line, values) for line, values in ([(0, {})] if contents.trace else rows)],
    }
    if contents.kind != "parr":
        preview["columns"] = _columns(contents.table, contents.columns)
    if trace := contents.trace:
        preview["reading_count"] = len(trace.readings)
        preview["units"] = {"time": trace.time_unit, "temperature": trace.temperature_unit}
        preview["readings"] = trace.readings[:: 1 + len(trace.readings) // CHART_POINTS]
    return preview


def _row(job: Job, line: int, values: dict[str, Any]) -> dict[str, Any]:
    outcome, record = job.outcomes.get(line, ("problem", None))
    shown = {key: _spelled(value) for key, value in values.items() if not isinstance(value, dict | list)}
    return {"row": line or None, "outcome": outcome, "record": record, "values": shown}


def with_records_named(preview: dict[str, Any]) -> dict[str, Any]:
    """Last of all, since a draft gets its number and its page only when it is stored."""
    rows = [row | _named(row["record"]) for row in preview.get("rows", [])]
    return preview | {"rows": rows}


def _named(record: Any) -> dict[str, str]:
    sample = getattr(record, "sample", record)
    if record is None or not sample.pk:
        return {"record": sample.customer_reference if sample else "", "url": ""}
    return {"record": str(record), "url": (record if record.pk else sample).get_absolute_url()}


def _spelled(value: Decimal | date | str) -> str:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value.isoformat(" ") if isinstance(value, datetime) else str(value)[:300]


def _columns(table: Table, columns: Iterable[Column]) -> list[dict[str, Any]]:
    return [
        {
            "number": column.index + 1,
            "heading": column.heading[:300],
            "field": column.field.name if column.field else "",
            "unit": column.unit.symbol if column.unit else "",
            "examples": [row.cell(column.index)[:40] for row in table.rows[:3]],
        }
        for column in columns
    ]
