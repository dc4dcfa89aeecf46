"""`pairs/`: each bomb with the calorimeter where it is now, under the bomb's id."""

from django.http import FileResponse, Http404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.models import Bomb
from calibration.quality.api import serializers
from calibration.quality.history import exports
from calibration.quality.history.records import History, history_in
from calibration.quality.models import Reminder
from calibration.quality.selectors.control_charts import charts_of
from calibration.quality.selectors.fitness import fitness_of, fitness_of_pairs
from lab.api.views import ReadViewSet, ViewSet
from lab.apps import XLSX

EARLIER = [OpenApiParameter("calorimeter", int, description="One where the bomb was before.")]


class PairViewSet(ViewSet):
    """Each calorimeter and bomb: whether it is fit for use now, and why not. The id is the bomb's."""

    queryset = Bomb.objects.select_related("calorimeter")
    serializer_class = serializers.FitnessSerializer
    filter_backends = []
    pagination_class = None
    lists_in_one_answer = True

    @extend_schema(operation_id="pairs_list", responses=serializers.PairListSerializer)
    def list(self, request: Request) -> Response:
        return Response(serializers.PairListSerializer({"results": fitness_of_pairs(), "next": None}).data)

    def retrieve(self, request: Request, pk: int) -> Response:
        return Response(serializers.FitnessSerializer(fitness_of(self.get_object())).data)

    @extend_schema(responses=serializers.ChartListSerializer)
    @action(["GET"], detail=True)
    def charts(self, request: Request, pk: int) -> Response:
        """The control charts' latest points, with the tests of five checks and of the range."""
        return Response(
            serializers.ChartListSerializer({"results": charts_of(self.get_object()), "next": None}).data
        )

    @extend_schema(parameters=EARLIER, responses=serializers.HistorySerializer)
    @action(["GET"], detail=True)
    def history(self, request: Request, pk: int) -> Response:
        """Every series, calibration run, check and log entry, oldest first."""
        return Response(serializers.HistorySerializer(self._history()).data)

    @extend_schema(parameters=EARLIER, responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    @action(["GET"], detail=True, url_path="history/pdf")
    def history_pdf(self, request: Request, pk: int) -> FileResponse:
        return exports.as_pdf(self._history())

    @extend_schema(parameters=EARLIER, responses={(200, XLSX): OpenApiTypes.BINARY})
    @action(["GET"], detail=True, url_path="history/xlsx")
    def history_xlsx(self, request: Request, pk: int) -> FileResponse:
        return exports.as_spreadsheet(self._history())

    def _history(self) -> History:
        if history := history_in(self.get_object(), self.request.query_params.get("calorimeter")):
            return history
        raise Http404


class ReminderViewSet(ReadViewSet):
    """Every reminder that has been raised. `pairs/` has what is due now."""

    queryset = Reminder.objects.all()
    serializer_class = serializers.ReminderSerializer
    filterset_fields = ["duty", "stage", "bomb"]
