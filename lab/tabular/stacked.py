"""Several traces, one under another, as Vernier's loggers write their runs."""

from itertools import pairwise

from django.utils.translation import gettext as _

from .errors import AmbiguousFile
from .layout import Table
from .trace_shape import FEWEST_UNNAMED_READINGS, breaks_in, makes_a_step

MOST_BREAKS = 200  # more are noise


def choose_stacked(table: Table, minutes: list[float], degrees: list[float], number: str) -> slice | None:
    """The rows of the trace with this number, counted from 1. None if the table holds only one."""
    parts = _parts(minutes, degrees)
    if len(parts) < 2:
        return None
    by_number = {str(count): part for count, part in enumerate(parts, 1)}
    if number in by_number:
        return by_number[number]
    message = _(
        "The file holds several traces, one under another, in rows %(rows)s. Say which to read. "
        "For the next one, import the file again."
    )
    rows = (
        f"{table.rows[part.start].line}–{table.rows[part.stop - 1].line} ({count})"
        for count, part in by_number.items()
    )
    raise AmbiguousFile(message % {"rows": ", ".join(rows)}, "part", list(by_number))


def _parts(minutes: list[float], degrees: list[float]) -> list[slice]:
    """A new trace begins where the clock starts again, or at a break that has a whole rise on each side."""
    if len(breaks := breaks_in(minutes, degrees)) > MOST_BREAKS:
        return []
    least_rise = (max(degrees) - min(degrees)) / 10
    starts = [0]
    for at, end in pairwise([*breaks, len(degrees)]):
        before, after = degrees[starts[-1] : at], degrees[at:end]
        if min(len(before), len(after)) < FEWEST_UNNAMED_READINGS:
            continue
        starts_again = minutes[at] == minutes[starts[-1]] and after != before[: len(after)]
        if starts_again or all(
            makes_a_step(part) and part[-1] - part[0] > least_rise for part in (before, after)
        ):
            starts.append(at)
    return [slice(start, end) for start, end in pairwise([*starts, len(degrees)])]
