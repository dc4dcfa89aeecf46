"""The shape of a file's preview, for the OpenAPI document."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers as s

from lab.api.serializers import Serializer
from samples.imports.importing.preview import with_addresses
from samples.imports.models import Kind


class ImportProblemSerializer(Serializer):
    row = s.IntegerField(allow_null=True, help_text="Counted from 1, as in an editor.")
    column = s.CharField(allow_blank=True)
    message = s.CharField()


class ImportQuestionSerializer(Serializer):
    hint = s.CharField(help_text="The key of the file that would settle it.")
    choices = s.ListField(child=s.CharField(), help_text="For `columns`, each reads `#3=field:unit`.")
    message = s.CharField(required=False)


class ImportWarningSerializer(Serializer):
    message = s.CharField()
    url = s.CharField(allow_blank=True, help_text="The page on which to put it right, if there is one.")


class ImportBombSerializer(Serializer):
    calorimeter = s.CharField()
    bomb = s.CharField()


class ImportColumnSerializer(Serializer):
    number = s.IntegerField()
    heading = s.CharField(allow_blank=True)
    field = s.CharField(allow_blank=True, help_text="Empty if the column is left out.")
    unit = s.CharField(allow_blank=True)
    proposal = s.CharField(required=False, help_text="What it may hold. It is used only if you send it.")
    examples = s.ListField(child=s.CharField(allow_blank=True))


class ImportRowSerializer(Serializer):
    row = s.IntegerField(allow_null=True)
    outcome = s.ChoiceField(["new", "updated", "known", "problem"])
    record = s.CharField(allow_blank=True)
    url = s.CharField(allow_blank=True, help_text="The record's page, once it exists.")
    values = s.DictField(child=s.CharField())


class ImportPreviewSerializer(Serializer):
    """Empty until the file has been checked."""

    kind = s.ChoiceField(Kind.choices, required=False, help_text="Absent if the table was not recognised.")
    already_in = s.IntegerField(required=False, help_text="The import that has already taken this file.")
    encoding = s.CharField(required=False, allow_blank=True)
    separator = s.CharField(required=False, allow_blank=True)
    sheet = s.CharField(required=False, allow_blank=True)
    header_row = s.IntegerField(required=False, allow_null=True)
    row_count = s.IntegerField(required=False)
    columns = ImportColumnSerializer(many=True, required=False)
    rows = ImportRowSerializer(many=True, required=False, help_text="The first few.")
    counts = s.DictField(child=s.IntegerField(), required=False, help_text="Rows by outcome.")
    notes = s.ListField(child=s.CharField(), required=False)
    problem_count = s.IntegerField(required=False)
    problems = ImportProblemSerializer(many=True, required=False, help_text="The first 10 000.")
    question = ImportQuestionSerializer(required=False, allow_null=True)
    open_questions = ImportQuestionSerializer(
        many=True, required=False, help_text="The import does not wait for these."
    )
    warnings = ImportWarningSerializer(many=True, required=False)
    bombs = ImportBombSerializer(many=True, required=False, help_text="Those that its runs are given.")
    reading_count = s.IntegerField(required=False)
    units = s.DictField(child=s.CharField(), required=False, help_text="Of a trace, in the file.")
    readings = s.ListField(
        child=s.ListField(child=s.FloatField()), required=False, help_text="Thinned out: [minutes, °C]."
    )


@extend_schema_field(ImportPreviewSerializer)
class PreviewField(s.JSONField):
    def to_representation(self, value: Any) -> Any:
        return with_addresses(value)
