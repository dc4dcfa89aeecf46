"""Dataclass fields that know how to read and check their own value."""

import math
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, fields
from datetime import date, datetime
from decimal import Decimal
from functools import partial
from typing import Any

from calorimetry.errors import InputError
from calorimetry.text import figure, gettext_noop

LARGEST = 1e9
SMALLEST = 1e-6  # of a quantity that must be positive; with LARGEST it keeps every quotient finite


def read_number(value: object, path: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise InputError(path, gettext_noop("Give a number."))
    try:
        result = float(value)
    except (OverflowError, ValueError):
        result = math.nan
    if not math.isfinite(result):
        raise InputError(path, gettext_noop("Give a finite number."))
    return result


def read_detection_limit(value: object) -> float | None:
    """0.01 for "<0.01", a result below that detection limit. None for anything else."""
    found = re.fullmatch(r"\s*<\s*([0-9]{0,9}[.,]?[0-9]{1,12})\s*", value) if isinstance(value, str) else None
    return float(found[1].replace(",", ".")) if found else None


@dataclass(frozen=True)
class Bounds:
    low: float = 0
    high: float = LARGEST
    below_high: bool = False
    whole: bool = False

    def check(self, value: float, path: str) -> float:
        if value <= 0 < self.low:
            raise InputError(path, gettext_noop("This must be greater than zero."))
        if value < 0 == self.low:
            raise InputError(path, gettext_noop("This cannot be negative."))
        if value < self.low:
            raise InputError(path, gettext_noop("This must be at least %(limit)s."), limit=figure(self.low))
        if self.below_high and value > self.high - SMALLEST:
            raise InputError(path, gettext_noop("This must be less than %(limit)s."), limit=figure(self.high))
        if value > self.high:
            raise InputError(path, gettext_noop("This must be at most %(limit)s."), limit=figure(self.high))
        if self.whole and value != int(value):
            raise InputError(path, gettext_noop("Give a whole number."))
        return int(value) if self.whole else value


POSITIVE = Bounds(SMALLEST)
NOT_NEGATIVE = Bounds()
SIGNED = Bounds(-LARGEST)
PERCENT = Bounds(0, 100)
PART_PERCENT = Bounds(0, 100, below_high=True)  # moisture and ash must leave some fuel
COUNT = Bounds(1, 1_000_000, whole=True)


def number(
    bounds: Bounds = NOT_NEGATIVE, default: float | None = None, label: str = "", unit: str = ""
) -> Any:
    return field(default=default, metadata={"bounds": bounds, "label": label, "unit": unit})


def plain(read: Callable[[object, str], Any], default: object = None) -> Any:
    return field(default=default, metadata={"read": read})


def read_text(value: object, path: str) -> str:
    if not isinstance(value, str):
        raise InputError(path, gettext_noop("Give text."))
    return value.encode(errors="replace").decode().strip()


def read_identifier(value: object, path: str) -> str | int:
    return value if type(value) is int and abs(value) < 2**63 else read_text(value, path)


def read_flag(value: object, path: str) -> bool:
    if not isinstance(value, bool):
        raise InputError(path, gettext_noop("Give true or false."))
    return value


def read_date(value: object, path: str) -> date:
    if isinstance(value, date) and not isinstance(value, datetime):
        return value
    try:
        return date.fromisoformat(read_text(value, path))
    except ValueError:
        raise InputError(path, gettext_noop("Give a date such as 2026-03-31.")) from None


def read_choice(options: Collection[str], value: object, path: str) -> str:
    if not isinstance(value, str) or value not in options:
        raise InputError(path, gettext_noop("Choose one of: %(options)s."), options=", ".join(options))
    return value


def choice(options: Collection[str], default: str | None = None) -> Any:
    return field(default=default, metadata={"read": partial(read_choice, options), "options": options})


def pairs(at_most: int) -> Any:
    """A list of [x, y] in ascending order of x."""
    return field(default=(), metadata={"pairs": at_most})


def nested(kind: type, default: object = None) -> Any:
    return field(default=default, metadata={"nested": kind})


def listed(kind: type, at_most: int) -> Any:
    return field(default=(), metadata={"listed": kind, "at_most": at_most})


@dataclass(frozen=True)
class FieldInfo:
    name: str
    label: str
    unit: str
    integer: bool
    default: Any


def describe(kind: type) -> list[FieldInfo]:
    """The labelled numbers of a flat dataclass, from which a form can be made."""
    return [
        FieldInfo(f.name, f.metadata["label"], f.metadata["unit"], f.metadata["bounds"].whole, f.default)
        for f in fields(kind)
        if f.metadata.get("label")
    ]
