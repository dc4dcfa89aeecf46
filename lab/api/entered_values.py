"""A catalogue's keys as top-level keys of a record in the API."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Any

from django.utils.text import format_lazy
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from rest_framework import serializers

from calorimetry import describe
from lab.display.numbers import is_below_limit
from lab.entered_values import AnalysisEntry, Catalogue, Entry

from .serializers import NumberField, RecordSerializer, Serializer


class NumberOrTextField(serializers.Field):
    """A number that a request may also give as text, which `parse` reads.

    With `answers_text`, an answer may hold text too.
    """

    def __init__(
        self, *, parse: Callable[[Any], Decimal | str], answers_text: bool = False, **kwargs: Any
    ) -> None:
        super().__init__(**kwargs)
        self.parse, self.answers_text = parse, answers_text

    def to_internal_value(self, data: Any) -> Decimal | str:
        return self.parse(data)

    def to_representation(self, value: Decimal | str) -> float | str:
        return str(value) if is_below_limit(value) else float(value)


class NumberOrTextSchema(OpenApiSerializerFieldExtension):
    target_class = NumberOrTextField
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: str) -> dict[str, Any]:
        number = {"type": "number"}
        may_be_text = direction == "request" or self.target.answers_text
        return {"oneOf": [number, {"type": "string"}]} if may_be_text else number


class CatalogueSerializer(RecordSerializer):
    """Adds the keys of the model's `catalogues`. An answer holds only those that were entered."""

    @property
    def catalogues(self) -> dict[str, Catalogue]:
        return self.Meta.model.catalogues  # type: ignore[attr-defined]

    def get_fields(self) -> dict[str, Any]:
        entries = {key: entry for c in self.catalogues.values() for key, entry in c.by_key.items()}
        fields = {key: entry_field(entries[key], key) for key in self._needed(entries)}
        for field in fields.values():  # `to_representation` takes them from the catalogues
            field.write_only = hasattr(self.root, "initial_data")
        return super().get_fields() | fields

    def _needed(self, keys: Iterable[str]) -> Iterable[str]:
        """An answer needs none of them, and a request only those that it sent."""
        sent = getattr(self.root, "initial_data", None)
        if sent is None and self.root.instance is not None:
            return []
        if self.parent is None and isinstance(sent, Mapping):
            return [key for key in keys if key in sent]
        return keys

    def to_internal_value(self, data: Any) -> Any:
        sent = super().to_internal_value(data)
        for column in self.catalogues if self.instance else ():
            sent = with_recorded_digits(sent, getattr(self.instance, column))
        return sent

    def to_representation(self, instance: Any) -> dict[str, Any]:
        data = super().to_representation(instance)
        for column, catalogue in self.catalogues.items():
            data |= catalogue.as_case(getattr(instance, column))
        return data


def with_recorded_digits(sent: dict[str, Any], recorded: Mapping[str, Any]) -> dict[str, Any]:
    """An answer gives 1.0400 as 1.04. Sending that back is no correction, unless a balance sent it."""
    return sent | {
        key: recorded[key]
        for key, value in sent.items()
        if isinstance(value, Decimal) and not getattr(value, "line", "")
        if key in recorded and not is_below_limit(recorded[key]) and float(value) == float(recorded[key])
    }


def entry_field(entry: Entry, key: str) -> Any:
    unit = entry.spellings[key]
    help_text = (
        entry.label if isinstance(unit, str) and not unit else format_lazy("{}, {}", entry.label, unit)
    )
    options: dict[str, Any] = {"required": False, "allow_null": True, "help_text": help_text}
    if entry.flag:
        return serializers.BooleanField(**options)
    if entry.choices is not None:
        return serializers.ChoiceField(list(entry.choices), **options)
    if entry.takes_text:
        return NumberOrTextField(parse=entry.parse, answers_text=isinstance(entry, AnalysisEntry), **options)
    return NumberField(**options)


def described_serializer(described: type) -> Any:
    """A serializer class with an optional number for each field of one of calorimetry's flat dataclasses."""
    fields = {
        info.name: NumberField(
            required=False, allow_null=True, help_text=f"{info.label}, {info.unit}".rstrip(", ")
        )
        for info in describe(described)
    }
    return type(f"{described.__name__}Serializer", (Serializer,), fields)
