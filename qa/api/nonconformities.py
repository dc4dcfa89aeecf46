from typing import Any

import django_filters
from django.contrib.postgres.expressions import ArraySubquery
from django.db.models import OuterRef, Prefetch, QuerySet
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.accounts.identity import confirm_identity
from lab.api.pagination import IdFilter
from lab.api.views import ReadViewSet
from lab.roles import Permission
from qa.models import AffectedSample, Decision, Nonconformity
from qa.selectors.nonconformities import rows_of, with_subjects
from qa.services import decisions, nonconformities

from .nonconformity_serializers import (
    AddSamplesSerializer,
    AffectedSampleSerializer,
    CloseNonconformitySerializer,
    DecideSerializer,
    NewNonconformitySerializer,
    NonconformitySerializer,
)

EXAMPLE = {"description": "The thermometer read low.", "bomb": 1, "since": "2025-03-03T08:00:00Z"}


def _with_lists() -> QuerySet[Nonconformity]:
    items = AffectedSample.objects.listed().filter(nonconformity=OuterRef("pk"))
    signed = Decision.objects.select_related("signature").defer("signature__content")
    return (
        with_subjects()
        .prefetch_related(Prefetch("decisions", signed))
        .annotate(
            sample_ids=ArraySubquery(items.order_by("sample").values("sample")),
            report_ids=ArraySubquery(
                items.exclude(report=None).order_by("report").values("report").distinct()
            ),
        )
    )


class NonconformityFilter(django_filters.FilterSet):
    failed_check = IdFilter()
    sample = IdFilter(method="by_item")
    report = IdFilter(method="by_item")

    class Meta:
        model = Nonconformity
        fields = ["status", "kind"]

    def by_item(self, found: QuerySet[Nonconformity], name: str, pk: Any) -> QuerySet[Nonconformity]:
        return found.filter(
            pk__in=AffectedSample.objects.listed().filter(**{name: pk}).values("nonconformity")
        )


class NonconformityViewSet(ReadViewSet):
    """Nonconforming work (ISO/IEC 17025 7.10). Most open by themselves, as when a check fails."""

    queryset = _with_lists()
    serializer_class = NonconformitySerializer
    filterset_class = NonconformityFilter
    write_permission = Permission.APPROVE
    shown_with = ("calorimeter", "bomb", "balance", *Nonconformity.SOURCES)  # named in its `subject`

    @extend_schema(
        request=NewNonconformitySerializer,
        responses={201: NonconformitySerializer},
        examples=[OpenApiExample("All runs in one bomb since a time", EXAMPLE, request_only=True)],
    )
    def create(self, request: Request) -> Response:
        """Open one over `samples`, or over the work on one piece of equipment from `since` to `until`."""
        data = self.parsed(NewNonconformitySerializer)
        return self._changed(nonconformities.open_nonconformity(by=self.user, **data), 201)

    def partial_update(self, request: Request, pk: int) -> Response:
        """Record the cause, the action and whether the customers were told."""
        record = self.get_object()
        data = self.parsed(instance=record, partial=True)
        return self._changed(
            nonconformities.update_nonconformity(record, by=self.user, revision=self.revision, **data)
        )

    @extend_schema(responses=AffectedSampleSerializer(many=True), filters=False)
    @action(["GET"], detail=True)
    def items(self, request: Request, pk: int) -> Response:
        """Each affected sample with its report, its estimated shift and the decision on it."""
        record = self.get_object()
        page = self.paginate_queryset(record.items.listed().only("id", "nonconformity")) or []
        rows = rows_of(record, [item.pk for item in page])
        return self.get_paginated_response(AffectedSampleSerializer(rows, many=True).data)

    @extend_schema(request=AddSamplesSerializer)
    @action(["POST"], detail=True)
    def samples(self, request: Request, pk: int) -> Response:
        """Add samples that turn out to be affected too."""
        data = self.parsed(AddSamplesSerializer)
        return self._changed(nonconformities.add_samples(self.get_object(), by=self.user, **data))

    @extend_schema(request=DecideSerializer)
    @action(["POST"], detail=True)
    def decide(self, request: Request, pk: int) -> Response:
        """Sign one decision on some samples, or on all that await one.

        Any but `stands` returns them to the bench. `withdraw` also withdraws their reports.
        """
        record, data = self.get_object(), self.parsed(DecideSerializer)
        proof = confirm_identity(request, self.user, data.pop("password"))
        return self._changed(decisions.decide(record, by=self.user, proof=proof, **data))

    @extend_schema(request=CloseNonconformitySerializer)
    @action(["POST"], detail=True)
    def close(self, request: Request, pk: int) -> Response:
        """Refused until every sample is decided. The cause, the action and `customer_told` must be known."""
        record, data = self.get_object(), self.parsed(CloseNonconformitySerializer)
        return self._changed(
            nonconformities.close_nonconformity(record, by=self.user, revision=self.revision, **data)
        )

    def _changed(self, nonconformity: Nonconformity, status: int = 200) -> Response:
        return self.answer(self.get_queryset().get(pk=nonconformity.pk), status)
