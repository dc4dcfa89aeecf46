"""A temperature trace, from a logger's file or from pasted text."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import takewhile
from statistics import median

from django.utils.translation import gettext as _

from .cells import is_placeholder, is_value
from .errors import AmbiguousFile, BadCell, Problem, UnreadableFile, quoted
from .fields import Column
from .grid import Row
from .hints import NO_HINTS, TEMPERATURE_UNITS, Hints
from .layout import Table, read_table
from .limits import MAX_READINGS, too_many_rows
from .records import check_columns, decimal_mark, number_reader, read_cell
from .side_by_side import single_trace
from .stacked import choose_stacked
from .timeline import (
    as_minutes_and_seconds,
    clock_minutes,
    counted_minutes,
    is_clock,
    read_clock,
    without_false_hours,
)
from .trace_columns import BUCKET, JACKET, TIME, TRACE_FIELDS, is_chosen, trace_columns
from .trace_shape import footer_of
from .units import Unit, convert, find_unit, words

FEWEST_READINGS = 3
WARMEST_BUCKET_C = 50
BUCKET_K = (270, 330)
POSSIBLE_C = (-50, 150)
NAMED_PROBLEMS = 10
COUNTERS = ("no", "nr", "n", "number", "reading", "reading no", "point", "index", "номер", "отсчет", "序号")


@dataclass(frozen=True)
class TraceFile:
    """`readings` and `jacket` are [minutes, °C] pairs in order of time; the units are those of the file.

    `fired_min` is 0 where the file counts down to the firing, and None where it does not tell.
    """

    readings: list[list[float]]
    fired_min: float | None
    temperature_unit: str
    time_unit: str
    jacket: list[list[float]] | None
    columns: list[Column]
    notes: list[str]


def read_trace(data: bytes | str, name: str = "", hints: Hints = NO_HINTS) -> TraceFile:
    """Raises `UnreadableFile`, whose message starts with `name` if there is one."""
    try:
        return trace_from_table(read_table(data, TRACE_FIELDS, hints), hints)
    except UnreadableFile as error:
        error.args = (f"{name}: {error}" if name else str(error),)
        raise


def trace_from_table(table: Table, hints: Hints = NO_HINTS) -> TraceFile:
    table = replace(table, rows=list(table.rows), notes=list(table.notes))
    table.leave_out(footer_of(table), _("These rows stand below the table and were left out: %(rows)s."))
    if len(table.rows) > MAX_READINGS:
        raise too_many_rows()
    _check_length(table)
    _refuse(_cut_at_a_comma(table))
    chosen = hints
    table, hints = single_trace(table, hints)
    columns = trace_columns(table, hints)
    table.notes += table.unused_columns_note(c for c in columns if not c.field and not is_chosen(c, chosen))
    found = {column.field: column for column in columns if column.field}
    time, bucket = found[TIME], found[BUCKET]
    _drop_gaps(table, bucket)
    _check_length(table)
    on_clock = 2 * sum(map(is_clock, table.column(time.index))) > len(table.rows)
    check_columns(column for column in columns if not (on_clock and column is time))

    mark = decimal_mark(table, list(found.values()))
    degrees, temperature_unit = _temperatures(table, bucket, hints, mark)
    notes, time_mark = list(table.notes), mark or _mark_in(table, bucket)
    minutes, time_unit = _minutes(table, time, hints, time_mark, on_clock)
    if part := choose_stacked(table, minutes, degrees, hints.part):
        table.notes, degrees = notes, degrees[part]
        others = table.rows[: part.start] + table.rows[part.stop :]
        table.leave_out(others, _("These rows belong to other traces and were left out: %(rows)s."))
        minutes, time_unit = _minutes(table, time, hints, time_mark, on_clock)
    order = _in_order(table.rows, time, minutes, degrees)
    jacket = None
    if JACKET in found:
        jacket = _jacket(
            table, replace(found[JACKET], unit=found[JACKET].unit or temperature_unit), mark, hints
        )
    return TraceFile(
        readings=[[minutes[index], degrees[index]] for index in order],
        fired_min=0.0 if min(minutes) < 0 < max(minutes) else None,
        temperature_unit=temperature_unit.symbol,
        time_unit=time_unit,
        jacket=[[minutes[index], jacket[index]] for index in order if index in jacket] if jacket else None,
        columns=columns,
        notes=table.notes,
    )


def _check_length(table: Table) -> None:
    if len(table.rows) < FEWEST_READINGS:
        raise UnreadableFile(_("A trace needs at least three rows, each with a time and a temperature."))


def _refuse(problems: list[Problem]) -> None:
    if problems:
        raise UnreadableFile(" ".join(map(str, problems[:NAMED_PROBLEMS])))


def _cut_at_a_comma(table: Table) -> list[Problem]:
    """A remark or a further reading beside the first moves no cell."""
    width = len(table.header.cells) if table.header else 0
    with_figure = {
        row.line for row in table.rows if is_value(row.cell(width)) and "." not in row.cell(width + 1)
    }
    return [problem for problem in table.misaligned_rows() if problem.line in with_figure]


def _drop_gaps(table: Table, bucket: Column) -> None:
    """Also a template's unused rows at the end. A zero there is no reading: the bucket has warmed up."""
    unused = takewhile(lambda row: is_placeholder(row.cell(bucket.index) or "0"), reversed(table.rows))
    gaps = [row for row in table.rows if not row.cell(bucket.index)]
    table.leave_out([*gaps, *unused], _("These rows have no temperature and were left out: %(rows)s."))


