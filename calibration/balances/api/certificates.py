from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.balances.models import Certificate
from calibration.balances.services.certificates import LARGEST_MB, attach_certificate, replace_certificate
from lab.api.serializers import RECORD_FIELDS, ReasonSerializer, RecordSerializer
from lab.api.views import ReadViewSet
from lab.roles import Permission
from lab.views.files import download

FILE_HELP = f"PDF, PNG, JPEG or TIFF, at most {LARGEST_MB} MB."


class CertificateSerializer(RecordSerializer):
    file = serializers.FileField(write_only=True, help_text=FILE_HELP)
    file_name = serializers.CharField(source="file.name", read_only=True)
    sha256 = serializers.CharField(source="file.sha256", read_only=True)

    class Meta:
        model = Certificate
        read_only_fields = ["attached_by", "replaces", "reason"]
        fields = [
            *RECORD_FIELDS,
            *Certificate.HOLDERS,
            "title",
            "file",
            "file_name",
            "sha256",
            *read_only_fields,
        ]


class CertificateReplacementSerializer(ReasonSerializer):
    file = serializers.FileField(help_text=FILE_HELP)
    title = serializers.CharField(required=False, allow_blank=True, max_length=200)


class CertificateViewSet(ReadViewSet):
    """Files attached to a lot or to equipment. Each names exactly one of those. None is ever deleted."""

    queryset = Certificate.objects.select_related("file").defer("file__content")
    serializer_class = CertificateSerializer
    write_permission = Permission.CONFIGURE
    parser_classes = [MultiPartParser]
    filterset_fields = list(Certificate.HOLDERS)

    def create(self, request: Request) -> Response:
        return self.answer(attach_certificate(by=self.user, **self.parsed()), 201)

    @extend_schema(request=CertificateReplacementSerializer, responses={201: CertificateSerializer})
    @action(detail=True, methods=["post"])
    def replace(self, request: Request, pk: int) -> Response:
        """Gives the new certificate, which names this one in `replaces`."""
        old = self.get_object()
        fields = self.parsed(CertificateReplacementSerializer)
        return self.answer(replace_certificate(old, by=self.user, **fields), 201)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(detail=True)
    def file(self, request: Request, pk: int) -> FileResponse:
        """The file as it was attached."""
        return download(self.get_object().file)
