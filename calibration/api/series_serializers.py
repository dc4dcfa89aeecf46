from decimal import Decimal
from typing import Any

from rest_framework import serializers

from calibration.entered_values import EXISTING_FIGURES
from calibration.models import Acceptance, Bomb, Calibration, CalibrationRun
from calibration.selectors.assessment import Assessment
from lab.api.entered_values import CatalogueSerializer
from lab.api.serializers import (
    RECORD_FIELDS,
    FindingSerializer,
    NumberField,
    ReasonSerializer,
    RecordSerializer,
    RelatedField,
    Serializer,
    SignatureSerializer,
    SigningSerializer,
)

from .firings import FIRING_FIELDS, FiringSerializer


def figure(source: str, help_text: str) -> serializers.FloatField:
    return serializers.FloatField(source=source, read_only=True, allow_null=True, help_text=help_text)


class CalibrationSummarySerializer(CatalogueSerializer):
    """Send `heat_capacity_j_k` and `valid_from` only for a calibration that has no runs here."""

    rise_min_k = figure("figures.rise_min_k", "The lowest valid θ.")
    rise_max_k = figure("figures.rise_max_k", "The highest valid θ.")
    is_existing = serializers.BooleanField(read_only=True, help_text="It was entered as figures.")

    class Meta:
        model = Calibration
        read_only_fields = [
            *("status", "accepted_for", "accepted_at", "closed_at", "closed_because"),
            *("last_run_at", "previous", "software_version"),
        ]
        fields = [
            *RECORD_FIELDS,
            *("calorimeter", "bomb", "reference_material", "method", "fit", "adjust_benzoic_acid"),
            *("valid_from", "due_on", "shift_cause", "remarks", "rise_min_k", "rise_max_k", "is_existing"),
            *read_only_fields,
        ]
        extra_kwargs = {
            "calorimeter": {"required": False, "help_text": "The bomb's own, when absent."},
            "reference_material": {"help_text": "The lot of benzoic acid. A series with runs needs it."},
            "method": {"required": False, "help_text": "`iso-1928`, when absent."},
        }

    def to_representation(self, instance: Calibration) -> dict[str, Any]:
        return super().to_representation(instance) | _worked_out(instance)

    def to_internal_value(self, data: Any) -> Any:
        """Figures and dates that are sent back as they were shown are not entered."""
        sent = super().to_internal_value(data)
        if not self.instance:
            return sent
        shown = _worked_out(self.instance) | {
            key: getattr(self.instance, key) for key in ("valid_from", "due_on")
        }
        return {
            key: value
            for key, value in sent.items()
            if key not in shown or shown[key] != (float(value) if isinstance(value, Decimal) else value)
        }


def _worked_out(calibration: Calibration) -> dict[str, Any]:
    return {entry.key: calibration.figures.get(entry.key) for entry in EXISTING_FIGURES.entries}


class MethodVerdictSerializer(Serializer):
    method = serializers.CharField(source="method.key")
    is_met = serializers.BooleanField()
    runs_needed = serializers.IntegerField()
    objections = FindingSerializer(many=True)


class AcceptanceSerializer(RecordSerializer):
    signature = SignatureSerializer()

    class Meta:
        model = Acceptance
        fields = ["methods", "signature"]


class CalibrationSerializer(CalibrationSummarySerializer):
    """With all that a signer needs to read."""

    output = serializers.JSONField(
        source="assessment.output.calibration",
        read_only=True,
        allow_null=True,
        help_text="The `calibration` that `calculate/` gives.",
    )
    findings = FindingSerializer(source="assessment.findings", many=True, read_only=True)
    verdicts = MethodVerdictSerializer(source="assessment.verdicts", many=True, read_only=True)
    warning_codes = serializers.ListField(
        source="assessment.warning_codes", child=serializers.CharField(), read_only=True
    )
    digest = serializers.CharField(source="assessment.digest", read_only=True, help_text="Of what is signed.")
    acceptances = AcceptanceSerializer(many=True, read_only=True)

    class Meta(CalibrationSummarySerializer.Meta):
        fields = [
            *CalibrationSummarySerializer.Meta.fields,
            *("output", "findings", "verdicts", "warning_codes", "digest", "acceptances"),
        ]

    def to_representation(self, instance: Any) -> dict[str, Any]:
        instance.assessment = Assessment(instance)
        return super().to_representation(instance)


class AcceptSerializer(SigningSerializer):
    acknowledged = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="Each of its `warning_codes`."
    )
    methods = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="All whose rules it meets, when absent."
    )


class ValidRangeSerializer(ReasonSerializer):
    rise_min_k = NumberField(required=False, allow_null=True, help_text="The series' own, when absent.")
    rise_max_k = NumberField(required=False, allow_null=True, help_text="The series' own, when absent.")


class CalibrationSheetSerializer(Serializer):
    steps = serializers.ListField(child=serializers.DictField(), help_text="As `calculate/` gives them.")


class CalibrationRunSerializer(FiringSerializer):
    bomb = RelatedField(
        queryset=Bomb.objects.all(),
        required=False,
        help_text="The series' own, when absent. A conditioning run needs it.",
    )
    corrected_rise_k = figure("figures.rise_k", "θ, however it was observed.")
    heat_capacity_j_k = figure("figures.heat_capacity_j_k", "This run's ε.")

    class Meta:
        model = CalibrationRun
        fields = [
            *FIRING_FIELDS,
            "calibration",
            "number",
            "evidence",
            "corrected_rise_k",
            "heat_capacity_j_k",
        ]
        read_only_fields = ["evidence"]
        extra_kwargs = {"calibration": {"help_text": "None for a conditioning run."}}


class ExclusionSerializer(ReasonSerializer):
    evidence = serializers.ChoiceField(
        CalibrationRun.Evidence.choices, required=False, help_text="Needed once a run of a series is fired."
    )
