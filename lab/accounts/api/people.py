from datetime import datetime

from django.db.models import Q
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from lab.accounts import lockouts
from lab.accounts.identity import confirm_identity
from lab.api.serializers import RECORD_FIELDS, RecordSerializer, Serializer
from lab.api.views import RecordViewSet, ViewSet
from lab.models import User
from lab.roles import Permission
from lab.services import people

DETAILS = ["username", "full_name", "email", "roles", "is_active", "last_login"]


class PersonSerializer(RecordSerializer):
    password = serializers.CharField(
        write_only=True, required=False, trim_whitespace=False, help_text="At least 12 characters."
    )

    class Meta:
        model = User
        fields = [*RECORD_FIELDS, *DETAILS, "language", "password"]
        read_only_fields = ["last_login"]


class AccountSerializer(RecordSerializer):
    class Meta:
        model = User
        fields = [*RECORD_FIELDS, *DETAILS, "language"]
        read_only_fields = DETAILS


class PasswordChangeSerializer(Serializer):
    password = serializers.CharField(trim_whitespace=False, help_text="The present one.")
    new_password = serializers.CharField(trim_whitespace=False)


class PersonViewSet(RecordViewSet):
    """People and systems that have access. Set `is_active` to false when someone leaves."""

    permission = write_permission = Permission.ADMINISTER
    queryset = User.objects.all()
    serializer_class = PersonSerializer
    filterset_fields = ["username", "is_active"]
    create_service = staticmethod(people.add_person)
    update_service = staticmethod(people.update_person)

    def changed_since(self, moment: datetime) -> Q:
        return super().changed_since(moment) | Q(last_login__gte=moment)

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def unlock(self, request: Request, pk: int) -> Response:
        """Unlock the account after too many wrong passwords or codes."""
        return self.answer(lockouts.unlock(self.get_object(), by=self.user, request=request))

    @extend_schema(request=None)
    @action(["post"], detail=True, url_path="remove-authenticator")
    def remove_authenticator(self, request: Request, pk: int) -> Response:
        """For someone who has lost their authenticator app."""
        return self.answer(lockouts.remove_authenticator(self.get_object(), by=self.user))

    @extend_schema(request=None)
    @action(["post"], detail=True)
    def unlink(self, request: Request, pk: int) -> Response:
        """Remove their link to the OpenID Connect provider."""
        return self.answer(lockouts.unlink_provider(self.get_object(), by=self.user))


class AccountViewSet(ViewSet):
    """The person whose token this is."""

    write_permission = Permission.VIEW
    queryset = User.objects.none()
    serializer_class = AccountSerializer

    def retrieve(self, request: Request) -> Response:
        return self.answer(self.user)

    def partial_update(self, request: Request) -> Response:
        language = self.parsed(partial=True).get("language", self.user.language)
        return self.answer(people.choose_language(by=self.user, language=language, revision=self.revision))

    @extend_schema(request=PasswordChangeSerializer)
    def password(self, request: Request) -> Response:
        """Change your password."""
        self.unchanged(self.user)
        given = self.parsed(PasswordChangeSerializer)
        proof = confirm_identity(request, self.user, given["password"])
        return self.answer(
            people.change_password(by=self.user, proof=proof, new_password=given["new_password"])
        )
