"""A sheet with several columns of times: two traces side by side, or one that is wrapped."""

from dataclasses import replace
from itertools import chain, pairwise, zip_longest
from typing import NamedTuple

from django.utils.translation import gettext as _

from .errors import AmbiguousFile
from .fields import Column, match_columns
from .grid import Row
from .hints import Hints
from .layout import Table
from .trace_columns import TIME, TRACE_FIELDS, is_chosen
from .trace_shape import counts_time, figures_in, role_in_heading, sampled


class Readings(NamedTuple):
    """A column of temperatures with its own clock."""

    time: Column
    temperature: Column

    def cells(self, table: Table) -> list[tuple[int, str, str]]:
        found = (
            (row.line, row.cell(self.time.index), row.cell(self.temperature.index)) for row in table.rows
        )
        return [(line, time, degrees) for line, time, degrees in found if time or degrees]


def single_trace(table: Table, hints: Hints) -> tuple[Table, Hints]:
    """The table and hints under which it reads as one trace, each temperature beside its own time."""
    chosen = [c for c in match_columns(table.headings, TRACE_FIELDS, hints.columns) if is_chosen(c, hints)]
    left_out = {column.index for column in chosen if not column.field}
    meant = {column.field.name: column.index for column in chosen if column.field}
    columns = [c for c in match_columns(table.headings, TRACE_FIELDS, {}) if c.index not in left_out]
    roles = _roles(table, columns) | {index: name for name, index in meant.items()}
    blocks = _blocks([column for column in columns if roles.get(column.index)], roles)
    found = [
        Readings(next(c for c in block if roles[c.index] == "time"), column)
        for block in blocks
        for column in block
        if roles[column.index] == "temperature"
    ]
    if len(blocks) < 2 or not found:
        return table, hints
    if len(found) == len(blocks) and (rows := _unwrapped(table, found)):
        first = {column.place for column in found[0]} | {column.key for column in found[0]}
        kept = {key: choice for key, choice in hints.columns.items() if key in first}
        return _as_one(table, found, rows), _pinned(replace(hints, columns=kept), found[0], [])
    if "temperature" in meant:
        found = [readings for readings in found if readings.temperature.index == meant["temperature"]]
    if len(found) != 1:
        message = _(
            "The file holds several traces side by side, in columns %(columns)s. Say which to read. "
            "For the next one, import the file again."
        )
        raise AmbiguousFile(
            message % {"columns": ", ".join(readings.temperature.label for readings in found)},
            "columns",
            [f"{readings.temperature.place}=temperature" for readings in found],
        )
    own = next(block for block in blocks if found[0].temperature in block)
    if "time" in meant:
        return table, hints
    return table, _pinned(hints, found[0], [c for block in blocks if block is not own for c in block])


def _roles(table: Table, columns: list[Column]) -> dict[int, str]:
    """By the headings; by the figures where no heading names a time, or none a temperature."""
    filled = [column for column in columns if _starts_at_the_top(table, column)]
    roles = {column.index: role_in_heading(column) for column in filled}
    named = set(roles.values())
    for column in filled:
        if not roles[column.index] and len(figures_in(cells := sampled(table, column.index))) > 1:
            role = "time" if counts_time(cells) else "temperature"
            roles[column.index] = "" if role in named and column.heading else role
    return roles


def _starts_at_the_top(table: Table, column: Column) -> bool:
    """Notes beside a trace are a few cells among words."""
    cells = [row.cell(column.index) for row in table.rows[:3]]
    has_label = column.index > 0 and any(
        (label := row.cell(column.index - 1)) and not figures_in([label]) for row in table.rows[:3]
    )
    is_short = 2 * sum(map(bool, sampled(table, column.index))) < len(sampled(table, column.index))
    return bool(figures_in(cells)) and not (is_short and has_label)


def _blocks(columns: list[Column], roles: dict[int, str]) -> list[list[Column]]:
    """Each has its times and its temperatures, in whichever order the first has them."""
    blocks: list[list[Column]] = []
    is_time = [roles[column.index] == "time" for column in columns]
    for at, column in enumerate(columns):
        if not blocks or (is_time[at] == is_time[0] != is_time[at - 1]):
            blocks.append([])
        blocks[-1].append(column)
    return [block for block in blocks if len({roles[column.index] == "time" for column in block}) == 2]


def _unwrapped(table: Table, found: list[Readings]) -> list[tuple[int, str, str]]:
    """The readings as one trace, if the columns continue each other downwards or across."""
    if any(len({c.unit for c in columns if c.unit}) > 1 for columns in zip(*found, strict=True)):
        return []
    parts = [readings.cells(table) for readings in found]
    parts.sort(key=lambda part: figures_in([time for _line, time, _degrees in part[:3]])[:1])
    times = [figures_in([time for _line, time, _degrees in part]) for part in parts]
    longest_step = max((abs(b - a) for part in times for a, b in pairwise(part)), default=0)
    for rows in (list(chain(*parts)), [row for across in zip_longest(*parts) for row in across if row]):
        steps = [b - a for a, b in pairwise(figures_in([row[1] for row in rows]))]
        degrees = figures_in([row[2] for row in rows])
        if not steps or not degrees or not all(0 <= step <= 2 * longest_step for step in steps):
            continue
        # A second firing starts again from below.
        largest_fall = max((a - b for a, b in pairwise(degrees)), default=0)
        if steps.count(0) < len(parts) and largest_fall <= (max(degrees) - min(degrees)) / 10:
            return rows
    return []


def _as_one(table: Table, found: list[Readings], rows: list[tuple[int, str, str]]) -> Table:
    first, further = found[0], [column for readings in found[1:] for column in readings]
    used = {column.index for readings in found for column in readings}
    others = [c for c in match_columns(table.headings, (), {}) if c.index not in used]
    notes = [
        _("The trace continues in columns %(columns)s, and was read as one.")
        % {"columns": ", ".join(column.label for column in further)},
        *table.unused_columns_note(others),
    ]

    def placed(time: str, degrees: str) -> list[str]:
        cells = {first.time.index: time, first.temperature.index: degrees}
        return [cells.get(index, "") for index in range(max(cells) + 1)]

    return replace(
        table,
        headings=table.headings[: max(column.index for column in first) + 1],
        rows=[Row(line, placed(time, degrees)) for line, time, degrees in rows],
        notes=[*table.notes, *notes],
    )


def _pinned(hints: Hints, readings: Readings, others: list[Column]) -> Hints:
    """A unit that was chosen for one of the two columns stays."""
    columns = {**hints.columns, **{column.place: "" for column in others}}
    for column, name in zip(readings, (TIME.name, "temperature"), strict=True):
        if not is_chosen(column, hints):
            columns[column.place] = name
    return replace(hints, columns=columns)
