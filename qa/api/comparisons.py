from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.serializers import RECORD_FIELDS, ReasonSerializer, RecordSerializer
from lab.api.views import ReadViewSet
from lab.roles import Permission
from qa.models import Comparison
from qa.scores import Performance
from qa.services.comparisons import record_comparison, void_comparison

EXAMPLE = {
    "sample": 1,
    "kind": "proficiency-test",
    "source": "Example scheme",
    "value": 25.41,
    "sigma_pt": 0.08,
    "expanded_uncertainty": 0.03,
    "unit": "mj_kg",
}


class ComparisonSerializer(RecordSerializer):
    difference_j_g = serializers.FloatField(read_only=True, help_text="Ours minus theirs, J/g.")
    performance = serializers.ChoiceField(
        Performance.choices, read_only=True, allow_null=True, help_text="By the worse of `z` and `en`."
    )

    class Meta:
        model = Comparison
        fields = [
            *RECORD_FIELDS,
            *("sample", "kind", "source", "reference", "value", "unit", "basis", "voided"),
            *("result", "ours_j_g", "theirs_j_g", "difference_j_g", "limit_j_g", "agree", "clause"),
            *("sigma_pt", "expanded_uncertainty", "our_expanded_uncertainty_j_g", "z", "en", "performance"),
        ]
        extra_kwargs = {
            "z": {"help_text": "The difference over `sigma_pt`. It has no unit."},
            "en": {"help_text": "The difference over both expanded uncertainties combined. It has no unit."},
        }


class ComparisonViewSet(ReadViewSet):
    """Other laboratories' gross values, checked against R, and proficiency tests with their z and En.

    An unsatisfactory proficiency test opens a nonconformity.
    """

    queryset = Comparison.objects.all()
    serializer_class = ComparisonSerializer
    filterset_fields = ["sample", "kind", "agree"]

    @extend_schema(examples=[OpenApiExample("A proficiency test", EXAMPLE, request_only=True)])
    def create(self, request: Request) -> Response:
        return self.answer(record_comparison(by=self.user, **self.parsed()), 201)

    @extend_schema(responses=ComparisonSerializer)
    @action(["POST"], detail=True, serializer_class=ReasonSerializer, write_permission=Permission.APPROVE)
    def void(self, request: Request, pk: int) -> Response:
        """For one entered in error. It stays on record."""
        return self.answer(void_comparison(self.get_object(), by=self.user, **self.parsed()))
