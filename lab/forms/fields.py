from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from lab.display.numbers import as_stored, parse_analysis, parse_number


class NumberFormField(forms.Field):
    """Takes 1,0434 and 1.0434 alike and keeps the digits typed. `unit` is shown beside it."""

    def __init__(self, *, unit: StrOrPromise = "", **kwargs: Any) -> None:
        self.unit = unit
        # Not type="number": browsers drop what they cannot parse, and a scroll wheel changes the value.
        kwargs.setdefault("widget", forms.TextInput({"inputmode": "decimal", "autocomplete": "off"}))
        super().__init__(**kwargs)

    def to_python(self, value: Any) -> Decimal | str | None:
        return None if value is None or not str(value).strip() else self.parse(value)

    def parse(self, value: Any) -> Decimal | str:
        return parse_number(value)

    def prepare_value(self, value: Any) -> Any:
        return as_stored(value) if isinstance(value, Decimal) else value


class AnalysisFormField(NumberFormField):
    """Also takes a result below a detection limit, and cleans it to text: "<0.01"."""

    def parse(self, value: Any) -> Decimal | str:
        return parse_analysis(value)


class YesNoField(forms.TypedChoiceField):
    """Yes, no, or not stated (None). A checkbox cannot tell the last two apart."""

    def __init__(self, **kwargs: Any) -> None:
        choices = [("", _("Not stated")), ("true", _("Yes")), ("false", _("No"))]
        super().__init__(choices=choices, coerce="true".__eq__, empty_value=None, **kwargs)

    def prepare_value(self, value: Any) -> Any:
        return {"True": "true", "on": "true", "False": "false"}.get(str(value), value)  # "on": a checkbox

    def to_python(self, value: Any) -> str:
        return super().to_python(self.prepare_value(value)) or ""

    def has_changed(self, initial: Any, data: Any) -> bool:
        return self.to_python(initial) != self.to_python(data)


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__(attrs, format="%Y-%m-%d")


class DateTimeInput(forms.DateTimeInput):
    input_type = "datetime-local"

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__({"step": "1", **(attrs or {})})

    def format_value(self, value: Any) -> str | None:
        return value.strftime("%Y-%m-%dT%H:%M:%S") if isinstance(value, datetime) else value or None
