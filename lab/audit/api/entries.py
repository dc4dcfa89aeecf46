import json
from datetime import datetime
from typing import Any

from django.db.models import Q, QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.serializers import RECORD_FIELDS, RecordSerializer, Serializer
from lab.api.views import ReadViewSet, ViewSet
from lab.audit import chain
from lab.audit.filters import EntryFilter
from lab.audit.models import Verification
from lab.audit.selectors import entries_of, readable_record
from lab.audit.services import request_verification
from lab.audit.tracked import tracked_tables
from lab.audit.wording import with_digits
from lab.models import AuditEntry
from lab.roles import Permission


class EntrySerializer(RecordSerializer):
    old_values = serializers.SerializerMethodField()
    new_values = serializers.SerializerMethodField(
        help_text="The changed columns. Decimals are text, to keep their digits; secrets are `(secret)`."
    )
    via_name = serializers.CharField(allow_blank=True, help_text="The token or the imported file.")
    user_name = serializers.CharField(allow_blank=True)
    reason = serializers.CharField(allow_blank=True)

    class Meta:
        model = AuditEntry
        fields = [
            *("id", "at", "table_name", "record_id", "action", "old_values", "new_values"),
            *("user_id", "user_name", "via", "via_name", "reason"),
        ]

    def get_old_values(self, entry: Any) -> dict[str, Any]:
        return _values(entry, entry.old_text)

    def get_new_values(self, entry: Any) -> dict[str, Any]:
        return _values(entry, entry.new_text)


def _values(entry: AuditEntry, text: str) -> dict[str, Any]:
    table = tracked_tables().get(entry.table_name)
    secret = table.secret_columns if table else []
    values = json.loads(text, parse_float=str)
    return {column: "(secret)" if column in secret else value for column, value in values.items()}


class HeadSerializer(Serializer):
    head = serializers.CharField(help_text="Keep it elsewhere, for `joulebook audit verify --head`.")


class VerificationSerializer(RecordSerializer):
    class Meta:
        model = Verification
        fields = [*RECORD_FIELDS, "head", "problems"]


class EntryListViewSet(mixins.ListModelMixin, ViewSet):
    serializer_class = EntrySerializer

    def changed_since(self, moment: datetime) -> Q:
        return Q(at__gte=moment)


class EntryViewSet(mixins.RetrieveModelMixin, EntryListViewSet):
    """Every change to every record, newest first."""

    permission = write_permission = Permission.AUDIT
    queryset = with_digits(AuditEntry.objects.all())
    filterset_class = EntryFilter

    @extend_schema(responses=HeadSerializer)
    @action(detail=False, url_path="head", url_name="head")
    def chain_head(self, request: Request) -> Response:
        """The end of the hash chain, as sealed so far."""
        return Response({"head": str(chain.head())})


class HistoryViewSet(EntryListViewSet):
    """One record's changes, such as `history/samples_sample/7/`."""

    queryset = AuditEntry.objects.none()

    def get_queryset(self) -> QuerySet[AuditEntry]:
        if getattr(self, "swagger_fake_view", False):
            return AuditEntry.objects.none()
        record = readable_record(self.user, self.kwargs["table_name"], self.kwargs["record_id"])
        return with_digits(entries_of([record]))


class VerificationViewSet(ReadViewSet):
    """Results of verifying the audit trail. `problems` is empty where it was intact."""

    permission = write_permission = Permission.AUDIT
    queryset = Verification.objects.all()
    serializer_class = VerificationSerializer

    @extend_schema(request=None, responses={202: None})
    def create(self, request: Request) -> Response:
        """Have a worker verify the trail now. The result then comes first in this list."""
        request_verification(by=self.user)
        return Response(status=202)