def _read_column(table: Table, column: Column, read: Callable[[str], Decimal]) -> list[Decimal]:
    numbers, problems = [], []
    for row in table.rows:
        try:
            numbers.append(read_cell(read, row, column))
        except BadCell as error:
            problems.append(Problem(row.line, column.label, str(error)))
            if len(problems) == NAMED_PROBLEMS:
                break
    _refuse(problems)
    return numbers


def _mark_in(table: Table, bucket: Column) -> str:
    """No bucket is at a thousand degrees, so any mark in its column is the decimal mark."""
    return next((mark for cell in table.column(bucket.index) for mark in ".," if mark in cell), "")


def _unit_in_cells(table: Table, column: Column, dimension: str) -> Unit | None:
    return find_unit(dimension, table.rows[0].cell(column.index).lstrip("0123456789.,+-− "))


def _as_written(table: Table, column: Column, unit: Unit | None, hints: Hints, mark: str) -> list[Decimal]:
    """The column's numbers, unconverted. A cell may repeat the column's unit but not name another."""
    assert column.field
    read = replace(number_reader(table, column, column.field, hints, mark), dimension="", unit=None)

    def read_bare(cell: str) -> Decimal:
        suffix = "" if cell[-1:].isdigit() else cell.lstrip("0123456789.,+-− ")
        repeats_unit = suffix and column.field and unit and find_unit(column.field.dimension, suffix) is unit
        return read(cell.removesuffix(suffix).strip() if repeats_unit else cell)

    return _read_column(table, column, read_bare)


def _temperatures(table: Table, column: Column, hints: Hints, mark: str) -> tuple[list[float], Unit]:
    unit = column.unit or _unit_in_cells(table, column, "temperature")
    numbers = _as_written(table, column, unit, hints, mark)
    if not (unit := unit or find_unit("temperature", hints.temperature_unit)):
        unit = _infer_degrees(median(numbers))
        table.notes.append(
            _("The file names no unit of temperature. It was read in %(unit)s.") % {"unit": unit.symbol}
        )
    dimension = "rise" if words(column.heading)[:1] in (["delta"], ["dt"]) else "temperature"
    degrees = [float(convert(number, unit, dimension)) for number in numbers]
    message = _("%(value)s is not a temperature that a calorimeter’s bucket can have.")
    _refuse(
        [
            Problem(row.line, column.label, message % {"value": quoted(row.cell(column.index))})
            for row, value in zip(table.rows, degrees, strict=True)
            if not POSSIBLE_C[0] <= value <= POSSIBLE_C[1]
        ]
    )
    return degrees, unit


