"""What all API views share."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any, TypeVar, cast

from django.db.models import Model, Q
from django.http import FileResponse, HttpResponseBase
from django.utils import timezone
from rest_framework import mixins, routers, serializers, viewsets
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from lab.errors import Stale
from lab.models import Laboratory, Record, User
from lab.roles import Permission

from . import idempotency, revisions
from .pagination import refuse_unknown_filters
from .parsers import BYTES

M = TypeVar("M", bound=Model)


class Router(routers.SimpleRouter):
    def __init__(self) -> None:
        super().__init__(use_regex_path=False)


class View(APIView):
    def perform_authentication(self, request: Request) -> None:
        super().perform_authentication(request)
        timezone.activate(Laboratory.current().zone)  # `LaboratoryMiddleware` ends it

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        if isinstance(response, FileResponse) and request.headers.get("Accept") == BYTES:
            response["Content-Type"] = BYTES
        return super().finalize_response(request, response, *args, **kwargs)


class ViewSet(viewsets.GenericViewSet[Any], View):
    """An `@action` may name its own `write_permission` and `serializer_class`."""

    permission = Permission.VIEW
    write_permission = Permission.RECORD
    changes_nothing = False  # if true, a read-only token may POST here
    lookup_value_converter = "int"
    shown_with: tuple[str, ...] = ()  # relations whose changes show in the record, for `updated_since`
    nested_people: tuple[str, ...] = ()  # paths to the people whom those relations name
    _is_revision_checked = False
    _parser: serializers.BaseSerializer[Any] | None = None

    @property
    def user(self) -> User:
        return cast(User, self.request.user)

    @property
    def revision(self) -> int | None:
        """The revision that the request insists on, by `If-Match` or by `revision` in its body."""
        return revisions.insisted_on(self.request)

    def get_object(self) -> Any:
        """In a PATCH or an action, it is refused as stale if it changed after the client read it."""
        record = super().get_object()
        if self.request.method not in SAFE_METHODS and not self._is_revision_checked:
            self._is_revision_checked = True  # a view may read its record again after changing it
            self.unchanged(record)
        return record

    def unchanged(self, record: M) -> M:
        """Checked now, and again when a service locks it. For a record that `get_object` does not give."""
        if isinstance(record, Record) and (revision := self.revision) is not None:
            if revision != record.revision:
                raise Stale
            record.seen_revision = revision
        return record

    def get_serializer_context(self) -> dict[str, Any]:
        takes_revision = self.detail or self.action == "partial_update"
        return {**super().get_serializer_context(), "takes_revision": takes_revision}

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if self.action == "list":
            refuse_unknown_filters(request, self)
        if request.method == "POST" and hasattr(self, "post"):
            handle = partial(self.post, request, *args, **kwargs)
            self.post: Callable[..., Any] = lambda *_args, **_kwargs: self._post(handle)

    def _post(self, handle: Callable[[], Response]) -> HttpResponseBase:
        def handle_unless_stale() -> Response:
            if self.detail and self.queryset is not None and self.revision is not None:
                self.unchanged(super(ViewSet, self).get_object())  # before the action looks at its input
            return handle()

        if idempotency.HEADER in self.request.headers:
            return idempotency.answer_once(self.request, handle_unless_stale)
        return handle_unless_stale()

    def changed_since(self, moment: datetime) -> Q:
        """What `updated_since` keeps."""
        if not self.shown_with:
            return Q(updated_at__gte=moment)
        records = self.get_queryset().model.objects.order_by()
        columns = ["updated_at", *(f"{relation}__updated_at" for relation in self.shown_with)]
        own, *beside = (records.filter(**{f"{column}__gte": moment}).values("pk") for column in columns)
        return Q(pk__in=own.union(*beside, all=True))  # an OR across tables could use no index

    def parsed(
        self, serializer_class: type[serializers.BaseSerializer[Any]] | None = None, **options: Any
    ) -> Any:
        """The request's body, validated."""
        serializer_class = serializer_class or self.get_serializer_class()
        serializer = serializer_class(
            data=self.request.data, context=self.get_serializer_context(), **options
        )
        serializer.is_valid(raise_exception=True)
        self._parser = serializer
        return serializer.validated_data

    def answer(self, record: Record, status: int = 200, serializer_class: Any = None) -> Response:
        """The record as this view presents it, whatever serializer the action reads its input with."""
        serializer_class = serializer_class or type(self).serializer_class
        serializer = self._parser  # its fields are built already, which is a sixth of a write's time
        if serializer is None or type(serializer) is not serializer_class or serializer.partial:
            serializer = serializer_class(record, context=self.get_serializer_context())
        return Response(
            serializer.to_representation(record), status, headers={"ETag": f'"{record.revision}"'}
        )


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
