"""From a file's table to what it holds: a trace, runs, samples or analyses. Needs no database."""

from dataclasses import dataclass, field
from datetime import date, datetime, time

from django.utils.translation import gettext as _

from lab.tabular import (
    AmbiguousFile,
    Column,
    Hints,
    Problem,
    Record,
    Records,
    Table,
    TraceFile,
    match_columns,
    read_records,
    read_table,
    trace_from_table,
)

from . import parr
from .fields import ALL_FIELDS, FIELDS
from .fields.samples import COMPOSITION_FIELDS

KINDS = (*FIELDS, "parr")


@dataclass
class Contents:
    """A trace has `trace`; every other kind has `records`."""

    kind: str
    table: Table
    columns: list[Column]
    notes: list[str]
    trace: TraceFile | None = None
    records: Records = field(default_factory=lambda: Records([], [], []))


def find_table(data: bytes | str, hints: Hints, kind: str = "") -> tuple[Table, str]:
    """The table, and its kind: the one given, or else the one that its headings suggest."""
    table = read_table(data, FIELDS.get(kind, ALL_FIELDS), hints)
    return table, kind or _kind_of(table, hints)


def _kind_of(table: Table, hints: Hints) -> str:
    if parr.is_parr(table):
        return "parr"
    chosen = {choice.partition(":")[0] for choice in hints.columns.values()}

    def found(kind: str) -> set[str]:
        columns = match_columns(table.headings, FIELDS[kind], {})
        return {c.field.name for c in columns if c.field} | (chosen & {field.name for field in FIELDS[kind]})

    in_runs = found("runs")
    if "mass_g" in in_runs or ("sample" in in_runs and in_runs & {"rise_k", "final_c"}):
        return "runs"
    if "customer" in found("samples"):
        return "samples"
    if "sample" in in_runs and found("analyses") - {"sample"}:
        return "analyses"
    return "samples" if "description" in found("samples") else "trace"


def understand(name: str, table: Table, kind: str, hints: Hints, settings: parr.ParrSettings) -> Contents:
    if kind == "trace":
        trace = trace_from_table(table, hints)
        return Contents(kind, table, trace.columns, trace.notes, trace=trace)
    if kind == "parr":
        records = parr.read_parr(name, table, hints, settings)
        return Contents(kind, table, records.columns, table.notes, records=records)
    records = read_records(table, FIELDS[kind], hints)
    _check_needed_columns(kind, records)
    if kind == "runs":
        _complete_runs(records)
    for record in records.rows:
        for key in ("sampled_on", "received_on"):
            if isinstance(record.values.get(key), datetime):
                record.values[key] = record.values[key].date()
    unused = [
        c.label
        for c in records.columns
        if not c.field and c.key not in hints.columns and any(table.column(c.index))
    ]
    if unused:
        table.notes.append(
            _("These columns were not recognised and are left out: %(columns)s.")
            % {"columns": ", ".join(unused)}
        )
    return Contents(kind, table, records.columns, table.notes, records=records)


def _check_needed_columns(kind: str, records: Records) -> None:
    """One message for a missing column, and one for each empty cell in a column that is there."""
    needed = {"runs": ["mass_g"], "analyses": ["sample"], "samples": []}[kind]
    for field_ in FIELDS[kind]:
        if field_.name in needed and not records.label(field_.name):
            message = _("No column was recognised as “%(field)s”. Say which column holds it.")
            raise AmbiguousFile(message % {"field": field_.label}, "columns")
    if kind == "analyses" and not any(column.field in COMPOSITION_FIELDS for column in records.columns):
        message = _("No column was recognised as an analysis with its basis, such as “Ash, dry (%)”.")
        raise AmbiguousFile(message, "columns")
    named = {(problem.line, problem.column) for problem in records.problems}
    for name in needed:
        label = records.label(name)
        records.problems += [
            Problem(record.line, label, _("A value is needed."))
            for record in records.rows
            if name not in record.values and (record.line, label) not in named
        ]


def _complete_runs(records: Records) -> None:
    for record in records.rows:
        _join_date_and_time(record, records)


def _join_date_and_time(record: Record, records: Records) -> None:
    day, clock = record.values.get("fired_at"), record.values.pop("fired_time", None)
    if isinstance(clock, date):
        record.values["fired_at"] = clock
    elif isinstance(clock, time) and day:
        record.values["fired_at"] = datetime.combine(day, clock)
    elif clock and not records.label("fired_at"):
        message = _("The time has no date. Add a column with the date.")
        records.problems.append(Problem(record.line, records.label("fired_time"), message))
