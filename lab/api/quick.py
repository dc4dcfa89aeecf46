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

from .rows import Row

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

Reader = Callable[[Any], Any]  # of a model object or a `Row`

_worked_out: dict[tuple[type, str], dict[str, Any]] = {}


class QuickModelSerializer(serializers.ModelSerializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return {name: _copy_of(field) for name, field in self._patterns().items()}

    def _patterns(self) -> dict[str, Any]:
        """Worked out from the model once for each language, since their messages keep the first they meet."""
        key = (type(self), translation.get_language())
        if key not in _worked_out:
            _worked_out[key] = super().get_fields()
        return _worked_out[key]

    def to_representation(self, instance: Any) -> dict[str, Any]:
        if not isinstance(instance, models.Model | Row):
            return super().to_representation(instance)
        answer = {}
        for name, read in self._readers:
            try:
                answer[name] = read(instance)
            except SkipField:
                continue
        return answer

    @cached_property
    def _readers(self) -> list[tuple[str, Reader]]:
        """For the fields that `Meta` names: a subclass that adds others in `get_fields` presents them itself.

        Most are plain columns, which need no field of their own.
        """
        model: Any = self.Meta.model
        columns = {column.name: column.attname for column in model._meta.concrete_fields}
        zone = timezone.get_current_timezone()
        return [
            (name, _plain_reader(field, columns.get(field.source or name), zone) or self._reader(name, field))
            for name, field in self._patterns().items()
            if not field.write_only
        ]

    def _reader(self, name: str, pattern: Any) -> Reader:
        field = _copy_of(pattern)
        field.bind(name, self)
        return partial(_present, field)


def _copy_of(field: Any) -> Any:
    return copy.deepcopy(field) if isinstance(field, WITH_PARTS) else copy.copy(field)


def _plain_reader(field: Any, column: str | None, zone: tzinfo) -> Reader | None:
    if column is None:
        return None
    if _is_as_stored(field):
        return attrgetter(column)
    if isinstance(field, serializers.DateTimeField):
        return partial(_moment, column, zone)
    return partial(_day, column) if type(field) is serializers.DateField else None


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
