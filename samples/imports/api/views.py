from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from lab.api.parsers import JSONParser
from lab.api.views import ReadViewSet, ViewSet
from lab.apps import XLSX
from lab.views.files import download
from samples.imports import blanks, services
from samples.imports.models import Import, ImportFile, Profile, with_file_names

from . import serializers


class ImportViewSet(ReadViewSet):
    """Files that are imported together or not at all. Poll one while it is `checking` or `importing`."""

    queryset = Import.objects.all()
    serializer_class = serializers.ImportSerializer
    parser_classes = [MultiPartParser, JSONParser]
    filterset_fields = ["status"]
    shown_with = ("files",)

    def get_queryset(self) -> QuerySet[Import]:
        return with_file_names(Import.objects.all()) if self.action == "list" else Import.objects.all()

    def get_serializer_class(self) -> Any:
        return serializers.ImportSummarySerializer if self.action == "list" else self.serializer_class

    @extend_schema(request={"multipart/form-data": serializers.UploadSerializer})
    def create(self, request: Request) -> Response:
        """Keep the files and check them. The other keys apply to each file."""
        return self.answer(
            services.start_import(by=self.user, **self.parsed(serializers.UploadSerializer)), 201
        )

    @extend_schema(request=None)
    @action(["POST"], detail=True)
    def confirm(self, request: Request, pk: int) -> Response:
        """Import what the preview shows."""
        return self.answer(services.confirm_import(self.get_object(), by=self.user, revision=self.revision))

    @extend_schema(request={"application/json": serializers.CheckAgainSerializer})
    @action(["POST"], detail=True)
    def check(self, request: Request, pk: int) -> Response:
        """Check again, as after registering a missing sample."""
        given = self.parsed(serializers.CheckAgainSerializer)
        return self.answer(services.check_again(self.get_object(), by=self.user, **given))

    @extend_schema(request=None)
    @action(["POST"], detail=True)
    def cancel(self, request: Request, pk: int) -> Response:
        return self.answer(services.cancel_import(self.get_object(), by=self.user))

    @extend_schema(
        parameters=[
            OpenApiParameter("kind", str, "path", enum=list(blanks.HEADINGS)),
            OpenApiParameter("extension", str, "path", enum=list(blanks.EXTENSIONS)),
        ],
        responses={(200, "text/csv"): OpenApiTypes.BINARY, (200, XLSX): OpenApiTypes.BINARY},
    )
    @action(["GET"], detail=False, url_path="templates/<slug:kind>/<slug:extension>", filter_backends=[])
    def template(self, request: Request, kind: str, extension: str) -> FileResponse:
        """An empty table to fill in."""
        return blanks.blank_table(kind, extension)


class ImportFileViewSet(ViewSet):
    """One file of an import: how it is read, where it goes, and what was understood."""

    queryset = ImportFile.objects.all()
    serializer_class = serializers.ImportFileSerializer

    def retrieve(self, request: Request, pk: int) -> Response:
        return self.answer(self.get_object())

    def partial_update(self, request: Request, pk: int) -> Response:
        """Correct the file's instructions. Its import is checked again."""
        item = self.get_object()
        changes = self.parsed(instance=item, partial=True)
        return self.answer(services.instruct(item, by=self.user, revision=self.revision, **changes))

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(["GET"], detail=True)
    def original(self, request: Request, pk: int) -> FileResponse:
        """The bytes as they came."""
        return download(self.get_object().file)

    @extend_schema(
        request=serializers.ProfileNameSerializer, responses={201: serializers.ImportProfileSerializer}
    )
    @action(["POST"], detail=True)
    def profile(self, request: Request, pk: int) -> Response:
        """Keep its instructions for the instrument's next files. A profile of that name is replaced."""
        given = self.parsed(serializers.ProfileNameSerializer)
        profile = services.keep_profile(self.get_object(), by=self.user, **given)
        return self.answer(profile, 201, serializers.ImportProfileSerializer)


class ImportProfileViewSet(ReadViewSet):
    """Instruments' ways of writing files. One is made from a corrected file of an import."""

    queryset = Profile.objects.all()
    serializer_class = serializers.ImportProfileSerializer
    filterset_fields = ["name", "in_use"]

    def partial_update(self, request: Request, pk: int) -> Response:
        profile = self.get_object()
        changes = self.parsed(instance=profile, partial=True)
        return self.answer(services.update_profile(profile, by=self.user, revision=self.revision, **changes))
