"""A table's rows as typed values, with every bad cell named."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from django.utils.translation import gettext as _

from .cells import is_formula_error
from .dates import CLOCK, DateReader, order_shown_by, read_time
from .errors import AmbiguousFile, BadCell, Problem, UnreadableFile, quoted
from .fields import Column, Field, match_columns
from .grid import Row
from .hints import NO_HINTS, Hints
from .layout import Table
from .limits import MAX_ROWS, too_many_rows
from .numbers import MARKS, WITH_UNIT, LessThan, NumberReader, mark_shown_by
from .units import find_unit, words

NOT_NUMBERS = ("text", "date", "clock")
NO_VALUE = {"-", "–", "—"}
ORDER_IN_HEADING = {"dd mm": "dmy", "tt mm": "dmy", "дд мм": "dmy", "mm dd": "mdy"}


@dataclass(frozen=True, slots=True)
class Record:
    """A row by field name: text, dates, and decimals in the field's first unit. Empty cells are absent."""

    line: int
    values: dict[str, Any]


@dataclass
class Records:
    """`rows` holds every row; the cells named in `problems` are missing from it."""

    columns: list[Column]
    rows: list[Record]
    problems: list[Problem]

    def label(self, field_name: str) -> str:
        """How a message names the column that holds a field."""
        return next((c.label for c in self.columns if c.field and c.field.name == field_name), "")


def read_records(table: Table, fields: Sequence[Field], hints: Hints = NO_HINTS) -> Records:
    if len(table.rows) > MAX_ROWS:
        raise too_many_rows()
    if not table.rows:
        raise UnreadableFile(_("The file has a header but no rows."))
    columns = match_columns(table.headings, fields, hints.columns)
    used = [column for column in columns if column.field and any(table.column(column.index))]
    used = [_with_unit_of_cells(table, column) for column in used]
    check_columns(used)
    records = Records(columns, [Record(row.line, {}) for row in table.rows], table.misaligned_rows())
    file_mark = decimal_mark(table, [c for c in used if c.field and c.field.dimension not in NOT_NUMBERS])
    file_order = order_shown_by(_cells(table, [c for c in used if c.field and c.field.dimension == "date"]))
    for column in used:
        assert column.field
        read = _reader(table, column, column.field, hints, file_mark, file_order)
        for row, record in zip(table.rows, records.rows, strict=True):
            if (cell := row.cell(column.index)) and cell not in NO_VALUE:
                try:
                    record.values[column.field.name] = read_cell(read, row, column)
                except BadCell as error:
                    records.problems.append(Problem(row.line, column.label, str(error)))
    _check_unnamed_units(table, used, records)
    records.problems.sort(key=lambda problem: problem.line or 0)
    return records


def read_cell(read: Callable[[str], Any], row: Row, column: Column) -> Any:
    try:
        return read(row.cell(column.index))
    except AmbiguousFile as error:
        message = str(Problem(row.line, column.label, str(error)))
        raise AmbiguousFile(message, error.hint, error.choices) from None


def check_columns(columns: Iterable[Column]) -> None:
    """Each field comes from one column, in a unit that is known."""
    seen: dict[Field, Column] = {}
    for column in columns:
        if not (field := column.field):
            continue
        about = {"column": column.label, "units": ", ".join(unit.symbol for unit in field.units)}
        if (first := seen.setdefault(field, column)) is not column:
            message = _("Columns %(first)s and %(column)s both look like “%(field)s”. Say which to use.")
            choices = [f"{each.place}={field.name}" for each in (first, column)]
            raise AmbiguousFile(
                message % {**about, "first": first.label, "field": field.label}, "columns", choices
            )
        if column.strange_unit:
            message = _("Column %(column)s is in %(unit)s, which is not one of: %(units)s.")
            raise AmbiguousFile(message % {**about, "unit": quoted(column.strange_unit)}, "columns")
        if field.needs_unit and not column.unit:
            raise which_unit(column, field)


