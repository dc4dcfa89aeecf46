"""Which columns of a trace hold the time, the bucket's temperature and the jacket's."""

from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from statistics import median

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from .errors import AmbiguousFile, BadCell, UnreadableFile
from .fields import BRACKETS, Column, Field, match_columns
from .hints import Hints
from .layout import Table
from .numbers import NumberReader, mark_shown_by
from .timeline import is_clock
from .units import find_unit, is_unit, words

TIME = Field(
    "time",
    gettext_lazy("Time"),
    "time",
    "t, tau, τ, elapsed, elapsed time, run time, clock, clock time, "
    "time of day, timestamp, date time, seconds,"
    "minutes, min, sec, zeit, uhrzeit, messzeit, laufzeit, zeitstempel, "
    "sekunden, minuten, время, минуты, 时间",
)
BUCKET = Field(
    "temperature",
    gettext_lazy("Bucket temperature"),
    "temperature",
    "t, temp, bucket, bucket temp, bucket temperature, t bucket, water temp, water temperature, vessel,"
    "vessel temperature, calorimeter temperature, inner temperature, delta t, dt, temperatur, innenkessel,"
    "kessel, kesseltemperatur, temperatur kessel, temperatur innenkessel, wassertemperatur, innentemperatur,"
    "температура, темп, т, сосуд, температура сосуда, температура воды, температура калориметра, 温度",
    possible=(-50, 400),
)
JACKET = Field(
    "jacket",
    gettext_lazy("Jacket temperature"),
    "temperature",
    "jacket temp, jacket temperature, t jacket, outer temperature, thermostat, mantel, manteltemperatur,"
    "temperatur mantel, t mantel, aussenkessel, temperatur aussenkessel, aussentemperatur, оболочка, рубашка,"
    "термостат, температура оболочки, температура рубашки, температура термостата",
    possible=(-50, 400),
)
TRACE_FIELDS = (TIME, BUCKET, JACKET)
JACKET_WORDS = ("jacket", "mantel", "оболоч", "рубаш")
SAMPLED_ROWS = 400


def trace_columns(table: Table, hints: Hints) -> list[Column]:
    """Headings decide where they can; otherwise time is what runs evenly, and the bucket is what rises."""
    columns = match_columns(table.headings, TRACE_FIELDS, hints.columns)
    free = [c for c in columns if c.key not in hints.columns and f"#{c.index + 1}" not in hints.columns]
    for column in free:
        if words(column.heading) in (["t"], ["т"]):  # time or temperature
            columns[column.index] = Column(column.index, column.heading)
        elif not column.field and any(word in column.heading.casefold() for word in JACKET_WORDS):
            columns[column.index] = _assign(column, JACKET)
    for spare in [column for column in columns if column.field is TIME][1:]:
        columns[spare.index] = Column(spare.index, spare.heading)

    rows = table.rows[:: max(1, len(table.rows) // SAMPLED_ROWS)]
    cells = {c.index: [row.cell(c.index) for row in rows] for c in free if not columns[c.index].field}
    series = {index: found for index, column in cells.items() if (found := _numbers(column))}
    even = [index for index, numbers in series.items() if _runs_evenly(numbers)]
    if not any(column.field is TIME for column in columns):
        clocks = [index for index, column in cells.items() if 2 * sum(map(is_clock, column)) > len(column)]
        index = clocks[0] if clocks else _time_among(even, table)
        columns[index] = _assign(columns[index], TIME)
        series.pop(index, None)
    if not any(column.field is BUCKET for column in columns):
        uneven = {index: numbers for index, numbers in series.items() if index not in even}
        bucket, *others = _bucket_among(uneven or series, columns)
        columns[bucket] = _assign(columns[bucket], BUCKET)
        if others:
            table.notes.append(
                _("Column %(column)s was taken as the bucket’s temperature, since it alone shows the rise.")
                % {"column": columns[bucket].label}
            )
    return columns


def _assign(column: Column, field: Field) -> Column:
    bracket = BRACKETS.search(column.heading)
    named = bracket[1] if bracket else "".join(words(column.heading)[-1:])
    unit = find_unit(field.dimension, named)
    return replace(column, field=field, unit=unit, strange_unit=named if not unit and is_unit(named) else "")


def _numbers(cells: list[str]) -> list[float]:
    """A rough reading, good enough to judge a column's shape; nothing if it is mostly not numbers."""
    read = NumberReader(
        "", None, mark_shown_by(cells) or ("," if any("," in cell for cell in cells) else ".")
    )
    numbers = []
    for cell in cells:
        with suppress(BadCell):
            numbers.append(float(read(cell.rstrip("°CFKsmin "))))
    return numbers if len(numbers) > max(1, len(cells) / 2) else []


def _runs_evenly(numbers: list[float]) -> bool:
    steps = [after - before for before, after in pairwise(numbers)]
    one_way = max(sum(step > 0 for step in steps), sum(step < 0 for step in steps)) >= 0.9 * len(steps)
    return one_way and abs(median(steps)) * len(steps) > 0.3 * (max(numbers) - min(numbers))


def _time_among(even: list[int], table: Table) -> int:
    if not even:
        raise UnreadableFile(_("No column holds a time. A trace needs a time and a temperature in each row."))
    # A column that only counts the rows is the time when nothing else is.
    counters = (["0", "1", "2"], ["1", "2", "3"])
    timed = [index for index in even if [row.cell(index) for row in table.rows[:3]] not in counters]
    return (timed if len(table.headings) > 2 and timed else even)[0]


def _bucket_among(series: dict[int, list[float]], columns: list[Column]) -> list[int]:
    if not series:
        raise UnreadableFile(
            _("No column holds a temperature. A trace needs a time and a temperature in each row.")
        )
    spans = {index: max(numbers) - min(numbers) for index, numbers in series.items()}
    ranked = sorted(spans, key=lambda index: -spans[index])
    widest = series[ranked[0]]
    ends_higher = widest[-1] - widest[0] > spans[ranked[0]] / 2
    if len(ranked) > 1 and (spans[ranked[1]] > spans[ranked[0]] / 4 or not ends_higher):
        raise AmbiguousFile(
            _("Columns %(first)s and %(second)s could each be the bucket’s temperature. Say which to use.")
            % {"first": columns[ranked[0]].label, "second": columns[ranked[1]].label},
            "columns",
        )
    return ranked
