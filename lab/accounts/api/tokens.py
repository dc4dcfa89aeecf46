from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.accounts.models import Token
from lab.accounts.tokens import DEFAULT_DAYS, MAX_DAYS, issue_token, revoke_token
from lab.api.serializers import RECORD_FIELDS, RecordSerializer, RelatedField, Serializer
from lab.api.views import ReadViewSet
from lab.models import User
from lab.roles import Permission


class TokenSerializer(RecordSerializer):
    state = serializers.ChoiceField(Token.State.choices, read_only=True)

    class Meta:
        model = Token
        fields = [
            *RECORD_FIELDS,
            "user",
            "name",
            "read_only",
            "state",
            "parent",
            "expires_at",
            "revoked_at",
            "last_used_at",
        ]


class IssuedTokenSerializer(TokenSerializer):
    token = serializers.CharField(read_only=True, allow_null=True, help_text="Shown once: null in a replay.")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "token"]


class NewTokenSerializer(Serializer):
    name = serializers.CharField(max_length=100)
    days = serializers.IntegerField(min_value=1, max_value=MAX_DAYS, default=DEFAULT_DAYS)
    read_only = serializers.BooleanField(default=False)  # type: ignore[assignment]
    user = RelatedField(
        queryset=User.objects.all(),
        required=False,
        help_text="An administrator may name someone who has never signed in, such as a system.",
    )


class TokenViewSet(ReadViewSet):
    """Your API tokens; for an administrator, everyone's."""

    write_permission = Permission.VIEW
    queryset = Token.objects.all()
    serializer_class = TokenSerializer
    filterset_fields = ["user"]

    def get_queryset(self) -> QuerySet[Token]:
        if getattr(self, "swagger_fake_view", False) or self.user.may(Permission.ADMINISTER):
            return Token.objects.all()
        return self.user.tokens.all()

    def changed_since(self, moment: datetime) -> Q:
        has_expired = Q(expires_at__gte=moment, expires_at__lte=timezone.now())
        return super().changed_since(moment) | has_expired | Q(last_used_at__gte=moment)

    @extend_schema(request=NewTokenSerializer, responses={201: IssuedTokenSerializer})
    def create(self, request: Request) -> Response:
        """The new token expires no later than the one that asks for it, and is revoked with it."""
        asked_with = request.auth if isinstance(request.auth, Token) else None
        token, secret = issue_token(by=self.user, asked_with=asked_with, **self.parsed(NewTokenSerializer))
        response = self.answer(token, 201)
        response.data["token"] = secret
        return response

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def revoke(self, request: Request, pk: int) -> Response:
        return self.answer(revoke_token(self.get_object(), by=self.user))
