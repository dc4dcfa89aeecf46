from datetime import datetime
from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema, extend_schema_view, inline_serializer
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.accounts.identity import confirm_identity
from lab.api.bulk import MAX_ITEMS, each_or_none
from lab.api.pagination import IdFilter
from lab.api.serializers import ReasonSerializer
from lab.api.views import ReadViewSet
from lab.errors import Refused
from lab.models import AuditEntry
from lab.roles import Permission
from samples.models import ReviewStep, Sample
from samples.models.results import BULKY
from samples.selectors.release.changes import judged_anew_since
from samples.services import review
from samples.services.samples import register_sample, update_sample

from .results import SheetSerializer
from .sample_serializers import (
    ApprovalSerializer,
    ApprovalsSerializer,
    SampleSerializer,
    SampleSummarySerializer,
)
from .waiting import WAIT, wait_if_asked

Samples = inline_serializer("Samples", {"results": SampleSummarySerializer(many=True)})
for_a_reason = extend_schema(request=ReasonSerializer)


class SampleFilter(django_filters.FilterSet):
    customer = IdFilter()
    next_step = django_filters.ChoiceFilter(
        choices=Sample.NextStep.choices, method="at_the_bench", help_text="Finds only samples in progress."
    )

    class Meta:
        model = Sample
        fields = {
            **{name: ["exact"] for name in ("number", "customer_reference", "order_number")},
            **{name: ["exact"] for name in ("method", "fuel", "fuel_class", "status")},
            "received_on": ["gte", "lte"],
            "due_on": ["lte"],
        }

    def at_the_bench(self, samples: QuerySet[Sample], name: str, step: str) -> QuerySet[Sample]:
        return samples.filter(status=Sample.Status.IN_PROGRESS, next_step=step)


@extend_schema_view(
    create=extend_schema(request=SampleSummarySerializer, responses={201: SampleSummarySerializer}),
    list=extend_schema(responses=SampleSummarySerializer),
)
class SampleViewSet(ReadViewSet):
    """A sample, from receipt to approval. A list gives only each result's main figures."""

    queryset = Sample.objects.select_related("result")
    serializer_class = SampleSerializer
    filterset_class = SampleFilter
    nested_people = ("review_steps__by",)

    def changed_since(self, moment: datetime) -> Q:
        """Also for what only a sample's own address shows: its release check and its review."""
        signed = AuditEntry.objects.filter(table_name=ReviewStep._meta.db_table, at__gte=moment)
        signed_again = Sample.objects.filter(review_steps__in=signed.values("record_id"))
        ids = [
            pk
            for samples in (judged_anew_since(moment), signed_again)
            for pk in samples.filter(updated_at__lt=moment).values_list("pk", flat=True)
        ]
        return super().changed_since(moment) | Q(pk__in=ids)

    def get_queryset(self) -> QuerySet[Sample]:
        unread = (*BULKY, "findings") if self.action == "list" else ("steps",)
        return super().get_queryset().defer(*(f"result__{name}" for name in unread))

    def get_serializer_class(self) -> Any:
        return SampleSummarySerializer if self.action in ("list", "create", "bulk") else SampleSerializer

    def create(self, request: Request) -> Response:
        sample = register_sample(by=self.user, **self.parsed())
        return self.answer(sample, 201, SampleSummarySerializer)

    @extend_schema(parameters=[WAIT])
    def retrieve(self, request: Request, pk: int) -> Response:
        wait_if_asked(request, pk)
        return self.answer(self.get_object())

    @extend_schema(parameters=[WAIT])
    def partial_update(self, request: Request, pk: int) -> Response:
        sample = self.get_object()
        changes = self.parsed(instance=sample, partial=True)
        sample = update_sample(sample, by=self.user, revision=self.revision, **changes)
        return self.answer(self.get_object() if wait_if_asked(request, pk) else sample)

    @extend_schema(request=SampleSummarySerializer(many=True), responses={201: Samples})
    @action(detail=False, methods=["post"])
    def bulk(self, request: Request) -> Response:
        """Register up to 1000 samples: all of them or none."""
        items = self.parsed(many=True, max_length=MAX_ITEMS)
        samples = each_or_none(items, lambda fields: register_sample(by=self.user, **fields))
        return Response({"results": SampleSummarySerializer(samples, many=True).data}, 201)

    @extend_schema(responses=SheetSerializer)
    @action(detail=True)
    def sheet(self, request: Request, pk: int) -> Response:
        """The case behind its result, and every step of the calculation."""
        result = self.get_object().result
        if not result:
            raise Refused(_("Nothing has been calculated for this sample yet."))
        return Response({"case": result.case, "steps": result.sheet()["steps"]})

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def submit(self, request: Request, pk: int) -> Response:
        """Lock it for review. Any of its `stops` refuses this."""
        return self.answer(review.submit_sample(self.get_object(), by=self.user))

    @extend_schema(request=ApprovalSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def approve(self, request: Request, pk: int) -> Response:
        """Sign it. Whoever entered, changed or submitted its data cannot.

        An approved sample that has drawn a new departure or warning is signed again in the same way.
        """
        sample, given = self.get_object(), self.parsed(ApprovalSerializer)
        return self.answer(self._approve(given.pop("password"), [{"sample": sample, **given}])[0])

    @extend_schema(request=ApprovalsSerializer, responses=Samples, operation_id="samples_approve_several")
    @action(detail=False, methods=["post"], url_path="approve", write_permission=Permission.APPROVE)
    def approve_several(self, request: Request) -> Response:
        """Sign several: all of them or none. Each of their `warnings` must be acknowledged by its key."""
        given = self.parsed(ApprovalsSerializer)
        samples = self._approve(given["password"], given["samples"])
        return Response({"results": SampleSummarySerializer(samples, many=True).data})

    @for_a_reason
    @action(detail=True, methods=["post"], url_path="send-back", write_permission=Permission.APPROVE)
    def send_back(self, request: Request, pk: int) -> Response:
        """Return a submitted sample to the analyst."""
        return self.answer(review.send_back(self.get_object(), by=self.user, **self.parsed(ReasonSerializer)))

    @for_a_reason
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def reopen(self, request: Request, pk: int) -> Response:
        """Return an approved sample to the analyst. Its report stays valid until amended or withdrawn."""
        return self.answer(
            review.reopen_sample(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        )

    @for_a_reason
    @action(detail=True, methods=["post"])
    def void(self, request: Request, pk: int) -> Response:
        """It stays on record, and its number is not used again. Refused while it is in a valid report."""
        return self.answer(
            review.void_sample(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        )

    def _approve(self, password: str, approvals: list[dict[str, Any]]) -> list[Sample]:
        proof = confirm_identity(self.request, self.user, password)
        return review.approve_samples(
            [review.Approval(**one) for one in approvals], by=self.user, proof=proof
        )
