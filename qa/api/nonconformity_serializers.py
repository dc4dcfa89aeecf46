from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers
from rest_framework.fields import BooleanField, CharField, FloatField, IntegerField, ListField

from calibration.models import Calibration
from lab.api.serializers import (
    RECORD_FIELDS,
    FindingSerializer,
    RecordSerializer,
    RelatedField,
    Serializer,
    SignatureSerializer,
    SigningSerializer,
)
from qa.display.nonconformities import subject_of
from qa.models import Comparison, Decision, Nonconformity
from qa.services.nonconformities import FOLLOW_UP
from samples.models import Sample

SCOPE = ("calorimeter", "bomb", "balance", "since", "until")


def _ids(**options: Any) -> ListField:
    return ListField(child=IntegerField(), read_only=True, **options)


def _samples(**options: Any) -> Any:
    return RelatedField(queryset=Sample.objects.all(), many=True, **options)


class DecisionSerializer(RecordSerializer):
    decision = serializers.ChoiceField(Decision.Kind.choices, source="kind")
    signature = SignatureSerializer()

    class Meta:
        model = Decision
        fields = ["id", "decision", "reason", "sample_count", "signature"]


class NonconformitySerializer(RecordSerializer):
    subject = serializers.SerializerMethodField()
    samples = _ids(source="sample_ids", help_text="The affected samples.")
    reports = _ids(source="report_ids", help_text="Their reports that were valid when they were listed.")
    decisions = DecisionSerializer(many=True, read_only=True)
    digest = CharField(read_only=True, help_text="Send it with a decision.")

    class Meta:
        model = Nonconformity
        read_only_fields = [
            *("kind", "status", "description", "opened_by", *Nonconformity.SOURCES, "source_retracted"),
            *(*SCOPE, "calibration_ids", "correction_factor", "sample_count", "undecided_count"),
            *("list_incomplete", "closed_at", "closed_by"),
        ]
        fields = [
            *(*RECORD_FIELDS, "subject", *read_only_fields),
            *("samples", "reports", "decisions", "digest", *FOLLOW_UP),
        ]
        extra_kwargs = {"correction_factor": {"help_text": "The estimated true value over the one in doubt."}}

    def get_subject(self, nonconformity: Nonconformity) -> str:
        return subject_of(nonconformity)


class NewNonconformitySerializer(RecordSerializer):
    description = CharField(max_length=1000, help_text="What happened.")
    samples = _samples(required=False)

    class Meta:
        model = Nonconformity
        fields = ["description", "samples", *SCOPE, *FOLLOW_UP]


class CloseNonconformitySerializer(RecordSerializer):
    class Meta:
        model = Nonconformity
        fields = FOLLOW_UP


class AddSamplesSerializer(Serializer):
    samples = _samples(allow_empty=False)


class DecideSerializer(SigningSerializer):
    decision = serializers.ChoiceField(Decision.Kind.choices)
    reason = CharField(max_length=1000)
    samples = _samples(required=False, allow_empty=False)
    all_undecided = BooleanField(default=False, help_text="In place of `samples`.")
    under = RelatedField(
        queryset=Calibration.objects.all(),
        required=False,
        help_text="With `amend`: calculate the affected runs under this calibration.",
    )

    def validate(self, data: dict[str, Any]) -> dict[str, Any]:
        if data.pop("all_undecided") == ("samples" in data):
            raise serializers.ValidationError({"samples": _("Give either samples or all_undecided.")})
        return data


class ShiftSerializer(Serializer):
    basis = serializers.ChoiceField(Comparison.Basis.choices)
    value_j_g = FloatField(help_text="The gross value at constant volume that is in doubt.")
    expanded_uncertainty_j_g = FloatField(allow_null=True)
    shift_j_g = FloatField(allow_null=True, help_text="The estimated true value minus `value_j_g`.")
    beyond_uncertainty = BooleanField(allow_null=True)


class AffectedSampleSerializer(Serializer):
    sample = IntegerField(source="item.sample_id")
    number = CharField(source="item.sample.number")
    customer = IntegerField(source="item.sample.customer_id")
    report = IntegerField(source="item.report_id", allow_null=True)
    runs = _ids(source="item.run_ids")
    weighings = _ids(source="item.weighing_ids")
    findings = FindingSerializer(source="item.findings", many=True)
    estimate = ShiftSerializer(source="shift", allow_null=True)
    decision = serializers.ChoiceField(Decision.Kind.choices, source="item.decision.kind", allow_null=True)
    awaits_amendment = BooleanField(
        source="item.awaits_amendment", help_text="Its report must still be amended or withdrawn."
    )
