"""From a file's table to what it holds: a trace, runs, samples, analyses or weighings. Needs no database."""

from dataclasses import dataclass, field, replace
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
from lab.tabular.cells import heads_statistics
from lab.tabular.fields import choice_for

from . import parr, rows
from .composition import complete_analyses, is_of_one_sample, with_basis_stated
from .dishes import complete_weighings, with_heatings_numbered
from .fields import ALL_FIELDS, FIELD_NAMED, FIELDS
from .fields.samples import ANALYSIS_COLUMNS
from .kinds import kind_of_table, with_sample_named
from .reshaping import reshaped
from .run_results import check_runs, without_means

KINDS = (*FIELDS, "parr")
NEEDED = {"runs": ["mass_g"], "analyses": ["sample"], "samples": [], "weighings": ["empty_g"]}


@dataclass
class Contents:
    """A trace has `trace`; every other kind has `records`. The file can be imported with `questions` open."""

    kind: str
    table: Table
    columns: list[Column]
    notes: list[str]
    trace: TraceFile | None = None
    records: Records = field(default_factory=lambda: Records([], [], []))
    questions: list[AmbiguousFile] = field(default_factory=list)


def find_table(data: bytes | str, hints: Hints, kind: str = "") -> tuple[Table, str]:
    """The table, and its kind: the one given, or else the one recognised, or else none."""
    table = read_table(data, FIELDS.get(kind, ALL_FIELDS), hints)
    if kind != "parr" and not parr.is_parr(table):
        table = reshaped(table, hints)
    return table, kind or kind_of_table(table, hints)


def understand(name: str, table: Table, kind: str, hints: Hints, settings: parr.ParrSettings) -> Contents:
    if not kind:
        message = _(
            "The table was not recognised. Its headings are not those of runs, samples, analyses or "
            "weighings, "
            "and it has no rising time with a temperature in the shape of a trace. Say what its columns hold."
        )
        raise AmbiguousFile(message, "columns")
    if kind == "trace":
        trace = trace_from_table(table, hints)
        return Contents(kind, table, trace.columns, trace.notes, trace=trace)
    if kind == "parr":
        records = parr.read_parr(name, table, hints, settings)
        return Contents(kind, table, records.columns, table.notes, records=records)
    return _understand_table(replace(table, rows=list(table.rows), notes=list(table.notes)), kind, hints)


def _understand_table(table: Table, kind: str, hints: Hints) -> Contents:
    table.require_sure_headings(hints)
    hints = with_sample_named(table, kind, hints)
    recognised = match_columns(table.headings, FIELDS[kind], hints.columns)
    completed, questions = with_basis_stated(table, recognised, hints)
    if kind == "runs":
        completed = without_means(recognised, hints)
    if kind == "weighings":
        completed = with_heatings_numbered(table, recognised, hints)
    columns = match_columns(table.headings, FIELDS[kind], completed.columns)
    if kind == "analyses" and not any(c.field and c.field.name in ANALYSIS_COLUMNS for c in columns):
        message = _("No column was recognised as an analysis with its basis, such as “Ash, dry (%)”.")
        raise questions[0] if questions else AmbiguousFile(message, "columns")
    unit_columns = rows.apply_units_of_rows(table, columns)
    problems, about_rows = _prepare_rows(table, kind, columns, hints)
    records = read_records(table, FIELDS[kind], completed)
    records.problems += problems
    _check_needed_columns(kind, records)
    if kind == "runs":
        for record in records.rows:
            _join_date_and_time(record, records)
        questions += check_runs(table, records, hints)
    elif kind == "weighings":
        questions = complete_weighings(table, records, hints)
    else:
        questions += complete_analyses(table, records, hints)
    for record in records.rows:
        for key in ("sampled_on", "received_on", "due_on"):
            if isinstance(record.values.get(key), datetime):
                record.values[key] = record.values[key].date()
    questions += about_rows
    unread = [column for column in records.columns if column not in unit_columns]
    table.notes += _left_out(table, unread, hints, " ".join(map(str, questions)))
    return Contents(kind, table, records.columns, table.notes, records=records, questions=questions)


def _prepare_rows(
    table: Table, kind: str, columns: list[Column], hints: Hints
) -> tuple[list[Problem], list[AmbiguousFile]]:
    found = {column.field.name: column for column in columns if column.field}
    named = found.get("sample")
    names_once = named is not None and rows.is_written_once(table, named)
    rows.leave_out_unused_rows(table, kind, columns)
    problems = list(rows.fill_merged_cells(table, kind, columns))
    if named:
        rows.keep_names_of_rows_left_out(table, named)
        rows.leave_out_group_titles(table, kind, named)
    questions = rows.repeat_names(table, named, names_once, hints.unnamed_rows) if named else []
    if "fired_at" in found:
        rows.repeat_days(table, found["fired_at"])
    rows.keep_only_figures(table, columns)
    return problems, questions


def _left_out(table: Table, columns: list[Column], hints: Hints, questions: str) -> list[str]:
    """Every column that is not read, unless a person left it out or a question names it."""
    unused = [
        column
        for column in columns
        if not column.field and choice_for(column.index, column.heading, hints.columns) is None
        if not (column.heading and column.label in questions)
    ]
    statistics = [column for column in unused if heads_statistics(column.heading)]
    notes = table.unused_columns_note(column for column in unused if column not in statistics)
    if statistics:
        note = _("These columns look like statistics, and are left out: %(columns)s.")
        notes.append(note % {"columns": ", ".join(column.label for column in statistics)})
    return notes


def _check_needed_columns(kind: str, records: Records) -> None:
    """One message for a missing column, and one for each empty cell in a column that is there."""
    named = {(problem.line, problem.column) for problem in records.problems}
    for name in () if kind == "analyses" and is_of_one_sample(records) else NEEDED[kind]:
        if not (label := records.label(name)):
            message = _("No column was recognised as “%(field)s”. Say which column holds it.")
            raise AmbiguousFile(message % {"field": FIELD_NAMED[name].label}, "columns")
        records.problems += [
            Problem(record.line, label, _("A value is needed."))
            for record in records.rows
            if name not in record.values and (record.line, label) not in named
        ]


def _join_date_and_time(record: Record, records: Records) -> None:
    day, clock = record.values.get("fired_at"), record.values.pop("fired_time", None)
    if isinstance(clock, date):
        record.values["fired_at"] = clock
    elif isinstance(clock, time) and day:
        record.values["fired_at"] = datetime.combine(day, clock)
    elif clock and not records.label("fired_at"):
        message = _("The time has no date. Add a column with the date.")
        records.problems.append(Problem(record.line, records.label("fired_time"), message))
