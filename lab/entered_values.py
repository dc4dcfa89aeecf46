"""Values kept as they were entered: the digits typed, under a key that ends in the unit used.

The keys are those of a case, so one catalogue serves a record's JSON column, its form, its serializer,
its history and the calculation: `{"mass_g": "1.0400", "fuse_cal": "13.4"}`.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry.units import MEASURES, key_units, measure
from lab.display.messages import choices_of
from lab.display.numbers import (
    as_stored,
    format_number,
    is_below_limit,
    parse_analysis,
    parse_number,
    without_needless_digits,
)
from lab.forms.fields import AnalysisFormField, NumberFormField, YesNoField
from lab.models import Laboratory
from lab.units import quantity_of

# Standard suffix: the suffixes that may stand for it, with their labels. Longer ones come first.
UNITS: dict[str, dict[str, StrOrPromise]] = {
    quantity: {suffix: _(label) for suffix, label in key_units(quantity).items()} for quantity in MEASURES
}


@dataclass(frozen=True)
class Entry:
    """A number, unless it has `choices` or is a `flag`. `key` is its spelling in the standard unit.

    A flag stores only "yes", unless it `keeps_no`: then "no" is stored too, and differs from "not stated".
    """

    form_field_class: ClassVar[type[NumberFormField]] = NumberFormField
    takes_text: ClassVar[bool] = False  # `parse` reads more than plain numbers

    key: str
    label: StrOrPromise
    help_text: StrOrPromise = ""
    choices: Mapping[str, str] | None = None
    flag: bool = False
    keeps_no: bool = False

    @cached_property
    def is_number(self) -> bool:
        return not self.flag and self.choices is None

    @cached_property
    def spellings(self) -> dict[str, StrOrPromise]:
        """Each key that it can go by, with that key's unit."""
        for standard, units in UNITS.items():
            if self.is_number and self.key.endswith(f"_{standard}"):
                return {self.key.removesuffix(standard) + suffix: label for suffix, label in units.items()}
        return {self.key: ""}

    def key_in(self, stored: Mapping[str, Any], laboratory: Laboratory) -> str:
        """The spelling that a form shows: the one already used, or else the laboratory's unit."""
        own = f"_{laboratory.units.of_key(self.key).suffix}"
        used = [key for key in self.spellings if key in stored]
        return (used or [key for key in self.spellings if key.endswith(own)] or [self.key])[0]

    def parse(self, value: Any) -> Decimal | str:
        return parse_number(value)

    def stored(self, value: Any) -> str | bool | None:
        """None for no value."""
        if value is None or value == "" or (self.flag and not value and not self.keeps_no):
            return None
        if self.flag:
            return bool(value)
        if self.choices is None:
            parsed = self.parse(value)
            return parsed if isinstance(parsed, str) else as_stored(parsed)
        if value not in self.choices:
            raise ValidationError(
                gettext("Choose one of: %(choices)s.") % {"choices": ", ".join(self.choices)}
            )
        return str(value)

    def shown(self, key: str, value: Any) -> str:
        if self.flag:
            return gettext("Yes") if value else gettext("No")
        if self.choices is not None:
            return gettext(self.choices.get(value, value))
        return f"{format_number(value)} {self.spellings[key]}".strip()

    def shown_on_page(self, key: str, value: Any) -> str:
        """As entered, and then in the laboratory's unit if that is another: "56 J (13.4 cal)"."""
        if len(self.spellings) == 1 or (own_key := self.key_in({}, Laboratory.current())) == key:
            return self.shown(key, value)
        number, typed = self.converted(key, value, own_key), Decimal(str(value))
        step = self.converted(key, typed + 1, own_key) - number
        places = max(-int(typed.as_tuple().exponent) - math.floor(step.log10()), 0)
        return f"{self.shown(key, value)} ({format_number(number, places)} {self.spellings[own_key]})"

    def converted(self, key: str, value: Any, other_key: str) -> Decimal:
        """From the unit of one of its spellings to that of another."""
        quantity = quantity_of(self.key)
        stem = self.key.removesuffix(quantity)
        unit, other = (measure(quantity, each.removeprefix(stem)) for each in (key, other_key))
        return other.from_standard(unit.to_standard(Decimal(str(value))))

    def form_field(self, key: str) -> forms.Field:
        options: dict[str, Any] = {"label": self.label, "help_text": self.help_text, "required": False}
        if self.flag:
            return YesNoField(**options) if self.keeps_no else forms.BooleanField(**options)
        if self.choices is not None:
            return forms.ChoiceField(choices=[("", "—"), *choices_of(self.choices)], **options)
        return self.form_field_class(unit=self.spellings[key], **options)


@dataclass(frozen=True)
class AnalysisEntry(Entry):
    """A content that may be below a detection limit. That stays text wherever it goes: "<0.01"."""

    form_field_class = AnalysisFormField
    takes_text = True

    def parse(self, value: Any) -> Decimal | str:
        return parse_analysis(value)


class Catalogue:
    def __init__(self, *entries: Entry) -> None:
        self.entries = entries
        self.by_key = {key: entry for entry in entries for key in entry.spellings}

    def take(self, fields: dict[str, Any]) -> dict[str, Any]:
        """Remove and return the items of `fields` that belong to this catalogue."""
        return {key: fields.pop(key) for key in list(fields) if key in self.by_key}

    def merged(self, stored: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """`stored` after `changes`. An empty value removes one; a value replaces one in another unit."""
        given = [key for key, value in changes.items() if value is not None and value != ""]
        replaced = {spelling for key in given for spelling in self.by_key[key].spellings}
        merged = {key: value for key, value in stored.items() if key not in changes and key not in replaced}
        errors = {}
        for key, value in changes.items():
            try:
                if (kept := self.by_key[key].stored(value)) is not None:
                    merged[key] = kept
            except ValidationError as error:
                errors[key] = error
        if errors:
            raise ValidationError(errors)
        return merged

    def in_own_units(self, stored: Mapping[str, str]) -> dict[str, str]:
        """For a new form: what was entered before the laboratory changed its units is converted."""
        laboratory, own = Laboratory.current(), {}
        for key, value in stored.items():
            entry = self.by_key[key]
            own_key = entry.key_in({}, laboratory)
            if own_key != key:
                value = without_needless_digits(entry.converted(key, value, own_key))
            own[own_key] = value
        return own

    def as_case(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        """Also what the API shows."""
        return {key: float(value) if self._is_number(key, value) else value for key, value in stored.items()}

    def as_initial(self, stored: Mapping[str, Any]) -> dict[str, Any]:
        return {
            key: Decimal(value) if self._is_number(key, value) else value for key, value in stored.items()
        }

    def shown(self, stored: Mapping[str, Any]) -> Iterator[tuple[StrOrPromise, str]]:
        """Each label with its value and unit, in the catalogue's order."""
        for key, entry in self.by_key.items():
            if key in stored:
                yield entry.label, entry.shown_on_page(key, stored[key])

    def _is_number(self, key: str, value: Any) -> bool:
        return self.by_key[key].is_number and not is_below_limit(value)


def require_reason(before: Mapping[str, Any], after: Mapping[str, Any], reason: str) -> None:
    """Adding an observation needs no reason; correcting or removing one does."""
    if not reason.strip() and any(
        after.get(key) != value for key, value in before.items() if value or value is False
    ):
        raise ValidationError({"reason": gettext("Say why you are correcting what was recorded.")})
