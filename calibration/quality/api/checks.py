from drf_spectacular.utils import OpenApiExample, extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.api.firings import FIRING_FIELDS, FiringSerializer
from calibration.quality.models import CheckRun
from calibration.quality.services.checks import discard_check, record_cause, record_check, update_check
from lab.api.serializers import FindingSerializer, ReasonSerializer, Serializer
from lab.api.views import RecordViewSet
from lab.roles import Permission

EXAMPLE = {
    "bomb": 1,
    "reference_material": 1,
    "mass_g": 1.0012,
    "rise_k": 2.6581,
    "fuse_j": 50,
    "nitric_j": 36,
}


class LockoutSerializer(Serializer):
    started_at = serializers.DateTimeField()
    ended_at = serializers.DateTimeField(allow_null=True)
    cause = serializers.CharField(allow_blank=True)


class CheckSerializer(FiringSerializer):
    method = serializers.CharField(
        required=False, max_length=40, help_text="That of the bomb's latest calibration, when absent."
    )
    deviation_j_g = serializers.FloatField(
        read_only=True, allow_null=True, help_text="From the certified value."
    )
    updated_at = serializers.DateTimeField(source="last_changed_at", read_only=True)
    findings = FindingSerializer(many=True, read_only=True)
    lockout = LockoutSerializer(read_only=True, allow_null=True)

    class Meta:
        model = CheckRun
        fields = [
            *FIRING_FIELDS,
            *("reference_material", "purpose", "method", "moisture_analysis_pct"),
            *("verdict", "calibration", "corrected_rise_k", "found_j_g", "certified_j_g", "deviation_j_g"),
            *("sd_j_g", "findings", "lockout", "cause_recorded_at"),
        ]


@extend_schema_view(
    create=extend_schema(examples=[OpenApiExample("Benzoic acid", EXAMPLE, request_only=True)])
)
class CheckViewSet(RecordViewSet):
    """Reference materials burned as unknowns. Only a QA manager can change one that has failed."""

    queryset = CheckRun.objects.select_related("lockout").defer("case")
    serializer_class = CheckSerializer
    filterset_fields = ["calorimeter", "bomb", "reference_material", "purpose", "verdict"]
    shown_with = ("lockout",)
    create_service = staticmethod(record_check)
    update_service = staticmethod(update_check)

    @extend_schema(responses=CheckSerializer)
    @action(["POST"], detail=True, serializer_class=ReasonSerializer)
    def discard(self, request: Request, pk: int) -> Response:
        """For soot, a leak, or a check entered in error. It stays on record."""
        return self.answer(discard_check(self.get_object(), by=self.user, **self.parsed()))

    @extend_schema(responses=CheckSerializer)
    @action(["POST"], detail=True, serializer_class=ReasonSerializer, write_permission=Permission.APPROVE)
    def cause(self, request: Request, pk: int) -> Response:
        """Record why it failed. The lock-out ends once a later check has passed too."""
        return self.answer(record_cause(self.get_object(), by=self.user, **self.parsed()))
