"""A catalogue's keys as top-level keys of a record in the API."""

from typing import Any

from rest_framework import serializers

from calorimetry import describe
from lab.catalogue import Catalogue, Entry

from .serializers import NumberField, RecordSerializer, Serializer


class CatalogueSerializer(RecordSerializer):
    """Adds the keys of the model's `catalogues`. An answer holds only those that were entered."""

    @property
    def catalogues(self) -> dict[str, Catalogue]:
        return self.Meta.model.catalogues  # type: ignore[no-any-return]

    def get_fields(self) -> dict[str, Any]:
        entered = {
            key: _field(entry, key)
            for catalogue in self.catalogues.values()
            for key, entry in catalogue.by_key.items()
        }
        return super().get_fields() | entered

    @property
    def _readable_fields(self) -> Any:
        # Asking a record for each of a hundred absent keys would be most of a list's time.
        if not hasattr(self, "_columns"):
            entered = {key for catalogue in self.catalogues.values() for key in catalogue.by_key}
            self._columns = [
                field for name, field in self.fields.items() if not field.write_only and name not in entered
            ]
        return self._columns

    def to_representation(self, instance: Any) -> dict[str, Any]:
        data = super().to_representation(instance)
        for column, catalogue in self.catalogues.items():
            data |= catalogue.as_case(getattr(instance, column))
        return data


def _field(entry: Entry, key: str) -> Any:
    help_text = ", ".join(str(part) for part in (entry.label, entry.spellings[key]) if part)
    options: dict[str, Any] = {"required": False, "allow_null": True, "help_text": help_text}
    if entry.flag:
        return serializers.BooleanField(**options)
    if entry.choices is not None:
        return serializers.ChoiceField(list(entry.choices), **options)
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
