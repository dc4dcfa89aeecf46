"""What all serializers share. They parse and present; the rules are in the services."""

from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from typing import Any, cast

from django.db.models import BigIntegerField, DateTimeField, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from lab import models
from lab.db.queries import built_once
from lab.display.messages import finding_text
from lab.display.numbers import parse_number

from .quick import QuickModelSerializer

RECORD_FIELDS = ["id", "revision", "created_at", "updated_at"]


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

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        self.find = built_once(self._with_id)

    def _with_id(self, pk: int) -> QuerySet[Any]:
        return cast(QuerySet[Any], self.get_queryset()).filter(pk=pk)

    def to_internal_value(self, data: Any) -> Any:
        try:
            pk = serializers.IntegerField().to_internal_value(data)
        except serializers.ValidationError:
            raise serializers.ValidationError(_("Give the record's id, which is a whole number.")) from None
        found = self.find(pk) if 0 < pk <= BigIntegerField.MAX_BIGINT else []
        if not found:
            raise serializers.ValidationError(_("There is none with the id %(id)s.") % {"id": pk})
        return found[0]


class Serializer(serializers.Serializer[Any]):
    """Refuses by name a key that it would not store: an observation must not be dropped in silence."""

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (faults := dict(self._faulty_keys(data))):
            raise serializers.ValidationError({key: [message] for key, message in faults.items()})
        return super().to_internal_value(data)

    def _faulty_keys(self, data: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        fields, is_sent_back = self.fields, "id" in data and "revision" in data
        for key in data:
            if key not in fields:
                yield key, _("This key is unknown.")
            elif fields[key].read_only and not is_sent_back:
                yield key, _("This key is read-only.")


class RecordSerializer(Serializer, QuickModelSerializer):
    serializer_related_field = RelatedField
    serializer_field_mapping = {
        **serializers.ModelSerializer.serializer_field_mapping,
        models.NumberField: NumberField,
        DateTimeField: MomentField,
    }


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
