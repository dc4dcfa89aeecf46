"""The worklist, pasted samples and the mass adviser."""

from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.models import Bomb
from calorimetry import FUEL_CLASSES
from lab.api.serializers import FindingSerializer, NumberField, RelatedField, Serializer
from lab.api.views import ViewSet
from samples.analyses import ANALYSES
from samples.imports.api.serializers import HintsSerializer
from samples.imports.pasting import read_paste
from samples.models import Customer, Sample
from samples.selectors import worklist
from samples.selectors.mass_advice import advice_for
from samples.services.batches import save_samples


class SampleBriefSerializer(Serializer):
    id = serializers.IntegerField()
    number = serializers.CharField()
    customer = serializers.IntegerField(source="customer_id")
    customer_reference = serializers.CharField(allow_blank=True)
    description = serializers.CharField()


class WaitingSampleSerializer(SampleBriefSerializer):
    received_on = serializers.DateField()
    order_number = serializers.CharField(allow_blank=True)
    due_on = serializers.DateField(allow_null=True)
    returned_for = serializers.CharField(allow_blank=True)
    calculation_pending = serializers.BooleanField(help_text="If so, its group is not up to date.")


class WorklistGroupSerializer(Serializer):
    key = serializers.CharField(help_text="`returned`, or a sample's `next_step`.")
    label = serializers.CharField()  # type: ignore[assignment]
    samples = WaitingSampleSerializer(many=True)
    has_more = serializers.BooleanField(help_text="`samples/?status=in_progress&next_step=` lists them all.")


class WorklistSerializer(Serializer):
    groups = WorklistGroupSerializer(many=True)


class PasteSerializer(HintsSerializer):
    text = serializers.CharField(trim_whitespace=False, help_text="Cells copied out of a spreadsheet.")
    customer = RelatedField(queryset=Customer.objects.all(), required=False)
    method = serializers.CharField(max_length=40, required=False)
    received_on = serializers.DateField(required=False)
    condition = serializers.CharField(max_length=200, required=False)
    fuel_class = serializers.ChoiceField(list(FUEL_CLASSES), required=False)
    order_number = serializers.CharField(max_length=100, required=False)
    due_on = serializers.DateField(required=False)
    has_headings = serializers.BooleanField(
        required=False, help_text="The first row holds headings, known or not."
    )
    dry_run = serializers.BooleanField(default=False, help_text="Only say how the rows are read.")


class PastedSampleSerializer(SampleBriefSerializer):
    id = serializers.IntegerField(allow_null=True, help_text="Null in a dry run.")
    number = serializers.CharField(allow_blank=True)
    fuel = serializers.CharField(allow_blank=True)
    method = serializers.CharField()
    sampled_on = serializers.DateField(allow_null=True)
    received_on = serializers.DateField()
    analyses = serializers.SerializerMethodField(help_text='Numbers, flags, and limits such as "<0.01".')

    def get_analyses(self, sample: Sample) -> dict[str, Any]:
        return ANALYSES.as_case(sample.analyses)


class PastedSerializer(Serializer):
    results = PastedSampleSerializer(many=True, source="samples")
    notes = serializers.ListField(child=serializers.CharField())


class AdviceQuerySerializer(serializers.Serializer[Any]):
    bomb = RelatedField(queryset=Bomb.objects.select_related("calorimeter"))
    expected_j_g = NumberField(required=False, help_text="Else from its last run, or from the same fuel.")
    max_mass_g = NumberField(required=False, help_text="What the crucible holds; 2 g if left out.")
    aid_j_g = NumberField(required=False, help_text="Benzoic acid's, if left out.")


class AdviceSerializer(Serializer):
    expected_j_g = serializers.FloatField()
    expected_from = serializers.IntegerField(
        source="expected_from.pk", allow_null=True, help_text="The sample that gave the expected value."
    )
    mass_g = serializers.FloatField()
    mass_min_g = serializers.FloatField()
    mass_max_g = serializers.FloatField()
    aid_mass_g = serializers.FloatField(allow_null=True)
    aid_j_g = serializers.FloatField(allow_null=True)
    rise_k = serializers.FloatField()
    rise_min_k = serializers.FloatField()
    rise_max_k = serializers.FloatField()
    findings = FindingSerializer(many=True)


class BenchViewSet(ViewSet):
    pagination_class = None
    filter_backends = ()

    @extend_schema(responses=WorklistSerializer, operation_id="worklist_retrieve")
    def worklist(self, request: Request) -> Response:
        """What waits at the bench: up to 25 samples of each group, by due date and then oldest first."""
        return Response(WorklistSerializer({"groups": worklist.groups()}).data)

    @extend_schema(request=PasteSerializer, responses={200: PastedSerializer, 201: PastedSerializer})
    def paste(self, request: Request) -> Response:
        """Register up to 200 samples, all or none. The other keys serve each row that lacks its own."""
        given = self.parsed(PasteSerializer)
        is_dry_run = given.pop("dry_run")
        paste = read_paste(**given)
        if not is_dry_run:
            save_samples(paste.samples, by=self.user)
        return Response(PastedSerializer(paste).data, 200 if is_dry_run else 201)

    @extend_schema(parameters=[AdviceQuerySerializer], responses=AdviceSerializer)
    def advice(self, request: Request, pk: int) -> Response:
        """The mass, and the aid if one is needed, that lands θ within the calibration's valid range."""
        sample, query = get_object_or_404(Sample, pk=pk), AdviceQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        return Response(AdviceSerializer(advice_for(sample, **query.validated_data)).data)
