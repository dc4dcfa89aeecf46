from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.serializers import RECORD_FIELDS, RecordSerializer
from lab.api.views import ReadViewSet
from lab.roles import Permission
from samples.weighings.models import Procedure
from samples.weighings.models.procedures import LIMITS
from samples.weighings.services.procedures import add_procedure, retire_procedure


class ProcedureSerializer(RecordSerializer):
    class Meta:
        model = Procedure
        fields = [*RECORD_FIELDS, "name", "quantity", "temperature_c", *LIMITS, "in_use"]
        read_only_fields = ["in_use"]


class ProcedureViewSet(ReadViewSet):
    """How the laboratory determines one quantity. To change a procedure, retire it and add another."""

    queryset = Procedure.objects.all()
    serializer_class = ProcedureSerializer
    filterset_fields = ["quantity", "in_use"]
    write_permission = Permission.APPROVE

    def create(self, request: Request) -> Response:
        return self.answer(add_procedure(by=self.user, **self.parsed()), 201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retire(self, request: Request, pk: int) -> Response:
        """Dishes that follow it keep its limits."""
        return self.answer(retire_procedure(self.get_object(), by=self.user))
