"""How calorimeters and bombs, their charts and their history are presented."""

from rest_framework import serializers
from rest_framework.fields import BooleanField, CharField, DateField, DateTimeField, FloatField, IntegerField

from calibration.models import Calibration, EquipmentEvent
from calibration.quality.models import CheckRun, Reminder
from calibration.quality.selectors.fitness import State
from lab.api.serializers import RECORD_FIELDS, RecordSerializer, Serializer

DUTY_FIELDS = [
    "duty",
    "stage",
    "calorimeter",
    "bomb",
    "reference_material",
    "balance",
    "oven",
    "only_for",
    "due_on",
    "firings_left",
]


class DutySerializer(RecordSerializer):
    class Meta:
        model = Reminder
        fields = DUTY_FIELDS


class ReminderSerializer(RecordSerializer):
    class Meta:
        model = Reminder
        fields = [*RECORD_FIELDS, *DUTY_FIELDS, "mailed_to"]


class FitnessReasonSerializer(Serializer):
    code = CharField()
    message = CharField()
    bars_use = BooleanField()


class FitnessSerializer(Serializer):
    id = IntegerField(source="bomb.pk", help_text="The bomb's.")
    calorimeter = IntegerField(source="bomb.calorimeter_id")
    state = serializers.ChoiceField(State.choices)
    reasons = FitnessReasonSerializer(many=True)
    calibration = IntegerField(source="calibration.pk", allow_null=True)
    last_check = IntegerField(source="last_check.pk", allow_null=True)
    duties = DutySerializer(
        many=True, help_text="All that will fall due. `stage` is empty while it is far off."
    )


class PairListSerializer(Serializer):
    results = FitnessSerializer(many=True)
    next = CharField(allow_null=True)


class ChartPointSerializer(RecordSerializer):
    deviation_j_g = FloatField(allow_null=True, help_text="From the certified value.")

    class Meta:
        model = CheckRun
        fields = [
            *("id", "fired_at", "reference_material", "calibration", "purpose", "verdict"),
            *("deviation_j_g", "sd_j_g", "cooling_constant_per_min"),
        ]


class ChecksTogetherSerializer(Serializer):
    count = IntegerField()
    mean_deviation_j_g = FloatField()
    sd_pct = FloatField(allow_null=True)


class ChartSerializer(Serializer):
    title = CharField()
    checks = ChartPointSerializer(
        many=True, help_text="Warning limits lie at 2 `sd_j_g`, action limits at 3."
    )
    needed = IntegerField(allow_null=True, help_text="How many checks are tested together.")
    series = ChecksTogetherSerializer(allow_null=True)
    passes = BooleanField(allow_null=True, help_text="Null until there are enough under one calibration.")


class ChartListSerializer(Serializer):
    results = ChartSerializer(many=True)
    next = CharField(allow_null=True)


class HistorySeriesSerializer(Serializer):
    id = IntegerField(source="calibration.pk")
    status = serializers.ChoiceField(Calibration.Status.choices, source="calibration.status")
    valid_from = DateField(source="calibration.valid_from", allow_null=True)
    due_on = DateField(source="calibration.due_on", allow_null=True)
    heat_capacity_j_k = FloatField(allow_null=True)
    sd_j_k = FloatField(allow_null=True)
    run_count = IntegerField(allow_null=True)
    shift_pct = FloatField(allow_null=True)
    shift_limit_pct = FloatField()


class HistoryRunSerializer(Serializer):
    id = IntegerField(source="run.pk")
    calibration = IntegerField(source="run.calibration_id")
    fired_at = DateTimeField(source="at")
    counts = BooleanField()
    rise_k = FloatField(allow_null=True)
    heat_capacity_j_k = FloatField(allow_null=True)
    cooling_constant_per_min = FloatField(allow_null=True)


class HistoryEventSerializer(RecordSerializer):
    class Meta:
        model = EquipmentEvent
        fields = ["id", "kind", "bomb", "happened_at", "passed", "firing_count", "notes"]


class HistorySerializer(Serializer):
    calorimeter = IntegerField(source="calorimeter.pk")
    bomb = IntegerField(source="bomb.pk")
    firings = IntegerField()
    series = HistorySeriesSerializer(many=True)
    runs = HistoryRunSerializer(many=True)
    checks = ChartPointSerializer(many=True)
    events = HistoryEventSerializer(many=True)
