"""Finding the table in a file: past its titles, under its header, short of its totals."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, takewhile

from django.utils.translation import gettext as _

from .cells import is_formula_error, is_statistic, is_value
from .decoding import decode
from .delimited import split_text
from .errors import AmbiguousFile, Problem, UnreadableFile, quoted
from .fields import Column, Field, choice_for, recognise
from .grid import Grid, Row
from .headers import is_units, read_header
from .hints import NO_HINTS, Hints
from .limits import MAX_TITLE_LINES, check_size
from .units import words
from .workbooks import is_workbook, split_workbook

TOTALS = {"total", "totals", "sum", "summe", "gesamt", "итого", "всего", "min", "max", "minimum", "maximum"}
TOTALS |= {"n", "count", "range", "合计"}
EXTREMES = {"min", "max", "minimum", "maximum", "range", "lod", "loq"}
MEAN = re.compile(r"\b(mean|average|avg|mittelwert|среднее)\b( of)?", re.IGNORECASE)
MOST_ROWS_OF_PARTICULARS = 8
MOST_NAMED_SPANS = 200
WHOLE_NUMBER = re.compile(r"-?\d+")


@dataclass
class Table:
    """`headings` has an entry, perhaps empty, for each column. `notes` say what was left out or inferred."""

    grid: Grid
    titles: list[Row]
    header: Row | None
    headings: list[str]
    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    unsure_columns: dict[int, list[str]] = field(default_factory=dict)  # as `Header.unsure`

    def column(self, index: int) -> list[str]:
        return [row.cell(index) for row in self.rows]

    def leave_out(self, rows: Iterable[Row], note: str) -> None:
        """`note` says why, and has a place for the `rows`."""
        if lines := {row.line for row in rows}:
            self.rows = [row for row in self.rows if row.line not in lines]
            self.notes.append(note % {"rows": some_lines(sorted(lines))})

    def unused_columns_note(self, columns: Iterable[Column]) -> list[str]:
        """Names those of the columns that hold anything."""
        labels = [column.label for column in columns if any(self.column(column.index))]
        note = _("These columns were not recognised and are left out: %(columns)s.")
        return [note % {"columns": ", ".join(labels)}] if labels else []

    def require_sure_headings(self, hints: Hints) -> None:
        """Asks about the columns that a group's heading may or may not reach, until each is chosen."""
        asked = [
            Column(index, self.headings[index])
            for index in self.unsure_columns
            if index < len(self.headings) and any(self.column(index))
            if choice_for(index, self.headings[index], hints.columns) is None
        ]
        if asked:
            groups = dict.fromkeys(cell for column in asked for cell in self.unsure_columns[column.index])
            message = _(
                "It is not clear which columns belong to %(headings)s. "
                "Say what these columns hold, with their basis and unit: %(columns)s."
            )
            named = {"headings": ", ".join(map(quoted, groups)), "columns": ", ".join(c.label for c in asked)}
            raise AmbiguousFile(message % named, "columns")

    def misaligned_rows(self) -> list[Problem]:
        """Rows that an unquoted comma has cut into too many cells, so that every later cell has moved."""
        if self.grid.separator != "," or not self.header:
            return []
        width = len(self.header.cells)
        long_rows = [row for row in self.rows if any(row.cells[width:])]
        if len(long_rows) == len(self.rows) and len({len(row.cells) for row in long_rows}) == 1:
            long_rows = long_rows if all(map(_has_split_number, long_rows)) else []
        message = _("It has more cells than the header. Put values that contain a comma in quotation marks.")
        return [Problem(row.line, "", message) for row in long_rows]


def read_table(data: bytes | str, fields: Sequence[Field], hints: Hints = NO_HINTS) -> Table:
    """The table in a text file or a workbook. `fields` help to tell its header from its titles."""
    check_size(len(data))
    if isinstance(data, bytes) and is_workbook(data):
        grids = split_workbook(data)
    else:
        grids = [split_text(decode(data, hints.encoding))]
    if hints.sheet and any(grid.sheet for grid in grids):
        names = [grid.sheet for grid in grids]
        if hints.sheet not in names:
            message = _("The workbook has no sheet called %(name)s.") % {"name": quoted(hints.sheet)}
            raise AmbiguousFile(message, "sheet", names)
        grids = [grids[names.index(hints.sheet)]]
    tables = [table_in(grid, fields, hints) for grid in grids if grid.rows]
    if not tables:
        raise UnreadableFile(_("The file is empty."))
    table = _choose_sheet(tables, tuple(fields), hints)
    if others := [other.grid.sheet for other in tables if other is not table]:
        table.notes.append(
            _("These sheets hold no table and are left out: %(names)s.") % {"names": ", ".join(others)}
        )
    table.notes += _hidden_notes(table)
    return table


