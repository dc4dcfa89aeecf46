from datetime import datetime
from typing import Any

import django_filters
from django.db.models import Q
from drf_spectacular.utils import extend_schema, inline_serializer
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.bulk import MAX_ITEMS, each_or_none
from lab.api.pagination import MomentFilter
from lab.api.serializers import FindingSerializer
from lab.api.views import ReadViewSet
from lab.roles import Permission
from samples.models import Run, Sample
from samples.models.results import BULKY
from samples.selectors.evaluation import evaluate, gather, runs_of
from samples.services import runs

from .run_serializers import CalibrationChoiceSerializer, DiscardSerializer, PreviewSerializer, RunSerializer
from .waiting import WAIT, wait_if_asked

Runs = inline_serializer("Runs", {"results": RunSerializer(many=True)})


class RunFilter(django_filters.FilterSet):
    sample = django_filters.NumberFilter()
    bomb = django_filters.NumberFilter()
    calibration = django_filters.NumberFilter()
    fired_at__gte = MomentFilter("fired_at", "gte")
    fired_at__lte = MomentFilter("fired_at", "lte")

    class Meta:
        model = Run
        fields: list[str] = []


class RunViewSet(ReadViewSet):
    """A firing of a fuel. Saving one queues its sample's calculation."""

    queryset = Run.objects.select_related("sample__result").defer(
        *(f"sample__result__{name}" for name in BULKY)
    )
    serializer_class = RunSerializer
    filterset_class = RunFilter

    def changed_since(self, moment: datetime) -> Q:
        """Its findings and `calculation_pending` are kept on its sample."""
        own, of_samples = (
            Run.objects.filter(**{column: moment}).values("pk")
            for column in ("updated_at__gte", "sample__updated_at__gte")
        )
        return Q(pk__in=own.union(of_samples, all=True))  # an OR could use neither index

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "is_new": self.action == "create"}

    @extend_schema(parameters=[WAIT])
    def retrieve(self, request: Request, pk: int) -> Response:
        return self.answer(self._calculated(self.get_object()))

    @extend_schema(parameters=[WAIT])
    def create(self, request: Request) -> Response:
        """With only a mass it is weighed; finish it with a change."""
        return self.answer(self._calculated(runs.record_run(by=self.user, **self.parsed())), 201)

    @extend_schema(parameters=[WAIT])
    def partial_update(self, request: Request, pk: int) -> Response:
        """Finish a weighed run, or correct one with a `reason`."""
        run = self.get_object()
        changes = self.parsed(instance=run, partial=True)
        changes.pop("sample", None)
        return self.answer(
            self._calculated(runs.update_run(run, by=self.user, revision=self.revision, **changes))
        )

    @extend_schema(request=RunSerializer(many=True), responses={201: Runs}, parameters=[WAIT])
    @action(detail=False, methods=["post"])
    def bulk(self, request: Request) -> Response:
        """Record up to 1000 runs: all of them or none."""
        items = self.parsed(many=True, max_length=MAX_ITEMS)
        saved = each_or_none(items, lambda fields: runs.record_run(by=self.user, **fields))
        wait_if_asked(request, *{run.sample_id for run in saved})
        fresh = self.get_queryset().filter(pk__in=[run.pk for run in saved]).order_by("id")
        return Response({"results": RunSerializer(fresh, many=True).data}, 201)

    @extend_schema(responses=PreviewSerializer)
    @action(detail=False, methods=["post"], changes_nothing=True)
    def preview(self, request: Request) -> Response:
        """What recording this run would give. Nothing is saved."""
        fields = self.parsed()
        sample = Sample.objects.get(pk=fields.pop("sample").pk)
        recorded = runs_of(sample)
        run = runs.drafted(sample, len(recorded) + 1, self.user, fields)
        evaluation = evaluate(gather(sample, [*recorded, run]))
        output = evaluation.output
        return Response(
            {
                "run": output["runs"][-1] if run.fired_at and output else None,
                "agreement": output.get("agreement"),
                "values": output.get("values", {}),
                "findings": FindingSerializer(evaluation.findings, many=True).data,
            }
        )

    @extend_schema(request=DiscardSerializer, parameters=[WAIT])
    @action(detail=True, methods=["post"])
    def discard(self, request: Request, pk: int) -> Response:
        """It stays on record, and no longer counts."""
        run = runs.discard_run(self.get_object(), by=self.user, **self.parsed(DiscardSerializer))
        return self.answer(self._calculated(run))

    @extend_schema(request=CalibrationChoiceSerializer, parameters=[WAIT])
    @action(detail=True, methods=["post"], url_path="choose-calibration", write_permission=Permission.APPROVE)
    def choose_calibration(self, request: Request, pk: int) -> Response:
        """Calculate it under another accepted calibration of its calorimeter and bomb."""
        run = runs.choose_calibration(
            self.get_object(), by=self.user, **self.parsed(CalibrationChoiceSerializer)
        )
        return self.answer(self._calculated(run))

    def _calculated(self, run: Run) -> Run:
        return self.get_queryset().get(pk=run.pk) if wait_if_asked(self.request, run.sample_id) else run
