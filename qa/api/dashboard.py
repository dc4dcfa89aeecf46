from typing import Any

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.fields import BooleanField, CharField, DateTimeField, FloatField, IntegerField
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.quality.api.serializers import DutySerializer, FitnessSerializer
from lab.api.serializers import Serializer
from lab.api.views import View
from lab.methods import get_method
from lab.roles import Permission
from qa.selectors.dashboard import dashboard
from qa.selectors.duplicates import latest_method, range_chart


class HeartbeatSerializer(Serializer):
    last_seen = DateTimeField(allow_null=True)
    is_alive = BooleanField()


class DashboardSerializer(Serializer):
    pairs = FitnessSerializer(many=True)
    due = DutySerializer(many=True)
    open_series: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True, pk_field=IntegerField())
    nonconformities: Any = serializers.PrimaryKeyRelatedField(
        many=True, read_only=True, pk_field=IntegerField(), help_text="The open ones."
    )
    review_count = IntegerField(help_text="Samples waiting for review.")
    scheduler = HeartbeatSerializer()
    worker = HeartbeatSerializer()
    mail_is_set_up = BooleanField()


class DuplicatesSerializer(Serializer):
    sample = IntegerField()
    number = CharField()
    range_j_g = FloatField()


class RangeLimitsSerializer(Serializer):
    centre_j_g = FloatField()
    warning_j_g = FloatField()
    action_j_g = FloatField()


class RangeChartSerializer(Serializer):
    points = DuplicatesSerializer(many=True)
    repeatability_j_g = FloatField(allow_null=True)
    limits = RangeLimitsSerializer(allow_null=True)


class DeskView(View):
    permission = write_permission = Permission.VIEW


class DashboardView(DeskView):
    @extend_schema(responses=DashboardSerializer)
    def get(self, request: Request) -> Response:
        """Whether each calorimeter and bomb is fit for use, what is due, and what waits for a QA manager."""
        return Response(DashboardSerializer(dashboard()).data)


class DuplicatesView(DeskView):
    @extend_schema(
        parameters=[OpenApiParameter("method", description="That of the newest sample, when absent.")],
        responses=RangeChartSerializer,
    )
    def get(self, request: Request) -> Response:
        """The range chart of the latest reviewed samples' first two runs, oldest first."""
        method = get_method(request.query_params.get("method") or latest_method())
        return Response(RangeChartSerializer(range_chart(method)).data)
