"""A model serializer that gives the same answers with less work for each request and each row."""

import copy
from collections.abc import Callable
from datetime import tzinfo
from functools import cached_property, partial
from operator import attrgetter
from typing import Any

from django.db import models
from django.utils import timezone, translation
from rest_framework import serializers
from rest_framework.fields import SkipField
from rest_framework.relations import PKOnlyObject

AS_STORED = (
    serializers.BooleanField,
    serializers.CharField,
    serializers.ChoiceField,
    serializers.FloatField,
    serializers.IntegerField,
    serializers.BigIntegerField,  # type: ignore[attr-defined]
)
WITH_PARTS = (
    serializers.BaseSerializer,
    serializers.ManyRelatedField,
    serializers.ListField,
    serializers.DictField,
)

_worked_out: dict[tuple[type, str], dict[str, Any]] = {}


class QuickModelSerializer(serializers.ModelSerializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        """Worked out from the model once for each language, since their messages keep the first they meet."""
        key = (type(self), translation.get_language())
        if key not in _worked_out:
            _worked_out[key] = super().get_fields()
        return {
            name: copy.deepcopy(field) if isinstance(field, WITH_PARTS) else copy.copy(field)
            for name, field in _worked_out[key].items()
        }

    def to_representation(self, instance: Any) -> dict[str, Any]:
        if not isinstance(instance, models.Model):
            return super().to_representation(instance)
        answer = {}
        for name, read in self._readers:
            try:
                answer[name] = read(instance)
            except SkipField:
                continue
        return answer

    @cached_property
    def _readers(self) -> list[tuple[str, Callable[[models.Model], Any]]]:
        model: Any = self.Meta.model
        columns = {column.name: column.attname for column in model._meta.concrete_fields}
        readers: list[tuple[str, Callable[[models.Model], Any]]] = []
        for field in self._readable_fields:
            read: Callable[[models.Model], Any] = partial(_present, field)
            if field.source in columns:
                if _is_as_stored(field):
                    read = attrgetter(columns[field.source])
                elif type(field) is serializers.DateTimeField:
                    read = partial(_moment, columns[field.source], timezone.get_current_timezone())
                elif type(field) is serializers.DateField:
                    read = partial(_day, columns[field.source])
            readers.append((str(field.field_name), read))
        return readers


def _is_as_stored(field: Any) -> bool:
    if isinstance(field, serializers.DictField):  # its objects were checked by that child on the way in
        return isinstance(field.child, serializers.Serializer)
    return type(field) in AS_STORED or isinstance(field, serializers.PrimaryKeyRelatedField)


def _moment(column: str, zone: tzinfo, instance: models.Model) -> str | None:
    moment = getattr(instance, column)
    return moment.astimezone(zone).isoformat().replace("+00:00", "Z") if moment else None


def _day(column: str, instance: models.Model) -> str | None:
    day = getattr(instance, column)
    return str(day) if day else None


def _present(field: Any, instance: models.Model) -> Any:
    value = field.get_attribute(instance)
    absent = (value.pk if isinstance(value, PKOnlyObject) else value) is None
    return None if absent else field.to_representation(value)
