"""What all serializers share. They parse and present; the rules are in the services."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from itertools import islice
from typing import Any, cast

from django.db.models import BigIntegerField, DateTimeField, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from lab import models
from lab.display.messages import finding_text
from lab.display.numbers import parse_number

RECORD_FIELDS = ["id", "revision", "created_at", "updated_at"]
MAX_FAULTY_KEYS = 20  # named in one answer, for each object
MAX_ENTRIES = 10_000  # of a list that states no limit of its own
_COLLECTIONS = (serializers.ListField, serializers.DictField, serializers.ManyRelatedField)


def columns_of_people(model: Any) -> list[Any]:
    return [column for column in model._meta.concrete_fields if column.related_model is models.User]


@extend_schema_field(OpenApiTypes.NUMBER)
class NumberField(serializers.Field):
    def to_internal_value(self, data: Any) -> Decimal:
        return parse_number(data)

    def to_representation(self, value: Decimal | str) -> float:
        return float(value)


class MomentField(serializers.DateTimeField):
    """Without an offset it is in the laboratory's zone, where it must mean exactly one moment."""

    def enforce_timezone(self, value: datetime) -> datetime:
        try:
            moment = super().enforce_timezone(value)
        except OverflowError:  # such as the year 1, which some languages send for "no date"
            self.fail("overflow")
        if timezone.is_naive(value) and moment.utcoffset() != moment.replace(fold=1).utcoffset():
            raise serializers.ValidationError(
                _("The clocks changed at this hour. Add the offset, such as +01:00.")
            )
        return moment


class RelatedField(serializers.PrimaryKeyRelatedField[Any]):
    """Takes a whole number only: 1.5 must not find record 1."""

    def to_internal_value(self, data: Any) -> Any:
        try:
            pk = serializers.IntegerField().to_internal_value(data)
        except serializers.ValidationError:
            raise serializers.ValidationError(_("Give the record's id, which is a whole number.")) from None
        records = cast(QuerySet[Any], self.get_queryset()).order_by()
        found = list(records.filter(pk=pk)) if 0 < pk <= BigIntegerField.MAX_BIGINT else []
        if not found:
            raise serializers.ValidationError(_("There is none with the id %(id)s.") % {"id": pk})
        return found[0]


class Serializer(serializers.Serializer[Any]):
    """Refuses by name a key that it would not store: an observation must not be dropped in silence."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (faults := dict(islice(self._faulty_keys(data), MAX_FAULTY_KEYS))):
            raise serializers.ValidationError({key: [message] for key, message in faults.items()})
        return super().to_internal_value(data)

    def _faulty_keys(self, data: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        fields = self.fields
        is_sent_back = "revision" in data and ("id" in data or "id" not in fields)
        for key in data:
            if key == "revision" and self.parent is None and self.context.get("takes_revision"):
                continue  # the view checks it
            if key not in fields:
                yield key, _("This key is unknown.")
            elif fields[key].read_only and not is_sent_back:
                yield key, _("This key is read-only.")
            elif isinstance(fields[key], _COLLECTIONS) and not fields[key].read_only:
                # The field itself would count the entries only after reading each of them.
                limit = getattr(fields[key], "max_length", None) or MAX_ENTRIES
                if isinstance(data[key], list | dict) and len(data[key]) > limit:
                    yield key, _("Give at most %(limit)s entries.") % {"limit": limit}


@extend_schema_field(OpenApiTypes.STR)
class PersonNameField(serializers.ReadOnlyField):
    """The name of the person whose id is its `source`. One query serves a whole answer."""

    def to_representation(self, value: int) -> str:
        asker = getattr(self.context.get("request"), "user", None)
        if isinstance(asker, models.User) and asker.pk == value:
            return str(asker)
        if value not in self.context.get("names", ()):
            people = models.User.objects.only("username", "full_name")
            self.context["names"] = {person.pk: str(person) for person in people}
        return self.context["names"][value]


class RecordSerializer(Serializer, serializers.ModelSerializer[Any]):
    """Beside each person's id it gives their name: `analyst` is followed by `analyst_name`."""

    serializer_related_field = RelatedField
    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.NumberField: NumberField,
        DateTimeField: MomentField,
    }

    def get_fields(self) -> dict[str, Any]:
        people = {column.name: column for column in columns_of_people(self.Meta.model)}
        declared, fields = super().get_fields(), {}
        for name, field in declared.items():
            fields[name] = field
            if (column := people.get(field.source or name)) and f"{name}_name" not in declared:
                fields[f"{name}_name"] = PersonNameField(source=column.attname, allow_null=column.null)
        return fields

    def to_internal_value(self, data: Any) -> Any:
        """An answer gives 300 as 300.0. Sending that back is no change."""
        sent = super().to_internal_value(data)
        for name, value in sent.items() if self.instance else ():
            if type(self.fields.get(name)) is NumberField and value == getattr(self.instance, name, None):
                sent[name] = getattr(self.instance, name, None)
        return sent


class ReasonSerializer(Serializer):
    reason = serializers.CharField(max_length=1000)


class SigningSerializer(Serializer):
    password = serializers.CharField(
        trim_whitespace=False, allow_blank=True, help_text="The signer's own: this is the signature."
    )
    digest = serializers.CharField(help_text="The record's `digest`, as read before deciding.")


class SignatureSerializer(RecordSerializer):
    signed_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = models.Signature
        fields = ["signer_name", "meaning", "signed_at", "digest", "own_work"]


class FindingSerializer(Serializer):
    code = serializers.CharField()
    severity = serializers.ChoiceField(["error", "warning", "note"])
    clause = serializers.CharField(allow_blank=True)
    message = serializers.SerializerMethodField()
    where = serializers.CharField(allow_blank=True)

    def get_message(self, finding: Mapping[str, Any]) -> str:
        return finding_text(finding)
