from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import parsers, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calorimetry import InputUncertainties
from lab.models import Laboratory, StoredFile
from lab.roles import Permission
from lab.services.laboratory import save_laboratory, set_logo
from lab.views.files import download

from .entered_values import described_serializer
from .serializers import RecordSerializer, Serializer
from .views import ViewSet


class LaboratorySerializer(RecordSerializer):
    time_zone = serializers.CharField(required=False, help_text="An IANA name such as `Europe/Helsinki`.")
    uncertainties = described_serializer(InputUncertainties)(
        required=False,
        help_text="Standard uncertainties. Replaces the whole set; one left out takes its default.",
    )

    class Meta:
        model = Laboratory
        exclude = ["id"]
        read_only_fields = ["logo"]


class LogoSerializer(Serializer):
    logo = serializers.FileField(help_text="PNG or JPEG, at most 1 MB.")


class LaboratoryViewSet(ViewSet):
    """The laboratory's name and settings. The first change needs `name` and `address`."""

    serializer_class = LaboratorySerializer
    write_permission = Permission.CONFIGURE

    def retrieve(self, request: Request) -> Response:
        return self.answer(Laboratory.current())

    def partial_update(self, request: Request) -> Response:
        return self.answer(save_laboratory(by=self.user, revision=self.revision, **self.parsed(partial=True)))


class LogoViewSet(ViewSet):
    """The logo on reports."""

    serializer_class = LaboratorySerializer
    write_permission = Permission.CONFIGURE
    parser_classes = [parsers.MultiPartParser]

    @extend_schema(request=LogoSerializer)
    def update(self, request: Request) -> Response:
        self.unchanged(Laboratory.current())
        upload = self.parsed(LogoSerializer)["logo"]
        return self.answer(set_logo(by=self.user, name=upload.name, content=upload.read()))

    @extend_schema(responses={200: LaboratorySerializer})
    def destroy(self, request: Request) -> Response:
        return self.answer(save_laboratory(by=self.user, revision=self.revision, logo=None))


class FileViewSet(ViewSet):
    """An original file, as a record's `source_file` names it."""

    queryset = StoredFile.objects.all()

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    def retrieve(self, request: Request, pk: int) -> FileResponse:
        return download(self.get_object())
