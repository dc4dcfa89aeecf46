from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from calibration.models import Bomb, Calorimeter
from lab.api.entered_values import CatalogueSerializer
from lab.api.serializers import RECORD_FIELDS, RecordSerializer, RelatedField, Serializer
from samples.imports.choices import HINT_CHOICES, PART_LABELS
from samples.imports.models import Import, ImportFile, Profile
from samples.imports.progress import percent_done
from samples.models import Customer

from .previews import PreviewField

DESTINATION = [
    "kind",
    "profile",
    "calorimeter",
    "bomb",
    "sample",
    "calibration",
    "customer",
    "method",
    "fired_at",
]


@extend_schema_field({"type": "object", "additionalProperties": {"type": "string"}})
class ColumnsField(serializers.JSONField):
    """An object, which an upload sends as JSON text."""

    def to_internal_value(self, data: Any) -> dict[str, str]:
        columns: Any = super().to_internal_value(data)
        texts = [*columns, *columns.values()] if isinstance(columns, dict) else [None]
        if not all(isinstance(text, str) and text.replace("\n", "").isprintable() for text in texts):
            raise serializers.ValidationError(_("Send an object that maps headings to fields."))
        return dict(columns)


class HintsSerializer(Serializer):
    """Adds the hints, which say how to read a table, as top-level keys."""

    def get_fields(self) -> dict[str, Any]:
        optional: dict[str, Any] = {"required": False, "allow_blank": True}
        return super().get_fields() | {
            **{
                name: serializers.ChoiceField(list(choices), **optional)
                for name, choices in HINT_CHOICES.items()
            },
            **{name: serializers.CharField(max_length=100, **optional) for name in PART_LABELS},
            "columns": ColumnsField(
                required=False,
                help_text="From a heading, or `#3`, to `field` or `field:unit`. Empty leaves it out.",
            ),
        }


class InstructionsSerializer(CatalogueSerializer):
    """An answer holds only the hints that were given."""

    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | HintsSerializer().get_fields()

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return super().to_representation(instance) | instance.hints


class ImportFileSerializer(InstructionsSerializer):
    name = serializers.CharField(source="file.name", read_only=True)
    sha256 = serializers.CharField(source="file.sha256", read_only=True)
    size_bytes = serializers.IntegerField(source="file.size_bytes", read_only=True)
    preview = PreviewField(read_only=True)

    class Meta:
        model = ImportFile
        fields = [
            *RECORD_FIELDS,
            "batch",
            "name",
            "sha256",
            "size_bytes",
            *DESTINATION,
            "left_out",
            "preview",
            "sample_ids",
        ]
        read_only_fields = ["batch"]


class UploadSerializer(InstructionsSerializer):
    files = serializers.ListField(
        child=serializers.FileField(allow_empty_file=True), help_text="Repeat it for each file."
    )
    confirm = serializers.BooleanField(default=False, help_text="Import at once, if nothing is wrong.")
    reason = serializers.CharField(
        required=False, max_length=1000, help_text="Allows recorded analyses to be replaced."
    )

    class Meta:
        model = ImportFile
        fields = ["files", "confirm", "reason", *DESTINATION]


class ImportSummarySerializer(RecordSerializer):
    file_names = serializers.CharField(read_only=True)

    class Meta:
        model = Import
        fields = [*RECORD_FIELDS, "status", "analyst", "folder", "reason", "file_names"]


class ImportSerializer(ImportSummarySerializer):
    files = ImportFileSerializer(many=True, read_only=True)
    percent_done = serializers.SerializerMethodField()

    class Meta(ImportSummarySerializer.Meta):
        fields = [*ImportSummarySerializer.Meta.fields, "percent_done", "files"]

    def get_percent_done(self, batch: Import) -> int:
        return percent_done(batch.pk, batch.status) if batch.is_busy else 100


class CheckAgainSerializer(Serializer):
    """Each key but the reason applies to every file of the import."""

    calorimeter = RelatedField(queryset=Calorimeter.objects.all(), required=False)
    bomb = RelatedField(queryset=Bomb.objects.all(), required=False)
    customer = RelatedField(queryset=Customer.objects.all(), required=False)
    method = serializers.CharField(max_length=40, required=False)
    reason = serializers.CharField(
        required=False, max_length=1000, help_text="Allows recorded analyses to be replaced."
    )


class ProfileNameSerializer(Serializer):
    name = serializers.CharField(max_length=100)


class ImportProfileSerializer(RecordSerializer):
    class Meta:
        model = Profile
        fields = [
            *RECORD_FIELDS,
            "name",
            "calorimeter",
            "bomb",
            "in_use",
            "kind",
            "headings",
            "hints",
            "constants",
        ]
        read_only_fields = ["kind", "headings", "hints", "constants"]
