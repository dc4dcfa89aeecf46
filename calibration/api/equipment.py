"""Calorimeters, bombs, their logs and reference materials."""

from typing import Any

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.models import Bomb, Calorimeter, EquipmentEvent, ReferenceMaterial
from calibration.selectors.equipment_log import firing_count
from calibration.selectors.inspections import bomb_dues, calorimeter_dues
from calibration.services import equipment, materials
from lab.api.entered_values import CatalogueSerializer
from lab.api.serializers import RECORD_FIELDS, ReasonSerializer, RecordSerializer, Serializer
from lab.api.views import ReadViewSet, RecordViewSet
from lab.models import Laboratory
from lab.roles import Permission

from .firings import PairsField


class CalorimeterSerializer(CatalogueSerializer):
    thermometer_certificate = PairsField(
        required=False, help_text="Pairs of a reading and its correction, in the thermometer's graduation."
    )

    class Meta:
        model = Calorimeter
        exclude = ["constants"]


class BombSerializer(RecordSerializer):
    class Meta:
        model = Bomb
        fields = "__all__"


class InspectionSerializer(Serializer):
    kind = serializers.ChoiceField(EquipmentEvent.Kind.choices)
    due_on = serializers.DateField(allow_null=True)
    firings_left = serializers.IntegerField(allow_null=True)
    overdue = serializers.BooleanField()
    bars_use = serializers.BooleanField(help_text="The bomb should not be filled.")


class CalorimeterDuesSerializer(Serializer):
    dues = InspectionSerializer(many=True)


class BombDuesSerializer(CalorimeterDuesSerializer):
    firing_count = serializers.IntegerField(help_text="The starting count and every firing recorded.")


class EquipmentEventSerializer(RecordSerializer):
    class Meta:
        model = EquipmentEvent
        fields = "__all__"
        read_only_fields = ["recorded_by", "voided"]
        extra_kwargs = {
            "calorimeter": {"required": False, "help_text": "Needed unless `bomb` is given."},
            "happened_at": {"required": False, "help_text": "Now, when absent."},
        }


class ReferenceMaterialSerializer(CatalogueSerializer):
    reason = serializers.CharField(
        required=False,
        write_only=True,
        max_length=1000,
        help_text="Needed, from a QA manager, to correct the name, certificate or expiry of a used lot.",
    )

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        if self.instance is None:
            attrs.pop("reason", None)
        return attrs

    class Meta:
        model = ReferenceMaterial
        read_only_fields = ["recalled_at", "recalled_because"]
        fields = [
            *RECORD_FIELDS,
            *("kind", "lot", "supplier", "certificate_number", "expires_on", "in_use", "reason"),
            *read_only_fields,
        ]


class CalorimeterViewSet(RecordViewSet):
    """The laboratory's calorimeters, with the settings that their runs are calculated by."""

    queryset = Calorimeter.objects.all()
    serializer_class = CalorimeterSerializer
    write_permission = Permission.CONFIGURE
    filterset_fields = ["name", "in_use"]
    create_service = staticmethod(equipment.add_calorimeter)
    update_service = staticmethod(equipment.update_calorimeter)

    @extend_schema(responses=CalorimeterDuesSerializer)
    @action(detail=True)
    def dues(self, request: Request, pk: int) -> Response:
        """Its next inspections."""
        dues = calorimeter_dues(self.get_object(), Laboratory.current().today())
        return Response(CalorimeterDuesSerializer({"dues": dues}).data)


class BombViewSet(RecordViewSet):
    """Each bomb belongs to one calorimeter, and is calibrated with it."""

    queryset = Bomb.objects.all()
    serializer_class = BombSerializer
    write_permission = Permission.CONFIGURE
    filterset_fields = ["name", "calorimeter", "in_use"]
    create_service = staticmethod(equipment.add_bomb)
    update_service = staticmethod(equipment.update_bomb)

    @extend_schema(responses=BombDuesSerializer)
    @action(detail=True)
    def dues(self, request: Request, pk: int) -> Response:
        """Its count of firings, and its next inspections."""
        bomb = self.get_object()
        found: Any = {
            "dues": bomb_dues(bomb, Laboratory.current().today()),
            "firing_count": firing_count(bomb),
        }
        return Response(BombDuesSerializer(found).data)


class EquipmentEventViewSet(ReadViewSet):
    """The logs of calorimeters and bombs. A repair, move, part change or overhaul ends the calibration."""

    queryset = EquipmentEvent.objects.all()
    serializer_class = EquipmentEventSerializer
    filterset_fields = ["calorimeter", "bomb", "kind"]

    def create(self, request: Request) -> Response:
        return self.answer(equipment.record_event(by=self.user, **self.parsed()), 201)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def void(self, request: Request, pk: int) -> Response:
        """For an entry made in error. It stays in the log."""
        return self.answer(
            equipment.void_event(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        )


class ReferenceMaterialViewSet(RecordViewSet):
    """A lot of benzoic acid needs `benzoic_acid_j_g`, a certified fuel `gross_dry_j_g`, in any unit."""

    queryset = ReferenceMaterial.objects.all()
    serializer_class = ReferenceMaterialSerializer
    write_permission = Permission.CONFIGURE
    filterset_fields = ["kind", "lot", "in_use"]
    create_service = staticmethod(materials.add_material)
    update_service = staticmethod(materials.update_material)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def recall(self, request: Request, pk: int) -> Response:
        """Calibrations made with it can no longer be used."""
        reason = self.parsed(ReasonSerializer)
        return self.answer(materials.recall_material(self.get_object(), by=self.user, **reason))
