"""Columns for list pages."""

from decimal import Decimal
from typing import Any

import django_tables2

from lab.display.numbers import format_number

NOT_ON_A_TABLET = {"cell": {"class": "d-none d-xl-table-cell"}}  # so that the results stay in view


class Column(django_tables2.Column):
    """Exports the value itself, not its rendering: dates stay dates and numbers numbers."""

    def value(self, value: Any) -> Any:
        return value


class FigureColumn(django_tables2.Column):
    """A right-aligned number. Its unit belongs in the header."""

    def __init__(self, *args: Any, places: int | None = None, **kwargs: Any) -> None:
        super().__init__(*args, attrs={"cell": {"class": "figure-cell"}}, **kwargs)
        self.places = places

    def render(self, value: float | Decimal | str) -> str:
        return format_number(value, self.places)

    def value(self, value: float | Decimal | str) -> float | Decimal:
        return Decimal(value) if isinstance(value, str) else value
