from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from lab.api.serializers import FindingSerializer, RecordSerializer, Serializer
from samples.models import Result

SUMMARY_FIELDS = ["id", "provisional", "gross_analysis_j_g", "gross_dry_j_g", "net_as_received_j_g"]


class InUnitsSerializer(Serializer):
    j_g = serializers.FloatField()
    mj_kg = serializers.FloatField()
    cal_g = serializers.FloatField()
    btu_lb = serializers.FloatField()
    kwh_kg = serializers.FloatField()
    kcal_kg = serializers.FloatField(required=False, help_text="Results of release 0.1 lack it.")


class BudgetComponentSerializer(Serializer):
    component = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    input_uncertainty = serializers.FloatField(help_text="Standard, in `input_unit`.")
    input_unit = serializers.CharField(allow_blank=True)
    sensitivity = serializers.FloatField(help_text="J/g for one `input_unit`.")
    uncertainty_j_g = serializers.FloatField()
    share_pct = serializers.FloatField()
    source = serializers.CharField(  # type: ignore[assignment]
        required=False, help_text="Where its uncertainty comes from. Results of release 0.1 lack it."
    )


class ValueSerializer(Serializer):
    j_g = serializers.FloatField(help_text="Unrounded.")
    reported = InUnitsSerializer(help_text="Rounded as the standards ask.")
    standard_uncertainty_j_g = serializers.FloatField(allow_null=True)
    coverage_factor = serializers.FloatField(allow_null=True)
    expanded_uncertainty_j_g = serializers.FloatField(allow_null=True, help_text="At about 95 %.")
    expanded_uncertainty = InUnitsSerializer(allow_null=True)
    budget = BudgetComponentSerializer(many=True)


class ResultSummarySerializer(RecordSerializer):
    """Unrounded, and `provisional` if it has an error.

    Gross is at constant volume, net at constant pressure.
    """

    class Meta:
        model = Result
        fields = SUMMARY_FIELDS


class ResultSerializer(RecordSerializer):
    values = serializers.SerializerMethodField(
        help_text="By kind (`gross_v`, `gross_p`, `net_v`, `net_p`), then by basis (`analysis`, `dry`, "
        "`as_received`, `dry_ash_free`). One whose inputs are missing is left out."
    )
    agreement = serializers.JSONField(source="output.agreement", allow_null=True, default=None)
    composition = serializers.JSONField(source="output.composition", allow_null=True, default=None)
    findings = FindingSerializer(many=True)

    class Meta:
        model = Result
        fields = [*SUMMARY_FIELDS, "created_at", "software_version", "run_ids"]
        fields += ["values", "agreement", "composition", "findings"]

    @extend_schema_field(serializers.DictField(child=serializers.DictField(child=ValueSerializer())))
    def get_values(self, result: Result) -> Any:
        return result.output.get("values", {})


class SheetSerializer(Serializer):
    case = serializers.JSONField(help_text="Send it to `calculate/` to get the same figures again.")
    steps = serializers.ListField(child=serializers.JSONField())
