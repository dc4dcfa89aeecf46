from typing import Any

from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calorimetry import calculate_case, worked_examples
from lab.display.messages import refusing_impossible_input
from lab.methods import get_method
from lab.models import DerivedMethod
from lab.roles import Permission
from lab.validation import validation_record

from .serializers import Serializer
from .views import ViewSet

_OBJECT = {"type": "object", "additionalProperties": {}}
_CASE = _OBJECT | {"description": "A case, as docs/cases.md describes it.", "required": ["method"]}


class CalculationViewSet(ViewSet):
    """Calculates a case, or a list of cases, with its figures, steps and findings. Nothing is stored."""

    write_permission = Permission.VIEW
    changes_nothing = True

    @extend_schema(
        request={"application/json": {"oneOf": [_CASE, {"type": "array", "items": _CASE}]}},
        responses={200: {"oneOf": [_OBJECT, {"type": "array", "items": _OBJECT}]}},
        examples=[
            OpenApiExample("ISO 1928 E.1.1.4", worked_examples()["iso-coal"]["input"], request_only=True)
        ],
    )
    def create(self, request: Request) -> Response:
        body: Any = request.data
        if isinstance(body, list):
            return Response([_calculate(case, f"{index}.") for index, case in enumerate(body)])
        return Response(_calculate(body, ""))


def _calculate(case: Any, prefix: str) -> dict[str, Any]:
    key = case.get("method") if isinstance(case, dict) else None
    if isinstance(key, str) and DerivedMethod.objects.filter(key=key).exists():
        case = case | {"method": get_method(key).case}
    with refusing_impossible_input(lambda path: f"{prefix}{path}".rstrip(".")):
        return calculate_case(case)


class ValidationRowSerializer(Serializer):
    case = serializers.CharField()
    source = serializers.CharField()  # type: ignore[assignment]
    figure = serializers.CharField()
    printed = serializers.JSONField()
    computed = serializers.JSONField(allow_null=True)
    tolerance = serializers.FloatField(allow_null=True)
    passed = serializers.BooleanField()


class CoverageSerializer(Serializer):
    method = serializers.CharField()
    scenario = serializers.CharField()
    samples = serializers.IntegerField()
    coverage_pct = serializers.FloatField(help_text="How often value ± U held the true value.")
    least_pct = serializers.FloatField()
    expanded_uncertainty_j_g = serializers.FloatField(help_text="The median.")
    passed = serializers.BooleanField()


class ValidationSerializer(Serializer):
    validated_at = serializers.DateTimeField()
    software_version = serializers.CharField()
    passed = serializers.BooleanField()
    rows = ValidationRowSerializer(many=True)
    coverage = CoverageSerializer(many=True)


class ValidationViewSet(ViewSet):
    """The standards' worked examples, recomputed on this installation, and the uncertainty's coverage."""

    serializer_class = ValidationSerializer

    def retrieve(self, request: Request) -> Response:
        return Response(ValidationSerializer(validation_record()).data)
