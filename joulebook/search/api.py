from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.serializers import Serializer
from lab.api.views import View
from lab.roles import Permission
from samples.api.bench import SampleBriefSerializer

from .finding import LONGEST_TEXT, find


class SearchQuerySerializer(serializers.Serializer[Any]):
    q = serializers.CharField(
        max_length=LONGEST_TEXT,
        help_text="Part of a number, a reference, a description or a customer's name.",
    )


class FoundReportSerializer(Serializer):
    id = serializers.IntegerField()
    number = serializers.CharField()
    customer = serializers.IntegerField(source="customer_id")


class FoundCustomerSerializer(Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()


class FoundSerializer(Serializer):
    samples = SampleBriefSerializer(
        many=True, help_text="Exact numbers and references first, then the newest."
    )
    reports = FoundReportSerializer(many=True)
    customers = FoundCustomerSerializer(many=True)
    has_more = serializers.BooleanField(help_text="More match than are given. Send a longer text.")


class SearchView(View):
    permission = write_permission = Permission.VIEW

    @extend_schema(parameters=[SearchQuerySerializer], responses=FoundSerializer)
    def get(self, request: Request) -> Response:
        """Samples, reports and customers, up to 25 of each."""
        query = SearchQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        return Response(FoundSerializer(find(query.validated_data["q"])).data)
