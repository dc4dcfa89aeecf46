"""What all API views share."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any, cast

from django.core.exceptions import ValidationError
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework import mixins, routers, serializers, viewsets
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from lab.models import Laboratory, Record, User
from lab.roles import Permission

from . import idempotency
from .pagination import refuse_unknown_filters


class Router(routers.SimpleRouter):
    def __init__(self) -> None:
        super().__init__(use_regex_path=False)


class View(APIView):
    def perform_authentication(self, request: Request) -> None:
        super().perform_authentication(request)
        timezone.activate(Laboratory.current().zone)  # `LaboratoryMiddleware` ends it


class ViewSet(viewsets.GenericViewSet[Any], View):
    """An `@action` may name its own `write_permission` and `serializer_class`."""

    permission = Permission.VIEW
    write_permission = Permission.RECORD
    changes_nothing = False  # if true, a read-only token may POST here
    lookup_value_converter = "int"

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @property
    def revision(self) -> int | None:
        """The revision that `If-Match` insists on, to be handed to the service."""
        tag = self.request.headers.get("If-Match", "*").strip().removeprefix("W/").strip('"')
        if tag == "*":
            return None
        if not (tag.isascii() and tag.isdecimal() and len(tag) < 10):
            raise ValidationError({"If-Match": _("Send the ETag that came with the record.")})
        return int(tag)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if self.action == "list":
            refuse_unknown_filters(request, self)
        if request.method == "POST" and idempotency.HEADER in request.headers and hasattr(self, "post"):
            handle = partial(self.post, request, *args, **kwargs)
            self.post: Callable[..., Any] = lambda *_args, **_kwargs: idempotency.answer_once(request, handle)

    def changed_since(self, moment: datetime) -> Q:
        """What `updated_since` keeps."""
        return Q(updated_at__gte=moment)

    def parsed(
        self, serializer_class: type[serializers.BaseSerializer[Any]] | None = None, **options: Any
    ) -> Any:
        """The request's body, validated."""
        serializer_class = serializer_class or self.get_serializer_class()
        serializer = serializer_class(
            data=self.request.data, context=self.get_serializer_context(), **options
        )
        serializer.is_valid(raise_exception=True)
        return serializer.validated_data

    def answer(self, record: Record, status: int = 200, serializer_class: Any = None) -> Response:
        """The record as this view presents it, whatever serializer the action reads its input with."""
        serializer_class = serializer_class or type(self).serializer_class
        data = serializer_class(record, context=self.get_serializer_context()).data
        return Response(data, status, headers={"ETag": f'"{record.revision}"'})


class ReadViewSet(mixins.ListModelMixin, ViewSet):
    def retrieve(self, request: Request, pk: int) -> Response:
        return self.answer(self.get_object())


class RecordViewSet(ReadViewSet):
    """List, read, create and change, through two services. Wrap them in `staticmethod`."""

    create_service: Callable[..., Record]  # (by=, **fields)
    update_service: Callable[..., Record]  # (record, by=, revision=, **changes)

    def create(self, request: Request) -> Response:
        return self.answer(self.create_service(by=self.user, **self.parsed()), 201)

    def partial_update(self, request: Request, pk: int) -> Response:
        record = self.get_object()
        changes = self.parsed(instance=record, partial=True)
        return self.answer(self.update_service(record, by=self.user, revision=self.revision, **changes))
