"""Numbers as people write them: decimal points or commas, grouped thousands, a unit behind."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from django.utils.translation import gettext as _

from .errors import AmbiguousFile, BadCell, quoted
from .grid import Exact
from .units import Unit, convert, find_unit

PLAIN = re.compile(r"[-+]?(?:\d{1,15}(?:[.,]\d{0,20})?|[.,]\d{1,20})(?:[eE][-+]?\d{1,2})?", re.ASCII)
EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3}){0,3}(?:(?!\1)([.,])\d{1,20})?", re.ASCII)
WITH_UNIT = re.compile(r"(.{0,50}\d) ?([^\d\s.,].{0,11})")
MARKS = {"point": ".", "comma": ","}
OTHER_MARK = {".": ",", ",": "."}


class LessThan(Decimal):
    """A result below a detection limit, such as <0.01. The number is the limit."""

    __slots__ = ()


def mark_shown_by(cells: Iterable[str]) -> str:
    """The decimal mark that these cells prove, or nothing if they prove none or both."""
    marks = set()
    for written in cells:
        cell = written.strip("<% ")
        if isinstance(written, Exact) or EITHER_WAY.fullmatch(cell):
            continue
        if PLAIN.fullmatch(cell):
            marks.add("," if "," in cell else "." if "." in cell else "")
        elif grouped := GROUPED.fullmatch(cell):
            marks.add(grouped[2] or OTHER_MARK.get(grouped[1], ""))
    marks.discard("")
    return marks.pop() if len(marks) == 1 else ""


@dataclass(frozen=True)
class NumberReader:
    """Reads one column. `1,234` is settled by `mark`, or else by only one reading being `possible`."""

    dimension: str
    unit: Unit | None
    mark: str = ""
    possible: tuple[float, float] | None = None

    def __call__(self, cell: str) -> Decimal:
        figure, unit = (cell, self.unit) if PLAIN.fullmatch(cell) else self._take_unit(cell)
        if isinstance(cell, Exact) and PLAIN.fullmatch(figure):
            return self._converted(figure, unit)
        if either := EITHER_WAY.fullmatch(figure):
            return self._settle(figure, either[1], unit)
        if PLAIN.fullmatch(figure):
            return self._converted(figure, unit)
        if grouped := GROUPED.fullmatch(figure):
            return self._converted(figure.replace(grouped[1], ""), unit)
        if not cell:
            raise BadCell(_("A value is needed."))
        raise BadCell(_("%(value)s is not a number.") % {"value": quoted(cell)})

    def _take_unit(self, cell: str) -> tuple[str, Unit | None]:
        figure = unicodedata.normalize("NFKC", cell).replace("−", "-").replace("–", "-")
        if (split := WITH_UNIT.fullmatch(figure)) and (unit := find_unit(self.dimension, split[2])):
            return split[1], unit
        return figure, self.unit

    def _converted(self, figure: str, unit: Unit | None) -> Decimal:
        number = Decimal(figure.replace(",", ".")) + 0  # adding zero turns -0.000 into 0.000
        return convert(number, unit, self.dimension) if unit else number

    def _settle(self, figure: str, mark: str, unit: Unit | None) -> Decimal:
        small = self._converted(figure, unit)
        if mark == self.mark:
            return small
        large = self._converted(figure.replace(mark, ""), unit)
        if self.mark:
            return large
        if self.possible:
            low, high = self.possible
            if (low <= small <= high) != (low <= large <= high):
                return small if low <= small <= high else large
        raise AmbiguousFile(
            _(
                "%(value)s can mean %(small)s or %(large)s. "
                "Say whether the decimal mark is a point or a comma."
            )
            % {
                "value": quoted(figure),
                "small": figure.replace(mark, "."),
                "large": figure.replace(mark, ""),
            },
            "decimal_mark",
            tuple(MARKS),
        )
