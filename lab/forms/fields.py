from datetime import datetime
from decimal import Decimal
from typing import Any

from django import forms
from django_stubs_ext import StrOrPromise

from lab.display.numbers import as_stored, parse_number


class NumberFormField(forms.Field):
    """Takes 1,0434 and 1.0434 alike and keeps the digits typed. `unit` is shown beside it."""

    def __init__(self, *, unit: StrOrPromise = "", **kwargs: Any) -> None:
        self.unit = unit
        # Not type="number": browsers drop what they cannot parse, and a scroll wheel changes the value.
        kwargs.setdefault("widget", forms.TextInput({"inputmode": "decimal", "autocomplete": "off"}))
        super().__init__(**kwargs)

    def to_python(self, value: Any) -> Decimal | None:
        return None if value is None or not str(value).strip() else parse_number(value)

    def prepare_value(self, value: Any) -> Any:
        return as_stored(value) if isinstance(value, Decimal) else value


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
