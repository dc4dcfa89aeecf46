from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calorimetry import METHODS, calculate_case, worked_examples
from calorimetry.schema import Schemas
from lab.display.messages import refusing_impossible_input
from lab.methods import get_method
from lab.models import DerivedMethod
from lab.roles import Permission
from lab.validation import validation_record

from .schema import UNITS
from .serializers import Serializer
from .views import ViewSet

MOST_CASES = 1000


class CasesSerializer(Serializer):
    """Stands for the calculation's own schemas, since the calculation reads its input itself."""


class CasesSchema(OpenApiSerializerExtension):
    target_class = CasesSerializer

    def get_name(self, auto_schema: Any, direction: Any) -> str:
        return "Cases" if direction == "request" else "CalculatedCases"

    def map_serializer(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        schemas = Schemas()
        for name, schema in schemas.named.items():
            schema["properties"] = {key: _described(key, each) for key, each in schema["properties"].items()}
            auto_schema.registry.register_on_missing(
                ResolvedComponent(name, ResolvedComponent.SCHEMA, schema, name)
            )
        one = schemas.case if direction == "request" else schemas.output
        return {
            "description": "One case, or a list of them. docs/cases.md describes the keys.",
            "oneOf": [one, {"type": "array", "items": one, "maxItems": MOST_CASES}],
        }


def _described(key: str, schema: dict[str, Any]) -> dict[str, Any]:
    if schema.get("type") != "number" or "description" in schema:
        return schema
    unit = next((unit for ending, unit in UNITS.items() if f"_{key}".endswith(f"_{ending}")), None)
    return schema | {"description": f"In {unit}." if unit else "See docs/cases.md."}


class CalculationViewSet(ViewSet):
    """Calculates a case, or a list of cases, with its figures, steps and findings. Nothing is stored."""

    write_permission = Permission.VIEW
    changes_nothing = True

    @extend_schema(
        request={"application/json": CasesSerializer},
        responses={200: CasesSerializer},
        examples=[
            OpenApiExample("ISO 1928 E.1.1.4", worked_examples()["iso-coal"]["input"], request_only=True)
        ],
    )
    def create(self, request: Request) -> Response:
        body: Any = request.data
        if isinstance(body, list):
            if len(body) > MOST_CASES:
                raise ValidationError(_("Give at most %(limit)s entries.") % {"limit": MOST_CASES})
            return Response([_calculate(case, f"{index}.") for index, case in enumerate(body)])
        return Response(_calculate(body, ""))


def _calculate(case: Any, prefix: str) -> dict[str, Any]:
    key = case.get("method") if isinstance(case, dict) else None
    if isinstance(key, str) and key not in METHODS and DerivedMethod.objects.filter(key=key).exists():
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
