"""Dates and clock times in their usual spellings."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta, timezone

from django.utils.translation import gettext as _

from .errors import AmbiguousFile, BadCell, quoted

CLOCK = re.compile(
    r"(?<![\d:])(?P<hour>\d{1,2}):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,9}))?)?"
    r" ?(?:(?P<half>[ap])\.?m\.?|uhr)? ?(?P<zone>z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$",
    re.IGNORECASE | re.ASCII,
)
FIGURES = re.compile(r"(\d{1,4})([-./]) ?(\d{1,2})\2 ?(\d{1,4})\.?", re.ASCII)
COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)", re.ASCII)
SERIAL = re.compile(r"[3-6]\d{4}(?:[.,]\d+)?", re.ASCII)
SPREADSHEET_EPOCH = datetime(1899, 12, 30)  # noqa: DTZ001
MONTHS = (
    "jan jän янв",
    "feb фев",
    "mar mär mrz мар",
    "apr апр",
    "may mai мая май",
    "jun июн",
    "jul июл",
    "aug авг",
    "sep сен",
    "oct okt окт",
    "nov ноя",
    "dec dez дек",
)
MONTH_NUMBERS = {start: number for number, starts in enumerate(MONTHS, 1) for start in starts.split()}


def order_shown_by(cells: Iterable[str]) -> str:
    """`dmy` or `mdy`, if a day above the twelfth gives it away and no other cell contradicts it."""
    orders = set()
    for cell in cells:
        if (found := FIGURES.match(cell)) and len(found[1]) <= 2:
            if int(found[1]) > 12:
                orders.add("dmy")
            elif int(found[3]) > 12:
                orders.add("mdy")
    return orders.pop() if len(orders) == 1 else ""


def read_time(cell: str) -> time:
    """The time of day at the end of a cell."""
    try:
        if clock := CLOCK.search(cell[-60:]):
            return _time(clock)
    except ValueError:
        pass
    raise BadCell(_("%(value)s is not a time of day.") % {"value": quoted(cell)})


def _time(clock: re.Match[str]) -> time:
    hour = int(clock["hour"])
    if clock["half"]:
        if hour > 12:
            raise ValueError
        hour = hour % 12 + (12 if clock["half"].lower() == "p" else 0)
    zone = None
    if clock["zone"]:
        digits = re.sub(r"\D", "", clock["zone"]).ljust(4, "0")
        offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:]))
        zone = timezone(-offset if clock["zone"][0] == "-" else offset)
    microsecond = int((clock["fraction"] or "").ljust(6, "0")[:6])
    return time(hour, int(clock["minute"]), int(clock["second"] or 0), microsecond, zone)


@dataclass(frozen=True)
class DateReader:
    """Reads one column: a date, or a datetime where the cell has a time too."""

    order: str = ""

    def __call__(self, cell: str) -> date | datetime:
        text = unicodedata.normalize("NFKC", cell[:80])
        try:
            if SERIAL.fullmatch(text):
                return _from_serial(float(text.replace(",", ".")))
            if clock := CLOCK.search(text):
                return datetime.combine(self._date(text[: clock.start()].rstrip("T ,_")), _time(clock))
            return self._date(text)
        except AmbiguousFile:
            raise
        except (ValueError, OverflowError) as error:
            raise BadCell(_("%(value)s is not a date.") % {"value": quoted(cell)}) from error

    def _date(self, text: str) -> date:
        if compact := COMPACT.fullmatch(text):
            return _day(*compact.groups())
        figures = FIGURES.fullmatch(text)
        if not figures:
            return _with_month_name(text)
        first, separator, second, third = figures.groups()
        if len(first) == 4 or self.order == "ymd":
            return _day(first, second, third)
        # Nobody who writes dates with points puts the month first.
        order = self.order or ("dmy" if separator == "." or int(first) == int(second) else "")
        if not order:
            raise AmbiguousFile(
                _("%(value)s can have the day or the month first. Say which date order the file uses.")
                % {"value": quoted(text)},
                "date_order",
                ("dmy", "mdy"),
            )
        return _day(third, second, first) if order == "dmy" else _day(third, first, second)


def _day(year: str, month: str | int, day: str) -> date:
    number = int(year)
    if len(year) == 2:
        number += 2000 if number < 70 else 1900
    if not 1900 <= number <= 2200:
        raise ValueError
    return date(number, int(month), int(day))


def _with_month_name(text: str) -> date:
    names = re.findall(r"[^\W\d_]{3,}", text.lower())
    (month,) = (MONTH_NUMBERS[name[:3]] for name in names if name[:3] in MONTH_NUMBERS)
    first, second = re.findall(r"\d+", text)
    return _day(first, month, second) if len(first) == 4 else _day(second, month, first)


def _from_serial(days: float) -> date | datetime:
    moment = SPREADSHEET_EPOCH + timedelta(seconds=round(days * 86_400))
    return moment.date() if days.is_integer() else moment