def _hidden_notes(table: Table) -> list[str]:
    """A filter may have hidden good rows, or a person bad ones. So they are read, and named."""
    grid, notes = table.grid, []
    if lines := [row.line for row in table.rows if row.line in grid.hidden_lines]:
        note = _("These rows are hidden in the workbook, and were read like the others: %(rows)s.")
        notes.append(note % {"rows": some_lines(lines)})
    hidden = [Column(at, text) for at, text in enumerate(table.headings) if at in grid.hidden_columns]
    if labels := [column.label for column in hidden if any(table.column(column.index))]:
        note = _("These columns are hidden in the workbook, and were treated like the others: %(columns)s.")
        notes.append(note % {"columns": ", ".join(labels)})
    return notes


def _choose_sheet(tables: list[Table], fields: tuple[Field, ...], hints: Hints) -> Table:
    def has_data(table: Table) -> bool:
        if table.rows and table.header and _known_headings(table.header, fields, hints) > 1:
            return True
        return sum(_value_count(row) > 1 for row in table.rows[:20]) > 2

    if len(tables) > 1:
        tables = [table for table in tables if has_data(table)] or tables
    if len(tables) > 1:
        names = [table.grid.sheet for table in tables]
        message = _("Several sheets hold a table: %(names)s. Say which sheet to read.")
        raise AmbiguousFile(message % {"names": ", ".join(names)}, "sheet", names)
    return tables[0]


def table_in(grid: Grid, fields: Sequence[Field], hints: Hints = NO_HINTS) -> Table:
    rows, fields = grid.rows, tuple(fields)
    at = _find_by_headings(rows, fields, hints)
    at, start = (at, at + 1) if at is not None else _find_by_shape(rows)
    if at is None:
        return table_from(grid, start)
    header = read_header(grid, at, fields)
    table = Table(grid, rows[: header.first], rows[at], header.headings, [], unsure_columns=header.unsure)
    if header.end - header.first > 1:
        lines = some_lines([row.line for row in rows[header.first : header.end]])
        table.notes.append(_("These rows were read together as the headings: %(rows)s.") % {"rows": lines})
    return _filled(table, rows[header.end :], rows[header.first : header.end])


def table_from(grid: Grid, start: int = 0, *, has_header: bool = False) -> Table:
    """For a caller who knows where the table starts."""
    header = grid.rows[start : start + has_header]
    table = Table(
        grid, grid.rows[:start], header[0] if header else None, list(header[0].cells) if header else [], []
    )
    return _filled(table, grid.rows[start + has_header :], header)


def _filled(table: Table, rows: list[Row], header_rows: list[Row]) -> Table:
    table.leave_out(table.titles, _("These rows stand above the table and were left out: %(rows)s."))
    table.rows = rows
    repeated = [row.cells for row in header_rows]
    left_out = [r for r in rows if r.cells in repeated or _is_comment(r) or _is_rule(r)] + _statistics(rows)
    lines = {row.line for row in left_out}
    left_out += takewhile(_is_total, (row for row in reversed(rows) if row.line not in lines))
    table.leave_out(
        left_out, _("These rows are comments, totals or repeated headings, and were left out: %(rows)s.")
    )
    table.headings += [""] * (max((len(row.cells) for row in table.rows), default=0) - len(table.headings))
    while table.headings and not table.headings[-1] and not any(table.column(len(table.headings) - 1)):
        table.headings.pop()
    return table


def _find_by_headings(rows: list[Row], fields: tuple[Field, ...], hints: Hints) -> int | None:
    """The row with the most known headings, unless it only heads a few particulars above a long table."""
    scores = [_known_headings(row, fields, hints) for row in rows[:MAX_TITLE_LINES]]
    if max(scores) < 2:
        return None
    best = scores.index(max(scores))
    for later in range(best + 2, min(len(scores), best + 2 + MOST_ROWS_OF_PARTICULARS)):
        is_header = (
            scores[later] > 1 and not _value_count(rows[later]) and rows[later].cells != rows[best].cells
        )
        is_apart = any(map(_value_count, rows[best + 1 : later]))
        figures = sum(_value_count(row) > 1 for row in rows[later : later + MAX_TITLE_LINES])
        if is_header and is_apart and figures > 4 * (later - best):
            return later
    return best


