"""Telling a trace from other tables of figures: its time rises, and its temperature makes one step."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from itertools import chain, pairwise, takewhile
from statistics import median

from .cells import is_placeholder, is_value
from .errors import BadCell
from .fields import BRACKETS, Column
from .grid import Row
from .layout import Table
from .numbers import NumberReader, mark_shown_by
from .timeline import is_clock, read_clock
from .units import find_unit, words

SAMPLED_ROWS = 400
POINTS_OF_A_SHAPE = 40
FEWEST_UNNAMED_READINGS = 8
SMALLEST_RISE, LARGEST_RISE = 0.02, 40  # in K, °F or an arbitrary unit
TIME_WORDS = {"time", "zeit", "время", "temps", "tiempo", "tempo", "czas", "tijd", "elapsed", "时间"}
TEMPERATURE_STEMS = ("temp", "темп", "温度", "bucket")
JACKET_WORDS = ("jacket", "mantel", "оболоч", "рубаш")
ROOM_WORDS = ("room", "ambient", "raum", "umgebung", "комнат", "室温")


def sampled(table: Table, index: int) -> list[str]:
    return [row.cell(index) for row in table.rows[:: max(1, len(table.rows) // SAMPLED_ROWS)]]


def figures_in(cells: list[str]) -> list[float]:
    """A rough reading of numbers and clock times, good enough to judge a column's shape."""
    read = NumberReader("", None, mark_shown_by(cells) or ("," if any("," in c for c in cells) else "."))
    figures = []
    for cell in filter(None, cells):
        with suppress(BadCell):
            figures.append(float(read_clock(cell) if is_clock(cell) else read(cell.rstrip("°CFKsmin "))))
    return figures


def runs_evenly(figures: list[float], share: float = 0.9) -> bool:
    steps = [after - before for before, after in pairwise(figures)]
    one_way = max(sum(step > 0 for step in steps), sum(step < 0 for step in steps)) >= share * len(steps)
    return bool(steps) and one_way and abs(median(steps)) * len(steps) > 0.3 * (max(figures) - min(figures))


def counts_time(cells: list[str]) -> bool:
    """Stricter than `runs_evenly`, which a slowly drifting temperature passes too."""
    if 2 * sum(map(is_clock, cells)) > sum(map(bool, cells)):
        return True
    if not runs_evenly(figures := figures_in(cells)):
        return False
    steps = Counter(round(after - before, 6) for before, after in pairwise(figures))
    is_regular = sum(count for _step, count in steps.most_common(2)) >= 0.8 * (len(figures) - 1)
    span = max(figures) - min(figures)
    return span > LARGEST_RISE or (is_regular and span >= 0.5)


def role_in_heading(column: Column) -> str:
    """`time`, `temperature`, `jacket` or nothing, also for a heading such as "Run 2: Time (s)"."""
    heading, names = column.heading.casefold(), words(column.heading)
    unit = found[1] if (found := BRACKETS.search(heading)) else ""
    if any(word in heading for word in ROOM_WORDS):
        return ""
    if column.field and names not in (["t"], ["т"]):
        return column.field.name
    if any(word in heading for word in JACKET_WORDS):
        return "jacket"
    if TIME_WORDS & set(names) or find_unit("time", unit):
        return "time"
    is_named = any(name.startswith(TEMPERATURE_STEMS) for name in names)
    return "temperature" if is_named or find_unit("temperature", unit) else ""


def footer_of(table: Table) -> list[Row]:
    """The last rows, if they hold no figures or are notes such as "Mass (g), 1.002"."""
    middle = table.rows[len(table.rows) // 2].cells if table.rows else []  # below any notes at the side
    of_figures = [at for at, cell in enumerate(middle) if is_value(cell)][:2]

    def is_note(row: Row) -> bool:
        is_labelled = any(row.cell(at)[:1].isalpha() for at in of_figures)
        return not any(map(is_value, row.cells)) or is_labelled

    return list(takewhile(is_note, reversed(table.rows)))


def breaks_in(times: list[float], degrees: list[float]) -> list[int]:
    """Where another trace may begin: the time jumps, or the temperature drops at once and stays low."""
    steps = [after - before for before, after in pairwise(times)]
    if not steps or (usual := median(steps)) <= 0:
        return []
    drop = (max(degrees) - min(degrees)) / 4
    return [
        at
        for at, (step, (before, after)) in enumerate(zip(steps, pairwise(degrees), strict=False), 1)
        if not 0 <= step <= 10 * usual
        or (before - after > drop and before - max(degrees[at : at + 4]) > drop)
    ]


def looks_like_trace(table: Table, columns: list[Column]) -> bool:
    """A column that is headed as a temperature need only rise. One that is not must show the whole step."""
    table = replace(table, rows=table.rows[: len(table.rows) - len(footer_of(table))])
    cells = {column.index: sampled(table, column.index) for column in columns}
    for column in cells.values():
        while column and is_placeholder(column[-1] or "0"):
            column.pop()
    roles = {column.index: role_in_heading(column) for column in columns}
    figures = {index: found for index, column in cells.items() if len(found := figures_in(column)) > 1}
    times = [
        index
        for index, found in figures.items()
        if roles[index] == "time" or (not roles[index] and (counts_time(cells[index]) or runs_evenly(found)))
    ]
    if not times:
        return False
    named = [found for index, found in figures.items() if roles[index] == "temperature"]
    unnamed = [f for index, f in figures.items() if not roles[index] and not counts_time(cells[index])]
    clock = figures[times[0]]
    steps = [after - before for before, after in pairwise(clock)]
    direction = -1 if median(steps) < 0 else 1
    if sum(step * direction >= 0 for step in steps) < 0.7 * len(steps):
        return False
    # A trace may be wrapped into further columns, or have another below it.
    return any(
        has_shape(series[:end][::direction])
        for group, has_shape in ((named, _rises), (unnamed, makes_a_step))
        for series in (*group, list(chain(*group)))
        if series
        for end in (None, *(at for at in breaks_in(clock, series)[:1] if at >= FEWEST_UNNAMED_READINGS))
    )


def _outline(degrees: list[float]) -> list[float]:
    """A few points, free of single bad readings."""
    if len(degrees) < FEWEST_UNNAMED_READINGS:
        return degrees
    step = max(1, len(degrees) // POINTS_OF_A_SHAPE)
    reach = max(1, step // 2)
    return [median(degrees[max(0, at - reach) : at + reach + 1]) for at in range(0, len(degrees), step)]


def _fall(outline: list[float]) -> float:
    return sum(max(0.0, before - after) for before, after in pairwise(outline))


def _rises(degrees: list[float]) -> bool:
    if len(outline := _outline(degrees)) < 3:
        return False
    top = outline.index(max(outline))
    rising = outline[outline.index(min(outline[: top + 1])) : top + 1]
    rise = rising[-1] - rising[0]
    return rise >= SMALLEST_RISE and _fall(rising) <= rise / 2 and _fall(outline) <= 2 * rise


def makes_a_step(degrees: list[float]) -> bool:
    if len(degrees) < FEWEST_UNNAMED_READINGS:
        return False
    outline = _outline(degrees)
    rise = outline[-1] - outline[0]
    last_part = outline[-max(2, len(outline) // 8) :]
    steepest = max(after - before for before, after in pairwise(outline))
    is_steep = steepest * (len(outline) - 1) >= 2 * rise
    is_settled = max(last_part) - min(last_part) <= rise / 15
    return SMALLEST_RISE <= rise <= LARGEST_RISE and is_steep and is_settled and _fall(outline) <= rise / 2
