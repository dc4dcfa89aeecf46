from typing import Any

from django.core.exceptions import ValidationError
from django.http import Http404
from drf_spectacular.utils import OpenApiExample, OpenApiParameter, extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calorimetry import METHODS, UNITS, Limits
from calorimetry.inputs.own_method import DefaultComposition
from calorimetry.standards.constants import Constants
from lab.methods import LabMethod, current_methods, get_method
from lab.models import DerivedMethod
from lab.roles import Permission
from lab.services.methods import derive_method, revise_method

from .entered_values import described_serializer
from .serializers import NumberField, Serializer
from .views import ViewSet

LimitsSerializer = described_serializer(Limits)
ConstantsSerializer = described_serializer(Constants)
CompositionSerializer = described_serializer(DefaultComposition)


ROUNDING = f"The step to which values are reported, by unit: {', '.join(UNITS)}."
COMPOSITIONS = "By the key of a default composition, in % of the dry, ash-free fuel."


class MethodSerializer(Serializer):
    id = serializers.CharField(source="key", help_text="The key, which a sample names as its `method`.")
    key = serializers.CharField()
    version = serializers.IntegerField()
    designation = serializers.CharField(source="rules.designation")
    based_on = serializers.CharField(source="rules.key", help_text="Its own key, for a built-in method.")
    acid_routes = serializers.ListField(child=serializers.CharField(), source="rules.acid_routes")
    usual_unit = serializers.CharField(source="rules.usual_unit")
    limits = LimitsSerializer(source="rules.limits")
    constants = serializers.DictField(
        child=NumberField(), source="rules.constants", help_text="Only the laboratory's own."
    )
    default_compositions = serializers.DictField(
        child=serializers.DictField(child=NumberField()),
        source="rules.default_compositions",
        help_text=COMPOSITIONS,
    )
    rounding = serializers.DictField(child=NumberField(), source="rules.rounding", help_text=ROUNDING)


class MethodRevisionSerializer(Serializer):
    designation = serializers.CharField(max_length=120)
    limits = LimitsSerializer(required=False, help_text="Null restores the built-in method's limit.")
    constants = ConstantsSerializer(required=False, help_text="Null restores the built-in method's constant.")
    default_compositions = serializers.DictField(
        child=CompositionSerializer(allow_null=True), required=False, help_text=COMPOSITIONS
    )
    rounding = serializers.DictField(child=NumberField(allow_null=True), required=False, help_text=ROUNDING)


class NewMethodSerializer(MethodRevisionSerializer):
    key = serializers.SlugField(max_length=40)
    based_on = serializers.ChoiceField(list(METHODS))


MethodList = inline_serializer(
    "MethodList", {"results": MethodSerializer(many=True), "next": serializers.CharField(allow_null=True)}
)
KEY = OpenApiParameter("key", str, "path", examples=[OpenApiExample("ISO 1928", "iso-1928")])
EXAMPLE = {
    "key": "house-wood",
    "based_on": "en-14918",
    "designation": "House method 7, after EN 14918:2009",
    "limits": {"repeatability_j_g": 140},
}


class MethodViewSet(ViewSet):
    """The built-in methods and the laboratory's own. A change makes a new version."""

    serializer_class = MethodSerializer
    write_permission = Permission.APPROVE
    lookup_field = "key"
    lookup_value_converter = "slug"
    pagination_class = None
    filter_backends = []
    lists_in_one_answer = True

    @extend_schema(responses=MethodList, operation_id="methods_list")
    def list(self, request: Request) -> Response:
        return self._all(current_methods())

    @extend_schema(parameters=[KEY])
    def retrieve(self, request: Request, key: str) -> Response:
        return self._one(self._method(key))

    @extend_schema(
        request=NewMethodSerializer,
        responses={201: MethodSerializer},
        examples=[OpenApiExample("A wider repeatability limit", EXAMPLE, request_only=True)],
    )
    def create(self, request: Request) -> Response:
        return self._one(derive_method(by=self.user, **self.parsed(NewMethodSerializer)), 201)

    @extend_schema(parameters=[KEY], request=MethodRevisionSerializer)
    def partial_update(self, request: Request, key: str) -> Response:
        changes = self.parsed(MethodRevisionSerializer, partial=True)
        return self._one(
            revise_method(self._method(key).key, by=self.user, revision=self.revision, **changes)
        )

    @extend_schema(parameters=[KEY], responses=MethodList)
    @action(detail=True)
    def versions(self, request: Request, key: str) -> Response:
        versions = DerivedMethod.objects.filter(key=key).order_by("-version")
        return self._all([LabMethod(key, derived) for derived in versions] or [self._method(key)])

    def _method(self, key: str) -> LabMethod:
        try:
            return get_method(key)
        except ValidationError as error:
            raise Http404 from error

    def _one(self, method: LabMethod, status: int = 200) -> Response:
        return Response(MethodSerializer(method).data, status, headers={"ETag": f'"{method.version}"'})

    def _all(self, methods: Any) -> Response:
        return Response({"results": MethodSerializer(methods, many=True).data, "next": None})
