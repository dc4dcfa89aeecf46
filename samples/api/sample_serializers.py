from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from calorimetry import SOURCE_KINDS
from lab.api.entered_values import CatalogueSerializer
from lab.api.serializers import (
    RECORD_FIELDS,
    FindingSerializer,
    RecordSerializer,
    RelatedField,
    Serializer,
    SignatureSerializer,
    SigningSerializer,
)
from samples.models import ReviewStep, Sample
from samples.selectors.release import Outcome, check_release
from samples.selectors.review import approval_of, review_digest

from .results import ResultSerializer, ResultSummarySerializer

COAL = {
    "customer": 1,
    "method": "iso-1928",
    "description": "Steam coal, lot 14",
    "moisture_analysis_pct": 1.79,
    "moisture_total_pct": 9.6,
    "sulfur_analysis_pct": 0.34,
}


class SourceSerializer(Serializer):
    kind = serializers.ChoiceField([kind for kind in SOURCE_KINDS if kind not in ("calculated", "unstated")])
    detail = serializers.CharField(
        max_length=200, required=False, allow_blank=True, help_text="Such as the method."
    )
    determined_on = serializers.DateField(
        required=False, help_text="That of `moisture_analysis` is compared with the days of the firings."
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if "kind" not in attrs:  # a PATCH requires nothing, at any depth
            raise serializers.ValidationError({"kind": self.error_messages["required"]})
        return {name: str(value) for name, value in attrs.items()}

    def to_representation(self, instance: dict[str, str]) -> dict[str, str]:
        return instance  # it is stored as it was parsed, and a list holds hundreds


@extend_schema_serializer(examples=[OpenApiExample("A coal", COAL, request_only=True)])
class SampleSummarySerializer(CatalogueSerializer):
    method = serializers.CharField(max_length=40, help_text="A key from `methods/`.")
    received_on = serializers.DateField(required=False, help_text="Today, if left out.")
    sources = serializers.DictField(
        child=SourceSerializer(),
        required=False,
        help_text="By analysis: `hydrogen`, `moisture_total` and so on. A change replaces them all.",
    )
    result = ResultSummarySerializer(read_only=True, allow_null=True)

    class Meta:
        model = Sample
        read_only_fields = ["status", "next_step", "source_file"]
        extra_kwargs = {"next_step": {"help_text": "Has a meaning only while `status` is `in_progress`."}}
        fields = [
            *[*RECORD_FIELDS, "number", "customer", "customer_reference", "description", "fuel"],
            *["fuel_class", "order_number", "due_on", "open_nonconformities"],
            *["method", "method_version", "sampled_on", "sampled_by", "sampling_procedure", "received_on"],
            *["condition", "deviations", "remarks", "sources", "source_file"],
            *["status", "next_step", "returned_for", "calculation_pending", "result"],
        ]


class ReviewStepSerializer(RecordSerializer):
    class Meta:
        model = ReviewStep
        fields = ["action", "by", "created_at", "reason", "result"]


class ReleaseFindingSerializer(FindingSerializer):
    outcome = serializers.ChoiceField(Outcome.choices, help_text="A departure is printed on the report.")


class SampleSerializer(SampleSummarySerializer):
    reason = serializers.CharField(
        write_only=True, required=False, max_length=1000, help_text="Needed to correct an analysis."
    )
    result = ResultSerializer(read_only=True, allow_null=True)  # type: ignore[assignment]
    runs = RelatedField(many=True, read_only=True)
    review_steps = ReviewStepSerializer(many=True, read_only=True)
    digest = serializers.SerializerMethodField(
        help_text="While it awaits a signature: of all that an approval signs."
    )
    warnings = serializers.SerializerMethodField(
        help_text="The release check's departures and warnings at this moment, under the keys by which an "
        "approval acknowledges them."
    )
    stops = serializers.SerializerMethodField(
        help_text="What, at this moment, keeps it from being submitted, approved or reported."
    )
    signature = serializers.SerializerMethodField()

    class Meta(SampleSummarySerializer.Meta):
        fields = [*SampleSummarySerializer.Meta.fields, "reason", "runs", "review_steps"]
        fields += ["digest", "stops", "warnings", "signature"]

    def to_representation(self, instance: Any) -> dict[str, Any]:
        self.release = check_release(instance)
        return super().to_representation(instance)

    def get_digest(self, sample: Sample) -> str | None:
        return review_digest(sample) if self.release.awaits_signature else None

    @extend_schema_field(ReleaseFindingSerializer(many=True))
    def get_stops(self, sample: Sample) -> Any:
        return ReleaseFindingSerializer(self.release.stops, many=True).data

    @extend_schema_field(serializers.DictField(child=ReleaseFindingSerializer()))
    def get_warnings(self, sample: Sample) -> Any:
        return {key: ReleaseFindingSerializer(each).data for key, each in self.release.to_acknowledge.items()}

    @extend_schema_field(SignatureSerializer(allow_null=True))
    def get_signature(self, sample: Sample) -> Any:
        signature = approval_of(sample)
        return signature and SignatureSerializer(signature).data


class ApprovalSerializer(SigningSerializer):
    acknowledged = serializers.ListField(
        child=serializers.CharField(), default=list, help_text="Each key of the sample's `warnings`."
    )


class OneApprovalSerializer(ApprovalSerializer):
    password = None  # type: ignore[assignment]
    sample = RelatedField(queryset=Sample.objects.all())


class ApprovalsSerializer(SigningSerializer):
    digest = None  # type: ignore[assignment]
    samples = OneApprovalSerializer(many=True, allow_empty=False, max_length=200)  # type: ignore[call-arg]
