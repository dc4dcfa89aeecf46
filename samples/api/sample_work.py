"""What runs and weighings share in the API: each belongs to a sample, whose result holds its figures."""

from collections.abc import Callable
from typing import Any

from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.bulk import MAX_ITEMS, each_or_none
from lab.api.views import RecordViewSet

from .waiting import wait_if_asked


class SampleWorkViewSet(RecordViewSet):
    shown_with = ("sample",)
    create_service: Callable[..., Any]

    def get_serializer_context(self) -> dict[str, Any]:
        return {**super().get_serializer_context(), "is_new": self.action == "create"}

    def answer(self, record: Any, status: int = 200, serializer_class: Any = None) -> Response:
        if wait_if_asked(self.request, record.sample_id):
            record = self.get_queryset().get(pk=record.pk)
        return super().answer(record, status, serializer_class)

    @action(detail=False, methods=["post"])
    def bulk(self, request: Request) -> Response:
        """Record up to 1000: all of them or none."""
        items = self.parsed(many=True, max_length=MAX_ITEMS)
        saved = each_or_none(items, lambda fields: self.create_service(by=self.user, **fields))
        wait_if_asked(request, *{record.sample_id for record in saved})
        fresh = self.get_queryset().filter(pk__in=[record.pk for record in saved]).order_by("id")
        return Response({"results": self.get_serializer(fresh, many=True).data}, 201)
