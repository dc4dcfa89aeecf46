import django_filters
from drf_spectacular.utils import extend_schema, extend_schema_view, inline_serializer
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.pagination import IdFilter, MomentFilter
from lab.api.serializers import FindingSerializer
from lab.roles import Permission
from samples.models import Run, Sample
from samples.models.results import BULKY
from samples.selectors.evaluation import evaluate, gather, runs_of
from samples.services import runs

from .run_serializers import CalibrationChoiceSerializer, DiscardSerializer, PreviewSerializer, RunSerializer
from .sample_work import SampleWorkViewSet
from .waiting import WAIT

Runs = inline_serializer("Runs", {"results": RunSerializer(many=True)})


class RunFilter(django_filters.FilterSet):
    sample = IdFilter()
    bomb = IdFilter()
    calibration = IdFilter()
    fired_at__gte = MomentFilter("fired_at", "gte")
    fired_at__lte = MomentFilter("fired_at", "lte")

    class Meta:
        model = Run
        fields: list[str] = []


@extend_schema_view(
    retrieve=extend_schema(parameters=[WAIT]),
    create=extend_schema(
        parameters=[WAIT], description="With only a mass it is weighed; finish it with a change."
    ),
    partial_update=extend_schema(
        parameters=[WAIT], description="Finish a weighed run, or correct one with a `reason`."
    ),
    bulk=extend_schema(request=RunSerializer(many=True), responses={201: Runs}, parameters=[WAIT]),
)
class RunViewSet(SampleWorkViewSet):
    """A firing of a fuel. Saving one queues its sample's calculation."""

    queryset = Run.objects.select_related("sample__result").defer(
        *(f"sample__result__{name}" for name in BULKY)
    )
    serializer_class = RunSerializer
    filterset_class = RunFilter
    create_service = staticmethod(runs.record_run)
    update_service = staticmethod(runs.update_run)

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
        return self.answer(run)

    @extend_schema(request=CalibrationChoiceSerializer, parameters=[WAIT])
    @action(detail=True, methods=["post"], url_path="choose-calibration", write_permission=Permission.APPROVE)
    def choose_calibration(self, request: Request, pk: int) -> Response:
        """Calculate it under another accepted calibration of its calorimeter and bomb."""
        run = runs.choose_calibration(
            self.get_object(), by=self.user, **self.parsed(CalibrationChoiceSerializer)
        )
        return self.answer(run)
