from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiExample, extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from calibration.api.firings import FIRING_FIELDS, FiringSerializer
from calibration.models import Calibration
from lab.api.serializers import FindingSerializer, ReasonSerializer, RelatedField, Serializer
from samples.models import Run, Sample
from samples.models.runs import CHOSEN_EVIDENCE

from .results import ValueSerializer

COAL_RUN = {"sample": 1, "bomb": 1, "mass_g": 1.0434, "rise_k": 2.5869, "fuse_j": 56, "nitric_j": 39}


@extend_schema_serializer(examples=[OpenApiExample("A run of coal", COAL_RUN, request_only=True)])
class RunSerializer(FiringSerializer):
    """`corrected_rise_k` and `gross_j_g` are those of its sample's latest result."""

    sample = RelatedField(queryset=Sample.objects.only("id"))  # the services read it afresh, under a lock
    calculation_pending = serializers.BooleanField(
        source="sample.calculation_pending",
        read_only=True,
        help_text="If so, its figures are not up to date.",
    )
    findings = serializers.SerializerMethodField()

    class Meta:
        model = Run
        read_only_fields = ["chosen_calibration", "source_file", "instrument", "discard_evidence"]
        fields = [
            *[*FIRING_FIELDS, "sample", "number", "source_file", "instrument", "discard_evidence"],
            *["calculation_pending", "calibration", "chosen_calibration"],
            *["corrected_rise_k", "gross_j_g", "findings"],
        ]

    def validate_sample(self, sample: Sample) -> Sample:
        if isinstance(self.instance, Run) and sample.pk != self.instance.sample_id:
            raise serializers.ValidationError(
                _("A run stays with its sample. Discard it and record another.")
            )
        return sample

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if self.instance:
            attrs.pop("sample", None)
        return super().validate(attrs)

    @extend_schema_field(FindingSerializer(many=True))
    def get_findings(self, run: Run) -> Any:
        is_awaited = self.context.get("is_new") and run.sample.calculation_pending
        result = None if is_awaited else run.sample.result  # bulky, and it cannot know a new run yet
        return FindingSerializer(result.run_findings(run.pk) if result else [], many=True).data


class DiscardSerializer(Serializer):
    reason = serializers.CharField(
        max_length=1000, default="", help_text="Needed where no `evidence` is given."
    )
    evidence = serializers.ChoiceField(
        CHOSEN_EVIDENCE,
        required=False,
        help_text="Of a bad firing. Without it, the report states a departure.",
    )


class CalibrationChoiceSerializer(ReasonSerializer):
    calibration = RelatedField(
        queryset=Calibration.objects.all(), allow_null=True, help_text="Null returns to the one in force."
    )


class PreviewSerializer(Serializer):
    run = serializers.JSONField(allow_null=True, help_text="Its figures, as `calculate/` gives a run's.")
    agreement = serializers.JSONField(allow_null=True)
    values = serializers.DictField(child=serializers.DictField(child=ValueSerializer()))
    findings = FindingSerializer(many=True)
