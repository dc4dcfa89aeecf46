from typing import Any

import django_filters
from django.utils.translation import gettext as _
from drf_spectacular.utils import (
    OpenApiExample,
    extend_schema,
    extend_schema_field,
    extend_schema_serializer,
    extend_schema_view,
    inline_serializer,
)
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.balances.api.fields import MassField
from calorimetry.weighings.inputs import MAX_HEATINGS
from lab.api.pagination import IdFilter
from lab.api.serializers import RECORD_FIELDS, FindingSerializer, RecordSerializer, RelatedField, Serializer
from samples.api.sample_work import SampleWorkViewSet
from samples.api.waiting import WAIT
from samples.models import Sample
from samples.weighings.models import Weighing
from samples.weighings.models.trays import CONDITIONS
from samples.weighings.models.weighings import CHOSEN_EVIDENCE, SINGLE_MASSES
from samples.weighings.selectors.figures import Figures, figures_of
from samples.weighings.services import weighings

MOISTURE = {
    "sample": 1,
    "quantity": "moisture_analysis",
    "dish": "M1",
    "temperature_c": 105,
    "empty_g": 21.4310,
    "loaded_g": 22.4335,
    "heated_g": [22.4083, 22.4078],
}


def _mass(help_text: str) -> MassField:
    return MassField(required=False, allow_null=True, help_text=help_text)


@extend_schema_serializer(examples=[OpenApiExample("A dish for moisture", MOISTURE, request_only=True)])
class WeighingSerializer(RecordSerializer):
    """A mass is a number or a balance's print line. `pct` and `findings` are from its sample's result."""

    sample = RelatedField(queryset=Sample.objects.only("id"))  # the services read it afresh, under a lock
    empty_g = _mass("The empty dish.")
    loaded_g = _mass("The dish with the portion.")
    heated_g = serializers.ListField(
        child=MassField(), required=False, max_length=MAX_HEATINGS, help_text="After each heating, in order."
    )
    reference_cold_g = _mass("An empty reference tray, cold, for total moisture that is weighed hot.")
    reference_hot_g = _mass("That tray, hot.")
    packing_water_g = _mass("Water found on the packing.")
    print_lines = serializers.DictField(
        child=serializers.CharField(), read_only=True, help_text="Of the masses that a balance sent."
    )
    reason = serializers.CharField(
        required=False, write_only=True, max_length=1000, help_text="Needed to correct an observation."
    )
    calculation_pending = serializers.BooleanField(
        source="sample.calculation_pending",
        read_only=True,
        help_text="If so, its figures are not up to date.",
    )
    pct = serializers.SerializerMethodField(help_text="Its result, in % by mass.")
    findings = serializers.SerializerMethodField()

    class Meta:
        model = Weighing
        read_only_fields = ["tray", "analyst", "source_file", "discarded", "discard_evidence"]
        fields = [
            *[*RECORD_FIELDS, "sample", "number", "quantity", "dish", *CONDITIONS, "weighed_at"],
            *[*SINGLE_MASSES, "heated_g", "print_lines", "remarks", "reason", *read_only_fields],
            *["stage", "calculation_pending", "pct", "findings"],
        ]
        validators: list[Any] = []  # the service gives the number

    def validate_sample(self, sample: Sample) -> Sample:
        if isinstance(self.instance, Weighing) and sample.pk != self.instance.sample_id:
            raise serializers.ValidationError(
                _("A weighing stays with its sample. Discard it and record another.")
            )
        return sample

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        attrs.pop("sample" if self.instance else "reason", None)
        return attrs

    def get_pct(self, weighing: Weighing) -> float | None:
        return self._figures(weighing).of(weighing).get("pct")

    @extend_schema_field(FindingSerializer(many=True))
    def get_findings(self, weighing: Weighing) -> Any:
        found = self._figures(weighing).findings_at(weighing.where, f"determinations.{weighing.quantity}")
        return FindingSerializer(found, many=True).data

    def _figures(self, weighing: Weighing) -> Figures:
        is_awaited = self.context.get("is_new") and weighing.sample.calculation_pending
        return figures_of(None if is_awaited else weighing.sample.result)  # it cannot know a new dish yet


class DiscardWeighingSerializer(Serializer):
    reason = serializers.CharField(required=False, allow_blank=True, max_length=1000)
    evidence = serializers.ChoiceField(
        CHOSEN_EVIDENCE,
        required=False,
        allow_blank=True,
        help_text="Without it, the report states a departure.",
    )


Weighings = inline_serializer("Weighings", {"results": WeighingSerializer(many=True)})


class WeighingFilter(django_filters.FilterSet):
    sample = IdFilter()
    tray = IdFilter()
    balance = IdFilter()

    class Meta:
        model = Weighing
        fields = ["quantity"]


@extend_schema_view(
    retrieve=extend_schema(parameters=[WAIT]),
    create=extend_schema(
        parameters=[WAIT], description="Masses that are not known yet are added with a change."
    ),
    partial_update=extend_schema(
        parameters=[WAIT],
        description="Add masses, or correct it with a `reason`. `heated_g` is always the whole list.",
    ),
    bulk=extend_schema(request=WeighingSerializer(many=True), responses={201: Weighings}, parameters=[WAIT]),
)
class WeighingViewSet(SampleWorkViewSet):
    """A dish for moisture, ash or volatile matter. Saving one queues its sample's calculation."""

    queryset = Weighing.objects.select_related("sample__result").defer(
        "sample__result__case", "sample__result__steps"
    )
    serializer_class = WeighingSerializer
    filterset_class = WeighingFilter
    create_service = staticmethod(weighings.record_weighing)
    update_service = staticmethod(weighings.update_weighing)

    @extend_schema(request=DiscardWeighingSerializer, parameters=[WAIT])
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        """It stays on record, and no longer counts."""
        weighing, fields = self.get_object(), self.parsed(DiscardWeighingSerializer)
        weighing = weighings.discard_weighing(weighing, by=self.user, revision=self.revision, **fields)
        return self.answer(weighing)
