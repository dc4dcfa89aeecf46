from typing import Any

from django.conf import settings
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.reverse import reverse

from calorimetry import BASES, VALUE_KINDS
from lab.api.serializers import RECORD_FIELDS, RecordSerializer, RelatedField, Serializer
from lab.units import ValueUnit
from reports.display.document.conformity import VERDICTS
from reports.models import Mailing, Report, ReportedSample, ReportEnding, Specification
from reports.selectors.checklist import REQUIREMENTS
from reports.selectors.draft import MOST_SAMPLES, OPTIONS
from samples.models import Sample


def samples_field(**options: Any) -> serializers.ListField:
    sample = RelatedField(queryset=Sample.objects.all())
    return serializers.ListField(child=sample, min_length=1, max_length=MOST_SAMPLES, **options)


class OptionsSerializer(Serializer):
    samples = samples_field(help_text="Approved samples of one customer.")
    language = serializers.ChoiceField(
        settings.LANGUAGES,
        required=False,
        allow_blank=True,
        help_text="By default the customer's; else the standard's, such as Russian under GOST.",
    )
    unit = serializers.ChoiceField(
        ValueUnit.choices,
        required=False,
        allow_blank=True,
        help_text="By default the customer's. The method's own unit is always given too.",
    )
    with_all_values = serializers.BooleanField(required=False, help_text="Every value on every basis.")
    with_conformity = serializers.BooleanField(
        required=False, help_text="Judge by the customer's specifications. True by default."
    )
    with_sheet = serializers.BooleanField(required=False, help_text="Attach the calculation sheet.")


class IssueSerializer(OptionsSerializer):
    mail = serializers.BooleanField(
        required=False,
        help_text="Mail it to the customer's `report_emails`. Whoever got a replaced one always gets it.",
    )


class AmendSerializer(IssueSerializer):
    """What is left out stays as in the report that is replaced."""

    samples = samples_field(required=False)
    reason = serializers.CharField(max_length=1000)


class DraftSerializer(OptionsSerializer):
    samples = samples_field(required=False, help_text="Needed unless `replaces` is given.")
    replaces = RelatedField(
        queryset=Report.objects.all(), required=False, help_text="For an amendment: the report's id."
    )
    reason = serializers.CharField(max_length=1000, required=False)


class ChecklistItemSerializer(Serializer):
    code = serializers.ChoiceField(list(REQUIREMENTS))
    requirement = serializers.CharField()
    missing = serializers.ListField(child=serializers.CharField())


class ChecklistSerializer(Serializer):
    ready = serializers.BooleanField()
    items = ChecklistItemSerializer(many=True)


class ReportedValueSerializer(Serializer):
    kind = serializers.ChoiceField(list(VALUE_KINDS))
    basis = serializers.ChoiceField(list(BASES))
    value = serializers.FloatField(help_text="As printed, in `unit`.")
    expanded_uncertainty = serializers.FloatField(allow_null=True, help_text="As printed, in `unit`.")
    unit = serializers.ChoiceField(ValueUnit.choices)
    coverage_factor = serializers.FloatField(allow_null=True)
    j_g = serializers.FloatField(help_text="Unrounded.")
    expanded_uncertainty_j_g = serializers.FloatField(allow_null=True)


class ConformitySerializer(Serializer):
    name = serializers.CharField()
    kind = serializers.ChoiceField(list(VALUE_KINDS))
    basis = serializers.ChoiceField(list(BASES))
    unit = serializers.ChoiceField(ValueUnit.choices)
    minimum = serializers.FloatField(allow_null=True)
    maximum = serializers.FloatField(allow_null=True)
    rule = serializers.ChoiceField(Specification.Rule.choices)
    verdict = serializers.ChoiceField(list(VERDICTS))


class ReportedSampleSerializer(RecordSerializer):
    number = serializers.CharField(source="sample.number")
    values = ReportedValueSerializer(many=True)
    conformity = ConformitySerializer(many=True)

    class Meta:
        model = ReportedSample
        fields = ["sample", "number", "result", "values", "conformity"]


class ReportEndingSerializer(RecordSerializer):
    class Meta:
        model = ReportEnding
        fields = ["ended_at", "by", "reason"]


class MailingSerializer(RecordSerializer):
    class Meta:
        model = Mailing
        fields = ["address", "kind", "state", "sent_at", "failures", "error"]


class ReportSerializer(RecordSerializer):
    updated_at = serializers.DateTimeField(source="last_changed_at", read_only=True)
    status = serializers.ChoiceField(Report.Status.choices, read_only=True)
    samples = ReportedSampleSerializer(source="items", many=True, read_only=True)
    replaced_by = serializers.IntegerField(source="replaced_by.pk", allow_null=True, read_only=True)
    ending = ReportEndingSerializer(
        allow_null=True, read_only=True, help_text="When and why it was replaced or withdrawn."
    )
    open_nonconformities = serializers.ListField(
        child=serializers.IntegerField(), read_only=True, help_text="Those that await a decision on it."
    )
    mailings = MailingSerializer(many=True, read_only=True, help_text="Each mail to the customer.")
    public_url = serializers.URLField(
        read_only=True, help_text="Its verification address: the page that its QR code opens, for anyone."
    )
    pdf_url = serializers.SerializerMethodField()

    class Meta:
        model = Report
        fields = [
            *RECORD_FIELDS,
            *("number", "status", "customer", "issued_at", "issued_by", *OPTIONS, "samples"),
            *("replaces", "replaced_by", "ending", "sha256", "is_sealed", "chain_head"),
            *("open_nonconformities", "mailings", "public_url", "pdf_url"),
        ]

    @extend_schema_field(serializers.URLField)
    def get_pdf_url(self, report: Report) -> str:
        return reverse("api:report-pdf", [report.pk], request=self.context["request"])