def which_unit(column: Column, field: Field) -> AmbiguousFile:
    about = {"column": column.label, "units": ", ".join(unit.symbol for unit in field.units)}
    choices = [f"{column.place}={field.name}:{unit.symbol}" for unit in field.units]
    return AmbiguousFile(
        _("Column %(column)s names no unit. Say which: %(units)s.") % about, "columns", choices
    )


def _with_unit_of_cells(table: Table, column: Column) -> Column:
    """A heading needs no unit if every cell names its own."""
    assert column.field
    if column.unit or not column.field.units:
        return column
    units = []
    for cell in table.column(column.index):
        if cell and cell not in NO_VALUE:
            units.append((split := WITH_UNIT.fullmatch(cell)) and find_unit(column.field.dimension, split[2]))
            if not units[-1]:
                return column
    return replace(column, unit=units[0] or None) if units else column


def _check_unnamed_units(table: Table, columns: list[Column], records: Records) -> None:
    """Figures without a unit are read in the usual one, with a note, unless none of them fits it."""
    assumed = []
    for column in columns:
        if not (field := column.field) or not field.units or column.unit:
            continue
        figures = [value for row in records.rows if isinstance(value := row.values.get(field.name), Decimal)]
        if len(field.units) > 1 and field.possible and figures and min(figures) > field.possible[1]:
            raise which_unit(column, field)
        assumed.append(f"{column.label}: {field.units[0].symbol}")
    if assumed:
        note = _("These columns name no unit, and were read in the usual one: %(columns)s.")
        table.notes.append(note % {"columns": "; ".join(assumed)})


def decimal_mark(table: Table, columns: Sequence[Column]) -> str:
    """The mark that the figures prove. Failing that, commas between the cells mean points within them."""
    if shown := mark_shown_by(_cells(table, columns)):
        return shown
    has_commas = any("," in cell for cell in _cells(table, columns))
    return "." if table.grid.separator == "," and not has_commas else ""


def number_reader(table: Table, column: Column, field: Field, hints: Hints, file_mark: str) -> NumberReader:
    mark = mark_shown_by(table.column(column.index)) or MARKS.get(hints.decimal_mark) or file_mark
    return NumberReader(field.dimension, column.unit, mark, field.possible)


def _cells(table: Table, columns: Sequence[Column]) -> Iterable[str]:
    return (row.cell(column.index) for column in columns for row in table.rows)


def _reader(
    table: Table, column: Column, field: Field, hints: Hints, file_mark: str, file_order: str
) -> Callable[[str], Any]:
    match field.dimension:
        case "text" if field.meaning:
            return field.meaning
        case "text":
            return lambda cell: _text(cell, table.grid.rival_encodings)
        case "date" | "clock":
            heading = " ".join(words(column.heading))
            named = next((order for sign, order in ORDER_IN_HEADING.items() if sign in heading), "")
            read = DateReader(
                hints.date_order or named or order_shown_by(table.column(column.index)) or file_order
            )
            if field.dimension == "date":
                return read
            return lambda cell: read_time(cell) if CLOCK.match(cell) else read(cell)
    read_number = number_reader(table, column, field, hints, file_mark)
    if field.allows_less_than:
        return lambda cell: LessThan(read_number(cell[1:].strip())) if cell[0] in "<＜" else read_number(cell)
    return read_number


def _text(cell: str, rival_encodings: tuple[str, ...]) -> str:
    if is_formula_error(cell):
        raise BadCell(_("%(value)s is the error of a formula.") % {"value": quoted(cell)})
    if rival_encodings and not cell.isascii():
        raise AmbiguousFile(
            _("The file does not show its encoding, so %(value)s may be misspelled. Say which: %(choices)s.")
            % {"value": quoted(cell), "choices": ", ".join(rival_encodings)},
            "encoding",
            rival_encodings,
        )
    # Spreadsheets and our own exports put an apostrophe before text that would pass for a formula.
    return cell[1:] if cell[:2] in ("'=", "'+", "'-", "'@") else str(cell)
