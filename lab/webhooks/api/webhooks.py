from datetime import datetime

from django.db.models import Q
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.serializers import RECORD_FIELDS, RecordSerializer
from lab.api.views import RecordViewSet, ViewSet
from lab.roles import Permission
from lab.webhooks import services
from lab.webhooks.models import Attempt, Delivery, Webhook


class WebhookSerializer(RecordSerializer):
    class Meta:
        model = Webhook
        fields = [*RECORD_FIELDS, "name", "url", "events", "is_active"]


class WebhookWithSecretSerializer(WebhookSerializer):
    secret = serializers.CharField(
        read_only=True, allow_null=True, help_text="Signs each message. Null in a replay."
    )

    class Meta(WebhookSerializer.Meta):
        fields = [*WebhookSerializer.Meta.fields, "secret"]


class AttemptSerializer(RecordSerializer):
    class Meta:
        model = Attempt
        fields = ["at", "status_code", "error"]


class DeliverySerializer(RecordSerializer):
    attempts = AttemptSerializer(many=True, read_only=True)

    class Meta:
        model = Delivery
        fields = [
            "id",
            "webhook",
            "message_id",
            "event",
            "body",
            "created_at",
            "state",
            "next_attempt_at",
            "attempts",
        ]


class WebhookViewSet(RecordViewSet):
    """Addresses that are told of events. Set `is_active` to false to switch one off."""

    permission = write_permission = Permission.ADMINISTER
    queryset = Webhook.objects.all()
    serializer_class = WebhookSerializer
    update_service = staticmethod(services.update_webhook)

    @extend_schema(responses={201: WebhookWithSecretSerializer})
    def create(self, request: Request) -> Response:
        return self.answer(
            services.add_webhook(by=self.user, **self.parsed()), 201, WebhookWithSecretSerializer
        )

    @extend_schema(request=None, responses=WebhookWithSecretSerializer)
    @action(["post"], detail=True, url_path="replace-secret")
    def replace_secret(self, request: Request, pk: int) -> Response:
        return self.answer(
            services.replace_secret(self.get_object(), by=self.user), 200, WebhookWithSecretSerializer
        )

    @extend_schema(request=None, responses={202: DeliverySerializer})
    @action(["post"], detail=True)
    def test(self, request: Request, pk: int) -> Response:
        """Send a `webhook.test` event."""
        return Response(DeliverySerializer(services.send_test(self.get_object(), by=self.user)).data, 202)


class DeliveryViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ViewSet):
    """What was sent to the webhooks, with each attempt."""

    permission = write_permission = Permission.ADMINISTER
    queryset = Delivery.objects.prefetch_related("attempts")
    serializer_class = DeliverySerializer
    filterset_fields = ["webhook", "state", "event"]

    def changed_since(self, moment: datetime) -> Q:
        is_resent = Q(failures=0, next_attempt_at__gte=moment, next_attempt_at__lte=timezone.now())
        return (
            Q(created_at__gte=moment)
            | is_resent
            | Q(pk__in=Attempt.objects.filter(at__gte=moment).values("delivery"))
        )

    @extend_schema(request=None, responses={202: DeliverySerializer})
    @action(["post"], detail=True)
    def resend(self, request: Request, pk: int) -> Response:
        return Response(DeliverySerializer(services.resend(self.get_object(), by=self.user)).data, 202)