def _infer_degrees(typical: Decimal) -> Unit:
    symbol = "C" if typical <= WARMEST_BUCKET_C else "K" if BUCKET_K[0] <= typical <= BUCKET_K[1] else ""
    if unit := find_unit("temperature", symbol):
        return unit
    raise AmbiguousFile(
        _(
            "The temperatures lie near %(value)s, which is too warm for °C, and the file names no unit. "
            "Name it in the heading, as in “temperature (°F)”."
        )
        % {"value": f"{typical:.0f}"},
        "temperature_unit",
        TEMPERATURE_UNITS,
    )


def _minutes(
    table: Table, column: Column, hints: Hints, mark: str, on_clock: bool
) -> tuple[list[float], str]:
    if on_clock:
        pattern = "".join(words(column.strange_unit))
        stated = {"hhmm": "min", "mmss": "s"}.get(pattern, hints.time_unit)
        cells, seconds = table.column(column.index), _read_column(table, column, read_clock)
        if stated != "min" and (typed := without_false_hours(cells)):
            table.notes.append(
                _(
                    "The spreadsheet stored times such as %(time)s as hours and minutes. They were read "
                    "as minutes and seconds."
                )
                % {"time": typed[1]}
            )
            cells, seconds, stated = typed, list(map(read_clock, typed)), "s"
        return clock_minutes(cells, seconds, stated), "clock"
    named = column.unit or _unit_in_cells(table, column, "time") or find_unit("time", column.heading)
    stated_unit = named or find_unit("time", hints.time_unit)
    counts = _as_written(table, column, named, hints, mark)
    if not stated_unit and " ".join(words(column.heading)) in COUNTERS and counts[2] - counts[0] == 2:
        message = _(
            "Column %(column)s only counts the readings. If they are a second or a minute apart, say which. "
            "Otherwise add a column with the time."
        )
        raise AmbiguousFile(message % {"column": column.label}, "time_unit", ("s", "min"))
    if (not stated_unit or stated_unit.symbol == "min") and (meant := as_minutes_and_seconds(counts)):
        table.notes.append(_("Times such as 5.30 were read as minutes and seconds."))
        return meant, "min"
    minutes, unit = counted_minutes(counts, stated_unit)
    if not stated_unit:
        table.notes.append(
            _("The file names no unit of time. It was read in %(unit)s, which makes %(length)s min in all.")
            % {"unit": unit.symbol, "length": f"{max(minutes) - min(minutes):.1f}"}
        )
    return minutes, unit.symbol


def _jacket(table: Table, column: Column, mark: str, hints: Hints) -> dict[int, float]:
    """The jacket enters no result, so a gap in its column does not refuse the trace."""
    read = number_reader(table, column, JACKET, hints, mark)
    degrees = {}
    for index, cell in enumerate(table.column(column.index)):
        try:
            degrees[index] = float(read(cell))
        except (BadCell, AmbiguousFile):
            continue
    return degrees


def _in_order(rows: list[Row], time: Column, minutes: list[float], degrees: list[float]) -> list[int]:
    """Time runs one way. Loggers that write their last readings twice are tolerated."""
    direction = 1 if minutes[-1] >= minutes[0] else -1
    seen: dict[float, float] = {}
    latest = direction * minutes[0]
    for row, minute, value in zip(rows, minutes, degrees, strict=True):
        if seen.get(minute, value) != value:
            _refuse(
                [Problem(row.line, time.label, _("An earlier row has this time and another temperature."))]
            )
        if direction * minute < latest and minute not in seen:
            _refuse([Problem(row.line, time.label, _("The time goes backwards here."))])
        seen[minute], latest = value, max(latest, direction * minute)
    return sorted(range(len(minutes)), key=minutes.__getitem__)
