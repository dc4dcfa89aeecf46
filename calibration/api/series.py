"""Calibrations and their runs."""

from datetime import datetime
from typing import Any

import django_filters
from django.db.models import Exists, Q, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.models import Calibration, CalibrationRun
from calibration.selectors.assessment import Assessment
from calibration.services import acceptance, series
from lab.accounts.identity import confirm_identity
from lab.api.serializers import ReasonSerializer
from lab.api.views import RecordViewSet
from lab.models import DerivedMethod
from lab.roles import Permission

from .series_serializers import (
    AcceptSerializer,
    CalibrationRunSerializer,
    CalibrationSerializer,
    CalibrationSheetSerializer,
    CalibrationSummarySerializer,
    ExclusionSerializer,
    ValidRangeSerializer,
)

for_a_reason = extend_schema(request=ReasonSerializer)


class CalibrationFilter(django_filters.FilterSet):
    class Meta:
        model = Calibration
        fields = {
            **{name: ["exact"] for name in ("calorimeter", "bomb", "reference_material", "method", "status")},
            "due_on": ["gte", "lte"],
        }


class CalibrationViewSet(RecordViewSet):
    """A series of benzoic acid runs, which are under `calibration-runs/`. A list gives the main figures."""

    queryset = Calibration.objects.all()
    serializer_class = CalibrationSerializer
    filterset_class = CalibrationFilter
    shown_with = (
        *("runs", "acceptances", "reference_material", "bomb", "calorimeter"),
        *("calorimeter__events", "calorimeter__calibrations"),  # its findings and verdicts read these
    )
    create_service = staticmethod(series.begin_series)
    update_service = staticmethod(series.update_series)

    def get_queryset(self) -> QuerySet[Calibration]:
        return super().get_queryset().defer("output") if self.action == "list" else super().get_queryset()

    def get_serializer_class(self) -> Any:
        return CalibrationSummarySerializer if self.action == "list" else CalibrationSerializer

    def changed_since(self, moment: datetime) -> Q:
        """Each has a verdict for every method."""
        has_new_method = Exists(DerivedMethod.objects.filter(updated_at__gte=moment))
        return super().changed_since(moment) | Q(has_new_method)

    @extend_schema(responses=CalibrationSheetSerializer)
    @action(detail=True)
    def sheet(self, request: Request, pk: int) -> Response:
        """Every step of its calculation."""
        return Response({"steps": Assessment(self.get_object()).sheet()["steps"]})

    @extend_schema(request=AcceptSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def accept(self, request: Request, pk: int) -> Response:
        """Sign it. Whoever entered or changed its runs cannot."""
        calibration, given = self.get_object(), self.parsed(AcceptSerializer)
        proof = confirm_identity(request, self.user, given.pop("password"))
        return self.answer(acceptance.accept_series(calibration, by=self.user, proof=proof, **given))

    @for_a_reason
    @action(detail=True, methods=["post"])
    def fail(self, request: Request, pk: int) -> Response:
        """Close an open series as failed. It stays in the history."""
        reason = self.parsed(ReasonSerializer)
        return self.answer(acceptance.fail_series(self.get_object(), by=self.user, **reason))

    @for_a_reason
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def withdraw(self, request: Request, pk: int) -> Response:
        """Runs under it can no longer be submitted. Reviewed samples stay until a person reopens them."""
        reason = self.parsed(ReasonSerializer)
        return self.answer(acceptance.withdraw_calibration(self.get_object(), by=self.user, **reason))

    @extend_schema(request=ValidRangeSerializer)
    @action(detail=True, methods=["post"], url_path="valid-range", write_permission=Permission.APPROVE)
    def valid_range(self, request: Request, pk: int) -> Response:
        """Narrow or widen the range of θ in which fuel runs count."""
        given = self.parsed(ValidRangeSerializer) | {"revision": self.revision}
        return self.answer(acceptance.set_valid_range(self.get_object(), by=self.user, **given))


class CalibrationRunViewSet(RecordViewSet):
    """A firing of benzoic acid, with the keys of a case's run. Its series is recalculated at once."""

    queryset = CalibrationRun.objects.select_related("calibration")
    serializer_class = CalibrationRunSerializer
    filterset_fields = ["calibration", "bomb"]
    shown_with = ("calibration",)
    create_service = staticmethod(series.record_run)
    update_service = staticmethod(series.update_run)

    @extend_schema(request=ExclusionSerializer)
    @action(detail=True, methods=["post"])
    def exclude(self, request: Request, pk: int) -> Response:
        """Only for incomplete combustion, or for a pellet that was never fired."""
        return self.answer(
            series.exclude_run(self.get_object(), by=self.user, **self.parsed(ExclusionSerializer))
        )

    @for_a_reason
    @action(detail=True, methods=["post"])
    def restore(self, request: Request, pk: int) -> Response:
        """Count a run again that was excluded in error."""
        return self.answer(
            series.restore_run(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        )
