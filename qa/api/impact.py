"""The results that a failure affects. Checks, calibrations and lots have the same routes."""

from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.fields import BooleanField, CharField, DateTimeField, FloatField, IntegerField
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.models import Calibration, ReferenceMaterial
from calibration.quality.models import CheckRun
from calorimetry import BASES, VALUE_KINDS
from lab.api.serializers import ReasonSerializer, RelatedField, Serializer
from lab.api.views import ViewSet
from lab.roles import Permission
from qa.selectors.impact import Impact, impact_of
from qa.selectors.what_if import touched_samples
from qa.services.reopening import reopen_touched
from samples.models import Sample


class ScopeSerializer(serializers.Serializer[Any]):
    since_good_check = BooleanField(
        default=False, help_text="For a calibration or a lot: leave out runs before the last good check."
    )


class ComparingSerializer(ScopeSerializer):
    under = IntegerField(
        required=False, min_value=1, help_text="One of `other_calibrations`, to compare with."
    )


class TouchedCustomerSerializer(Serializer):
    id = IntegerField(source="customer.pk")
    name = CharField(source="customer.name")
    runs = IntegerField()
    samples = IntegerField()
    reports = IntegerField()


class ImpactSerializer(Serializer):
    since = DateTimeField(allow_null=True, help_text="For a failed check: when the last good one was fired.")
    until = DateTimeField(allow_null=True, help_text="For a failed check: when its lock-out ended.")
    good_checks: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True, pk_field=IntegerField())
    other_calibrations: Any = serializers.PrimaryKeyRelatedField(
        many=True, read_only=True, pk_field=IntegerField()
    )
    totals = serializers.DictField(child=IntegerField(), help_text="Runs, samples, reports and customers.")
    customers = TouchedCustomerSerializer(many=True)


class MoveSerializer(Serializer):
    kind = serializers.ChoiceField(list(VALUE_KINDS))
    basis = serializers.ChoiceField(list(BASES))
    value_j_g = FloatField()
    expanded_uncertainty_j_g = FloatField(allow_null=True)
    other_j_g = FloatField(
        allow_null=True, help_text="Under the other calibration, where that gives a value."
    )
    move_j_g = FloatField(allow_null=True)
    beyond_uncertainty = BooleanField(allow_null=True)


class TouchedSampleSerializer(Serializer):
    id = IntegerField(source="sample.pk")
    number = CharField(source="sample.number")
    status = serializers.ChoiceField(Sample.Status.choices, source="sample.status")
    customer = IntegerField(source="sample.customer_id")
    runs: Any = serializers.PrimaryKeyRelatedField(many=True, read_only=True, pk_field=IntegerField())
    report = IntegerField(source="report.pk", allow_null=True, help_text="Its current report.")
    values = MoveSerializer(many=True)


class ReopenTouchedSerializer(ReasonSerializer):
    samples = RelatedField(queryset=Sample.objects.all(), many=True, allow_empty=False)
    under = IntegerField(
        required=False, min_value=1, help_text="Calculate the affected runs under this calibration."
    )


class ReopenedSerializer(Serializer):
    samples = serializers.ListField(child=IntegerField())


class ImpactViewSet(ViewSet):
    filter_backends = []

    @extend_schema(parameters=[ScopeSerializer], responses=ImpactSerializer)
    @action(["GET"], detail=True)
    def touches(self, request: Request, pk: int) -> Response:
        """How many runs, samples and reports it affects, and for which customers."""
        return Response(ImpactSerializer(self._impact()).data)

    @extend_schema(parameters=[ComparingSerializer], responses=TouchedSampleSerializer(many=True))
    @action(["GET"], detail=True, url_path="touches/samples")
    def samples(self, request: Request, pk: int) -> Response:
        """Each affected sample with its runs and report, and how far its values would shift."""
        impact = self._impact()
        page = self.paginate_queryset(impact.samples.only("id")) or []
        under = _calibration(impact, self._query().get("under"))
        rows = touched_samples(impact, [sample.pk for sample in page], under)
        return self.get_paginated_response(TouchedSampleSerializer(rows, many=True).data)

    @extend_schema(request=ReopenTouchedSerializer, responses=ReopenedSerializer)
    @action(["POST"], detail=True, url_path="touches/reopen", write_permission=Permission.APPROVE)
    def reopen(self, request: Request, pk: int) -> Response:
        """Return affected samples to the bench, all or none. Their reports stay valid meanwhile."""
        impact, data = self._impact(), self.parsed(ReopenTouchedSerializer)
        under = _calibration(impact, data.pop("under", None))
        reopened = reopen_touched(impact, by=self.user, under=under, **data)
        return Response({"samples": [sample.pk for sample in reopened]})

    def _query(self) -> Any:
        query = ComparingSerializer(data=self.request.query_params)
        query.is_valid(raise_exception=True)
        return query.validated_data

    def _impact(self) -> Impact:
        return impact_of(self.get_object(), since_good_check=self._query()["since_good_check"])


class CheckImpactViewSet(ImpactViewSet):
    queryset = CheckRun.objects.all()


class CalibrationImpactViewSet(ImpactViewSet):
    queryset = Calibration.objects.all()


class LotImpactViewSet(ImpactViewSet):
    queryset = ReferenceMaterial.objects.all()


def _calibration(impact: Impact, pk: int | None) -> Calibration | None:
    found = impact.other_calibrations.filter(pk=pk).first() if pk else None
    if pk and not found:
        raise ValidationError({"under": _("Choose another calibration of the same calorimeter and bomb.")})
    return found
