"""Which columns of a trace hold the time, the bucket's temperature and the jacket's."""

from dataclasses import replace

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from .errors import AmbiguousFile, UnreadableFile
from .fields import BRACKETS, Column, Field, choice_for, match_columns
from .hints import Hints
from .layout import Table
from .timeline import is_clock
from .trace_shape import JACKET_WORDS, figures_in, makes_a_step, role_in_heading, runs_evenly, sampled
from .units import find_unit, is_unit, words

TIME = Field(
    "time",
    gettext_lazy("Time"),
    "time",
    "t, tau, τ, elapsed, elapsed time, run time, clock, clock time, "
    "time of day, timestamp, date time, seconds,"
    "minutes, min, sec, zeit, uhrzeit, messzeit, laufzeit, zeitstempel, "
    "sekunden, minuten, время, минуты, 时间, temps, tiempo, tempo, czas, tijd",
)
BUCKET = Field(
    "temperature",
    gettext_lazy("Bucket temperature"),
    "temperature",
    "t, temp, bucket, bucket temp, bucket temperature, t bucket, water temp, water temperature, vessel,"
    "vessel temperature, calorimeter temperature, inner temperature, delta t, dt, temperatur, innenkessel,"
    "kessel, kesseltemperatur, temperatur kessel, temperatur innenkessel, wassertemperatur, innentemperatur,"
    "температура, темп, т, сосуд, температура сосуда, температура воды, температура калориметра, 温度,"
    "température, temperatura, temperatuur",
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
SIGNAL_UNITS = ("v", "mv", "μv", "uv", "ohm", "kohm", "ω", "kω", "ma", "hz", "kpa", "psi")


def is_chosen(column: Column, hints: Hints) -> bool:
    return choice_for(column.index, column.heading, hints.columns) is not None


def trace_columns(table: Table, hints: Hints) -> list[Column]:
    """Headings decide where they can; otherwise time is what runs evenly, and the bucket is what rises."""
    columns = match_columns(table.headings, TRACE_FIELDS, hints.columns)
    free = [column for column in columns if not is_chosen(column, hints)]
    for column in free:
        # "t" is a time or a temperature, and a column of a few cells is a note beside the trace.
        is_note = column.field is not JACKET and 0 < len(figures_in(sampled(table, column.index))) < 3
        if words(column.heading) in (["t"], ["т"]) or is_note or not any(sampled(table, column.index)):
            columns[column.index] = Column(column.index, column.heading)
        elif not column.field and any(word in column.heading.casefold() for word in JACKET_WORDS):
            columns[column.index] = _assign(column, JACKET)
    for spare in [column for column in columns if column.field is TIME][1:]:
        columns[spare.index] = Column(spare.index, spare.heading)

    cells = {c.index: sampled(table, c.index) for c in free if not columns[c.index].field}
    series = {index: found for index, column in cells.items() if (found := _numbers(column))}
    even = [index for index, numbers in series.items() if runs_evenly(numbers)]
    if not any(column.field is TIME for column in columns):
        clocks = [index for index, column in cells.items() if 2 * sum(map(is_clock, column)) > len(column)]
        named = [index for index in even if role_in_heading(columns[index]) == "time"]
        index = (clocks or named or [_time_among(even, table)])[0]
        columns[index] = _assign(columns[index], TIME)
        series.pop(index, None)
        table.notes.append(_("Column %(column)s was taken as the time.") % {"column": columns[index].label})
    if not any(column.field is BUCKET for column in columns):
        uneven = {index: numbers for index, numbers in series.items() if index not in even}
        bucket = _bucket_among(uneven or series, columns)[0]
        columns[bucket] = _assign(columns[bucket], BUCKET)
        table.notes.append(
            _("Column %(column)s was taken as the bucket’s temperature, since it alone shows the rise.")
            % {"column": columns[bucket].label}
        )
    return columns


def _assign(column: Column, field: Field) -> Column:
    bracket = BRACKETS.search(column.heading)
    named = bracket[1] if bracket else "".join(words(column.heading)[-1:])
    unit = find_unit(field.dimension, named)
    is_strange = is_unit(named) or (bracket is not None and named.casefold() in SIGNAL_UNITS)
    return replace(column, field=field, unit=unit, strange_unit=named if not unit and is_strange else "")


def _numbers(cells: list[str]) -> list[float]:
    """Nothing if the column is mostly not numbers."""
    numbers = figures_in([cell for cell in cells if not is_clock(cell)])
    return numbers if len(numbers) > max(1, len(cells) / 2) else []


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
    share = 10 if len(ranked) > 1 and makes_a_step(series[ranked[1]]) else 4  # a smaller rise is a rise too
    if len(ranked) > 1 and (spans[ranked[1]] > spans[ranked[0]] / share or not ends_higher):
        raise AmbiguousFile(
            _("Columns %(first)s and %(second)s could each be the bucket’s temperature. Say which to use.")
            % {"first": columns[ranked[0]].label, "second": columns[ranked[1]].label},
            "columns",
            [f"#{index + 1}=temperature" for index in sorted(ranked[:2])],
        )
    return ranked
