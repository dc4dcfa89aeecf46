from typing import Any

from django.utils.safestring import SafeString

from lab.display.columns import Column, FigureColumn
from lab.display.numbers import format_number
from lab.templatetags.ui import badge
from qa.display.units import converted, rounded, with_unit


class ValueColumn(FigureColumn):
    """A figure in J/g, shown and exported in the laboratory's unit."""

    @property
    def header(self) -> str:
        return with_unit(self.verbose_name)

    def render(self, value: Any) -> str:
        return format_number(rounded(value))

    def value(self, value: Any) -> Any:
        return converted(value)


class BadgeColumn(Column):
    """In the colour of its record's `tone`."""

    def render(self, value: str, record: Any) -> SafeString:
        return badge(value, record.tone)
