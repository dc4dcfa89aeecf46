"""Any firing in the API: the keys of a case's run, at the top level."""

from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import mixins, serializers

from calibration.balances.models import Balance
from calibration.models import Bomb, Calorimeter, Trace
from calibration.observations import AID, OBSERVATIONS
from calibration.traces import read_original
from lab.api.entered_values import CatalogueSerializer, entry_field, with_recorded_digits
from lab.api.serializers import (
    RECORD_FIELDS,
    MomentField,
    NumberField,
    RecordSerializer,
    RelatedField,
    Serializer,
)
from lab.api.views import ViewSet
from lab.models import StoredFile
from lab.tabular import MAX_READINGS, Hints, UnreadableFile
from lab.units import TemperatureUnit

LARGEST = 10**15
FIRING_FIELDS = [
    *RECORD_FIELDS,
    *("calorimeter", "bomb", "analyst", "fired_at", "trace", "trace_id", "aids"),
    *("balance", "print_lines"),
    *("remarks", "discarded", "reason"),
]


@extend_schema_field(
    {"type": "array", "items": {"type": "array", "items": {"type": "number"}, "minItems": 2, "maxItems": 2}}
)
class PairsField(serializers.Field):
    """Pairs of numbers, checked in one pass: a nested list field is too slow for a logger's trace."""

    def to_internal_value(self, data: Any) -> list[list[Any]]:
        if not isinstance(data, list) or len(data) > MAX_READINGS:
            raise ValidationError(_("Give a list of at most %(count)s pairs.") % {"count": MAX_READINGS})
        for index, pair in enumerate(data):
            if not (isinstance(pair, list) and len(pair) == 2 and all(map(_is_number, pair))):
                raise serializers.ValidationError({str(index): [_("Give a pair of numbers.")]})
        return data

    def to_representation(self, value: list[list[Any]]) -> list[list[float]]:
        return [[float(number) for number in pair] for pair in value]


def _is_number(value: Any) -> bool:
    return type(value) in (int, float, Decimal) and -LARGEST < value < LARGEST


class TraceInputSerializer(Serializer):
    readings = PairsField(required=False, help_text="Pairs of minutes and °C.")
    readings_f = PairsField(required=False, help_text="Pairs of minutes and °F.")
    text = serializers.CharField(
        required=False, trim_whitespace=False, help_text="Or a logger's file, which is kept as the original."
    )
    fired_min = NumberField(required=False, allow_null=True, help_text="Detected when absent.")
    main_end_min = NumberField(required=False, allow_null=True, help_text="Detected when absent.")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """As the services take it: an unsaved `trace`, beside its periods."""
        given = {key: attrs.pop(key) for key in ("readings", "readings_f", "text") if key in attrs}
        if len(given) != 1 or not all(given.values()):
            raise ValidationError(_("Give one of readings, readings_f and text."))
        ((key, value),) = given.items()
        if key != "text":
            unit = TemperatureUnit.F if key == "readings_f" else TemperatureUnit.C
            readings = [[float(minute), float(degrees)] for minute, degrees in value]
            return attrs | {"trace": Trace(readings=readings, unit=unit)}
        try:
            trace, fired_min = read_original(StoredFile(name="trace.txt", content=value.encode()), Hints())
        except UnreadableFile as error:
            raise ValidationError({"text": str(error)}) from error
        return ({} if fired_min is None else {"fired_min": fired_min}) | attrs | {"trace": trace}


class AidSerializer(Serializer):
    label: Any = serializers.CharField(required=False, allow_blank=True, max_length=100)

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {key: entry_field(entry, key) for key, entry in AID.by_key.items()}

    def to_representation(self, instance: dict[str, Any]) -> dict[str, Any]:
        return {"label": instance["label"], **AID.as_case(AID.take(dict(instance)))}


class FiringSerializer(CatalogueSerializer):
    """A subclass gives `Meta.model` and `Meta.fields = [*FIRING_FIELDS, …]`.

    Its validated data are keyword arguments for the services; `reason` is among them only in a change.
    """

    catalogues = {"observations": OBSERVATIONS}

    calorimeter = RelatedField(
        queryset=Calorimeter.objects.all(), required=False, help_text="The bomb's own, when absent."
    )
    bomb = RelatedField(queryset=Bomb.objects.select_related("calorimeter"))
    balance = RelatedField(queryset=Balance.objects.all(), required=False, allow_null=True)
    print_lines = serializers.DictField(
        child=serializers.CharField(),
        read_only=True,
        help_text="Of each mass that a balance sent, by its key.",
    )
    analyst: Any = serializers.PrimaryKeyRelatedField(read_only=True)
    fired_at = MomentField(
        required=False, allow_null=True, help_text="Now, when absent. Null while the run is only weighed."
    )
    trace = TraceInputSerializer(required=False, allow_null=True, write_only=True)
    trace_id = serializers.IntegerField(read_only=True, allow_null=True, help_text="Read it under `traces/`.")
    aids = serializers.ListField(child=AidSerializer(), required=False, max_length=20)
    discarded = serializers.CharField(read_only=True, help_text="Why it does not count; empty if it does.")
    reason = serializers.CharField(
        required=False, write_only=True, max_length=1000, help_text="Needed to correct an observation."
    )

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        if mass := fields.get("mass_g"):  # the one observation that every firing has
            mass.required, mass.allow_null = True, False
        return fields

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if self.instance is None:
            attrs.pop("reason", None)
        else:
            for aid, recorded in zip(attrs.get("aids", []), self.instance.aids, strict=False):
                aid |= with_recorded_digits(aid, recorded)
        return attrs | (attrs.get("trace") or {})


class TraceSerializer(RecordSerializer):
    readings = PairsField(help_text="Pairs of minutes and a temperature in `unit`.")

    class Meta:
        model = Trace
        fields = [*RECORD_FIELDS, "readings", "unit", "file"]


class TraceViewSet(mixins.RetrieveModelMixin, ViewSet):
    """The readings of a run's trace. They never change: a correction is a new trace."""

    queryset = Trace.objects.all()
    serializer_class = TraceSerializer
