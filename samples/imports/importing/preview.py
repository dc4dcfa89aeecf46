"""What was understood of a file, as the JSON that its page and the API show."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from django.apps import apps
from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Hints, Problem, Table, UnreadableFile, match_columns
from samples.imports.fields import FIELDS
from samples.imports.kinds import columns_as
from samples.imports.proposals import propose

from .job import Job

SHOWN_ROWS = 8
KEPT_PROBLEMS = 10_000
CHART_POINTS = 300
SEPARATORS = {",": "comma", ";": "semicolon", "\t": "tab", "|": "bar", " ": "spaces", "  ": "spaces", "": ""}


def of_table(table: Table, kind: str, hints: Hints) -> dict[str, Any]:
    """What is known even of a file that is then refused, so that a person can correct the reading."""
    columns = columns_as(kind, table, hints) if kind in FIELDS else match_columns(table.headings, (), {})
    proposals = propose(table, kind, hints)
    return {
        **({"kind": kind} if kind else {}),
        "encoding": table.grid.encoding,
        "separator": SEPARATORS.get(table.grid.separator, table.grid.separator),
        "sheet": table.grid.sheet,
        "header_row": table.header.line if table.header else None,
        "row_count": len(table.rows),
        "notes": list(table.notes),
        "columns": [] if kind == "parr" else of_columns(table, columns, proposals),
    }


def of_refusal(error: UnreadableFile) -> dict[str, Any]:
    return {
        **of_message(str(error)),
        "question": of_question(error) if isinstance(error, AmbiguousFile) else None,
    }


def of_question(question: AmbiguousFile) -> dict[str, Any]:
    return {"hint": question.hint, "choices": list(question.choices), "message": str(question)}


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
        "open_questions": list(map(of_question, contents.questions)),
        "warnings": [{"message": text, "url": url} for text, url in job.warnings.items()],
        "bombs": [{"calorimeter": bomb.calorimeter.name, "bomb": bomb.name} for bomb in job.bombs],
        "counts": job.counts(),
        "rows": [_row(job, line, values) for line, values in ([(0, {})] if contents.trace else rows)],
    }
    if contents.kind != "parr":
        lacks_sample = "sample" in job.unstated
        proposed = propose(contents.table, contents.kind, job.hints) if lacks_sample else {}
        proposals = {index: choice for index, choice in proposed.items() if choice == "sample"}
        preview["columns"] = of_columns(contents.table, contents.columns, proposals)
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


def _named(record: Any) -> dict[str, Any]:
    """Without its address, for which the worker would have to load every view."""
    sample = getattr(record, "sample", record)
    if record is None or not sample.pk:
        return {"record": sample.customer_reference if sample else "", "url": ""}
    stored = record if record.pk else sample
    return {"record": str(record), "page_of": [stored._meta.label, stored.pk]}


def with_addresses(preview: dict[str, Any]) -> dict[str, Any]:
    """A stored preview, with the `url` of each row's record."""
    rows = [dict(row) for row in preview.get("rows", [])]
    for row in rows:
        if "page_of" in row:
            label, pk = row.pop("page_of")
            row["url"] = apps.get_model(label)(pk=pk).get_absolute_url()
    return preview | {"rows": rows} if rows else preview


def _spelled(value: Decimal | date | str | bool) -> str:
    if isinstance(value, bool):
        return _("Yes") if value else _("No")
    if isinstance(value, Decimal):
        return f"{value:f}"
    return value.isoformat(" ") if isinstance(value, datetime) else str(value)[:300]


def of_columns(
    table: Table, columns: Iterable[Column], proposals: Mapping[int, str] | None = None
) -> list[dict[str, Any]]:
    return [
        {
            "number": column.index + 1,
            "heading": column.heading[:300],
            "field": column.field.name if column.field else "",
            "unit": column.unit.symbol if column.unit else "",
            "examples": [row.cell(column.index)[:40] for row in table.rows[:3]],
            **({"proposal": proposals[column.index]} if proposals and column.index in proposals else {}),
            **({"is_unsure": True} if column.index in table.unsure_columns else {}),
        }
        for column in columns
    ]