def _known_headings(row: Row, fields: tuple[Field, ...], hints: Hints) -> int:
    cells = row.filled
    if len(cells) < 2 or 2 * _value_count(row) >= len(cells):
        return 0
    found = {cell if cell in hints.columns else recognise(0, cell, fields).field for cell in cells}
    return len(found - {None})


def _find_by_shape(rows: list[Row]) -> tuple[int | None, int]:
    """The header's place, if there is one, and the place of the row after it."""
    sample = rows[: 3 * MAX_TITLE_LINES]
    shapes = Counter((_value_count(row), len(row.filled)) for row in sample if _value_count(row))
    if not shapes:
        widest = max(range(len(sample)), key=lambda index: len(sample[index].filled))
        return widest, widest + 1
    values, width = max(shapes, key=lambda shape: shapes[shape] * shape[1])
    first = next(
        index
        for index, row in enumerate(sample)
        if _value_count(row) >= min(values, 2) and 2 * len(row.filled) > width
    )
    for index in range(first - 1, max(-1, first - 4), -1):
        row = rows[index]
        if _value_count(row):
            break
        if index and is_units(row) and len(rows[index - 1].filled) > 1 and not _value_count(rows[index - 1]):
            continue
        if 2 * len(row.filled) > width and not row.cells[0].endswith(":"):
            return index, index + 1
    return None, first


def _is_comment(row: Row) -> bool:
    """A sample may well be called #12, so a comment needs a space after its sign or a line to itself."""
    first = row.cells[0]
    is_marked = first.startswith("#") and not is_formula_error(first)
    return is_marked and (first[:2].strip() == "#" or len(row.filled) == 1)


def some_lines(lines: list[int]) -> str:
    """Every line, with runs of three or more as ranges: 2, 5–9."""
    spans: list[list[int]] = []
    for line in lines:
        if spans and line == spans[-1][-1] + 1:
            spans[-1].append(line)
        else:
            spans.append([line])
    named = [f"{s[0]}–{s[-1]}" if len(s) > 2 else ", ".join(map(str, s)) for s in spans[:MOST_NAMED_SPANS]]
    return ", ".join(named) + (f", … ({len(lines)})" if len(spans) > MOST_NAMED_SPANS else "")


def _value_count(row: Row) -> int:
    return sum(map(is_value, row.cells))


def _is_rule(row: Row) -> bool:
    return not "".join(row.cells).strip("-=+` ")


def _is_total(row: Row) -> bool:
    label, *rest = row.filled
    return "".join(words(label)) in TOTALS and all(map(is_value, rest))


def _statistics(rows: list[Row]) -> list[Row]:
    """Such as the mean below each sample's runs. In a table of nothing else, the means are the data."""
    names = {"", *(cell.casefold() for row in rows for cell in row.cells[:2])}
    labelled = [(row, label) for row in rows if (label := _statistic_in(row, names))]
    if labelled and len(labelled) == len(rows):
        return [row for row, label in labelled if label != labelled[0][1]]
    return [row for row, _label in labelled]


def _statistic_in(row: Row, names: set[str]) -> str:
    """Its name stands before the figures, with or without the sample's, or alone behind them."""
    cells = row.filled
    for at, cell in enumerate(cells[:2]):
        # Max may be the analyst.
        is_extreme = cell.casefold().rstrip(".:") in EXTREMES and (cell.islower() or cell == row.cells[0])
        if is_extreme or (not cell[0].isdigit() and is_statistic(cell)):
            return cell if _are_figures(cells[at + 1 :]) else ""
    for label, rest in ((cells[0], cells[1:]), (cells[-1], cells[:-1])):
        if (
            MEAN.search(label)
            and MEAN.sub("", label).strip(" ():,").casefold() in names
            and _are_figures(rest)
        ):
            return label
    return ""


def _are_figures(cells: list[str]) -> bool:
    return bool(cells) and all(is_value(cell) or is_formula_error(cell) for cell in cells)


def _has_split_number(row: Row) -> bool:
    whole = [WHOLE_NUMBER.fullmatch(cell) is not None for cell in row.cells]
    return not any("." in cell and is_value(cell) for cell in row.cells) and (True, True) in pairwise(whole)
