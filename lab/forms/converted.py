"""A figure that is typed in the laboratory's unit and stored in the standard one."""

from decimal import Decimal
from typing import Any

from django.utils.translation import gettext

from lab.display.numbers import in_other_unit
from lab.models import Laboratory

from .fields import NumberFormField

STORED_DIGITS = 8


class ConvertedField(NumberFormField):
    """Make it in the form's `__init__`, and give it the `stored` figure in place of an initial one."""

    def __init__(self, standard_unit: str, *, stored: Any = None, **kwargs: Any) -> None:
        self.measure, self.stored = Laboratory.current().units.in_place_of(standard_unit), stored
        label = self.measure.label if self.measure else standard_unit
        super().__init__(unit=label and gettext(label), initial=self.shown(stored), **kwargs)

    def shown(self, figure: Any) -> Any:
        return figure if figure is None or not self.measure else in_other_unit(figure, self.measure)

    def clean(self, value: Any) -> Any:
        typed = super().clean(value)
        if typed is None or not self.measure:
            return typed
        if typed == self.initial:  # converting it back would change its last digits
            return Decimal(str(self.stored))
        return Decimal(f"{float(self.measure.to_standard(typed)):.{STORED_DIGITS}g}")
