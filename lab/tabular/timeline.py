"""A trace's time column as minutes."""

import re
from decimal import Decimal
from itertools import pairwise
from statistics import median

from django.utils.translation import gettext as _

from .dates import read_time
from .errors import AmbiguousFile, BadCell, quoted
from .units import Unit, find_unit

STOPWATCH = re.compile(r"([-−]?)(\d{1,3}):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d{1,9}))?", re.ASCII)
DAY_S = 86_400
FEWEST_TYPED_TIMES = 8
EPOCH_S = 10**9  # a count this high runs from 1970, not from the start of the run

# A firing with its fore and after periods takes from a few minutes to an hour or so. That tells seconds from
# minutes, except between these bounds.
SPAN_IN_MINUTES = (2, 90)
SPAN_IN_SECONDS = (180, 36_000)


def is_clock(cell: str) -> bool:
    return ":" in cell


def read_clock(cell: str) -> Decimal:
    """Seconds, reading two parts as mm:ss. A date before the time is ignored."""
    if found := STOPWATCH.fullmatch(cell):
        sign, first, second, third, fraction = found.groups()
        whole = int(first) * 60 + int(second)
        seconds = Decimal(f"{whole * 60 + int(third) if third else whole}.{fraction or 0}")
        return -seconds if sign else seconds
    if cell == "0":  # the start of a column of typed times
        return Decimal(0)
    if not is_clock(cell):
        raise BadCell(_("%(value)s is not a time of day.") % {"value": quoted(cell)})
    moment = read_time(cell)
    offset = moment.utcoffset()
    whole = (
        moment.hour * 3600
        + moment.minute * 60
        + moment.second
        - (int(offset.total_seconds()) if offset else 0)
    )
    return whole + Decimal(moment.microsecond) / 10**6


def without_false_hours(cells: list[str]) -> list[str] | None:
    """A spreadsheet stores a typed 5:30 as 5:30:00. The cells as they were typed, if that is what happened.

    No trace has whole minutes only, five or more between its readings, and a length of hours.
    Nor does one last for six hours.
    """
    try:
        seconds = [read_clock(cell) for cell in cells]
    except BadCell:
        return None
    if any(cell.count(":") != 2 for cell in cells[1:]) or any(second % 60 for second in seconds):
        return None
    step = median(abs(after - before) for before, after in pairwise(seconds))
    if step * len(cells) < (6 if step < 300 else 3) * 3600:
        return None
    return [f"{'-' if s < 0 else ''}{abs(s) // 3600:.0f}:{abs(s) % 3600 / 60:02.0f}" for s in seconds]


def as_minutes_and_seconds(counts: list[Decimal]) -> list[float] | None:
    """People type 5.30 for 5:30. The minutes, if the steps are even only when they are read in that way."""
    if len(counts) < FEWEST_TYPED_TIMES or any(not 0 <= count % 1 < Decimal("0.6") for count in counts):
        return None
    seconds = [count // 1 * 60 + count % 1 * 100 for count in counts]
    if any(second % 5 for second in seconds) or not any(second % 60 == 30 for second in seconds):
        return None
    as_written, as_clock = ({b - a for a, b in pairwise(each)} for each in (counts, seconds))
    return [float(second) / 60 for second in seconds] if len(as_clock) < len(as_written) else None


def clock_minutes(cells: list[str], seconds: list[Decimal], stated: str) -> list[float]:
    """From the first reading, across midnight. Only a countdown to the firing keeps its own zero."""
    two_parts = all(cell.count(":") == 1 and STOPWATCH.fullmatch(cell) for cell in cells if cell != "0")
    # Two parts turn over at 24:00 if they are hours and minutes, and at 60:00 if not.
    turn = DAY_S if not two_parts else 24 * 60 if max(seconds) < 24 * 60 else 3600
    steps = [abs(now - before) for before, now in pairwise(seconds)]
    # A stopwatch that is started again at 20:00 has not turned over.
    longest_step = 3 * max((step for step in steps if step < turn / 2), default=turn)
    running, carried = [seconds[0]], 0
    for before, now in pairwise(seconds):
        if abs(now - before) > max(turn * 0.75, turn - longest_step if two_parts else 0):
            carried += turn if now < before else -turn
        running.append(now + carried)
    span = max(running) - min(running)
    in_minutes = two_parts and (stated == "min" if stated else _infer_unit(span).symbol == "min")
    zero = 0 if cells[0].startswith(("-", "−")) else min(running)
    return [float(value - zero) / (1 if in_minutes else 60) for value in running]


def counted_minutes(counts: list[Decimal], unit: Unit | None) -> tuple[list[float], Unit]:
    """From numbers in `unit`, or in the one unit that gives the record a believable length."""
    zero = min(counts) if min(counts) > EPOCH_S else 0
    if unit is None and zero:
        unit = find_unit("time", "ms" if zero > 100 * EPOCH_S else "s")
    unit = unit or _infer_unit(max(counts) - min(counts))
    return [float((count - zero) * unit.factor / 60) for count in counts], unit


def _infer_unit(span: Decimal) -> Unit:
    for symbol, (shortest, longest) in (("min", SPAN_IN_MINUTES), ("s", SPAN_IN_SECONDS)):
        if shortest <= span <= longest and (unit := find_unit("time", symbol)):
            return unit
    raise AmbiguousFile(
        _(
            "The times span %(span)s and the file does not say whether in seconds or minutes. "
            "Name the unit in the heading, as in “time (s)”."
        )
        % {"span": f"{span:f}"},
        "time_unit",
        ("s", "min", "ms", "h"),
    )
