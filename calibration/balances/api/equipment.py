"""Balances and ovens, their calibrations, and the checks of balances."""

from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from calibration.balances.api.fields import MassField
from calibration.balances.forms.equipment import BalanceForm, CalibrationForm, OvenForm
from calibration.balances.models import Balance, BalanceCheck, EquipmentCalibration, Oven
from calibration.balances.selectors.due_dates import DUTIES, states_of
from calibration.balances.services import checks, equipment
from lab.api.serializers import RECORD_FIELDS, NumberField, ReasonSerializer, RecordSerializer, Serializer
from lab.api.views import ReadViewSet, RecordViewSet
from lab.roles import Permission


class BalanceSerializer(RecordSerializer):
    class Meta:
        model = Balance
        fields = [*RECORD_FIELDS, *BalanceForm.Meta.fields]


class OvenSerializer(RecordSerializer):
    class Meta:
        model = Oven
        fields = [*RECORD_FIELDS, *OvenForm.Meta.fields]


class EquipmentDueSerializer(Serializer):
    duty = serializers.CharField(help_text=" or ".join(DUTIES))
    last_on = serializers.DateField(allow_null=True)
    due_on = serializers.DateField()
    overdue = serializers.BooleanField()


class EquipmentStateSerializer(Serializer):
    dues = EquipmentDueSerializer(many=True)
    failed_check = serializers.IntegerField(
        source="failed_check.pk", allow_null=True, help_text="The id of a balance's last check, if it failed."
    )


class EquipmentCalibrationSerializer(RecordSerializer):
    class Meta:
        model = EquipmentCalibration
        read_only_fields = ["recorded_by", "voided"]
        fields = [*RECORD_FIELDS, "balance", "oven", *CalibrationForm.Meta.fields, *read_only_fields]


class BalanceCheckSerializer(RecordSerializer):
    reading_g = MassField(help_text="Grams, or the balance's print line.")
    deviation_mg = NumberField(read_only=True, help_text="The reading minus the certified mass.")

    class Meta:
        model = BalanceCheck
        read_only_fields = [
            "checked_by",
            "weight_name",
            "weight_g",
            "limit_mg",
            "print_line",
            "passed",
            "voided",
        ]
        fields = [
            *RECORD_FIELDS,
            "balance",
            "checked_at",
            "reading_g",
            "deviation_mg",
            "remarks",
            *read_only_fields,
        ]
        extra_kwargs = {"checked_at": {"required": False, "help_text": "Now, when absent."}}


class EquipmentViewSet(RecordViewSet):
    write_permission = Permission.CONFIGURE
    filterset_fields = ["name", "in_use"]
    update_service = staticmethod(equipment.update_equipment)

    @extend_schema(responses=EquipmentStateSerializer)
    @action(detail=True)
    def dues(self, request: Request, pk: int) -> Response:
        """When it is next to be calibrated or checked."""
        return Response(EquipmentStateSerializer(states_of([self.get_object()])[0]).data)


class BalanceViewSet(EquipmentViewSet):
    """The laboratory's balances, each with its reference weight and its serial settings."""

    queryset = Balance.objects.all()
    serializer_class = BalanceSerializer
    create_service = staticmethod(equipment.add_balance)


class OvenViewSet(EquipmentViewSet):
    """Drying ovens and furnaces."""

    queryset = Oven.objects.all()
    serializer_class = OvenSerializer
    create_service = staticmethod(equipment.add_oven)


class EquipmentCalibrationViewSet(ReadViewSet):
    """The calibrations of balances and ovens. Each names one of the two."""

    queryset = EquipmentCalibration.objects.all()
    serializer_class = EquipmentCalibrationSerializer
    filterset_fields = ["balance", "oven"]

    def create(self, request: Request) -> Response:
        return self.answer(equipment.log_calibration(by=self.user, **self.parsed()), 201)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def void(self, request: Request, pk: int) -> Response:
        """For an entry made in error. It stays in the log."""
        reason = self.parsed(ReasonSerializer)
        return self.answer(equipment.void_calibration(self.get_object(), by=self.user, **reason))


class BalanceCheckViewSet(ReadViewSet):
    """Readings of a balance's reference weight. One beyond the limit opens a nonconformity."""

    queryset = BalanceCheck.objects.all()
    serializer_class = BalanceCheckSerializer
    filterset_fields = ["balance", "passed"]

    def create(self, request: Request) -> Response:
        return self.answer(checks.record_check(by=self.user, **self.parsed()), 201)

    @extend_schema(request=ReasonSerializer)
    @action(detail=True, methods=["post"], write_permission=Permission.APPROVE)
    def void(self, request: Request, pk: int) -> Response:
        """For a check entered in error. It stays in the log."""
        return self.answer(
            checks.void_check(self.get_object(), by=self.user, **self.parsed(ReasonSerializer))
        )
