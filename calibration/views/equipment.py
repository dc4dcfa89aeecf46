"""Calorimeters, bombs and their logs."""

from typing import Any

from django.db.models import Prefetch
from django.utils.translation import gettext_lazy as _

from calibration.entered_values import CALORIMETER_CONSTANTS
from calibration.forms.equipment import BombForm, CalorimeterForm, CorrectionsForm, EventForm
from calibration.models import Bomb, CalibrationRun, Calorimeter, EquipmentEvent, ReferenceMaterial
from calibration.selectors.equipment_log import events_of, firing_count
from calibration.selectors.inspections import bomb_dues, calorimeter_dues
from calibration.services import equipment
from lab.forms.base import ReasonForm
from lab.models import Laboratory
from lab.roles import Permission
from lab.views.base import FormPage, Page

LATEST = 10
LOG_LENGTH = 200


def log_of(calorimeter: Calorimeter, bomb: Bomb | None) -> list[EquipmentEvent]:
    events = events_of(calorimeter.pk, bomb.pk if bomb else None, voided_too=True).select_related(
        "recorded_by"
    )
    return list(events.order_by("-happened_at", "-id")[:LOG_LENGTH])


class Equipment(Page):
    title = _("Equipment")
    template_name = "calibration/equipment.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        bombs = Prefetch("bombs", Bomb.objects.order_by("-in_use", "name"))
        return super().get_context_data(
            calorimeters=Calorimeter.objects.order_by("-in_use", "name").prefetch_related(bombs),
            materials=ReferenceMaterial.objects.order_by("-in_use", "-id"),
            **kwargs,
        )


class CalorimeterPage(Page):
    template_name = "calibration/calorimeter.html"
    queryset = Calorimeter.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            constants=list(CALORIMETER_CONSTANTS.shown(self.record.constants)),
            bombs=self.record.bombs.order_by("name"),
            dues=calorimeter_dues(self.record, Laboratory.current().today()),
            events=log_of(self.record, None),
            **kwargs,
        )


class AddCalorimeter(FormPage):
    title = _("Add a calorimeter")
    permission = Permission.CONFIGURE
    form_class = CalorimeterForm

    def save(self, form: CalorimeterForm) -> Calorimeter:
        return equipment.add_calorimeter(by=self.user, **form.cleaned_data)


class EditCalorimeter(AddCalorimeter):
    title = _("Edit the calorimeter")
    introduction = _("An accepted calibration keeps the settings that it was calculated with.")
    queryset = Calorimeter.objects.all()

    def save(self, form: CalorimeterForm) -> Calorimeter:
        return equipment.update_calorimeter(self.record, by=self.user, **form.cleaned_data)


class StateCorrections(FormPage):
    title = _("Corrections made by the instrument")
    introduction = _(
        "Look in the instrument's settings or on its printout. Joulebook applies only the corrections that "
        "its gross value does not include yet."
    )
    permission = Permission.RECORD
    queryset = Calorimeter.objects.all()
    form_class = CorrectionsForm

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"calorimeter": self.record}

    def save(self, form: CorrectionsForm) -> Calorimeter:
        return equipment.state_corrections(self.record, by=self.user, **form.cleaned_data)


class BombPage(Page):
    template_name = "calibration/bomb.html"
    queryset = Bomb.objects.select_related("calorimeter")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        bomb = self.record
        conditioning = CalibrationRun.objects.filter(bomb=bomb, calibration=None)
        return super().get_context_data(
            firings=firing_count(bomb),
            dues=bomb_dues(bomb, Laboratory.current().today()),
            events=log_of(bomb.calorimeter, bomb),
            calibrations=bomb.calibrations.defer("output").order_by("-id")[:LATEST],
            conditioning_runs=conditioning.order_by("-id")[:LATEST],
            **kwargs,
        )


class AddBomb(FormPage):
    title = _("Add a bomb")
    permission = Permission.CONFIGURE
    form_class = BombForm

    def get_initial(self) -> dict[str, Any]:
        return {} if self.record else {"calorimeter": self.request.GET.get("calorimeter")}

    def save(self, form: BombForm) -> Bomb:
        return equipment.add_bomb(by=self.user, **form.cleaned_data)


class EditBomb(AddBomb):
    title = _("Edit the bomb")
    introduction = _("Giving it to another calorimeter ends its calibration.")
    queryset = Bomb.objects.all()

    def save(self, form: BombForm) -> Bomb:
        return equipment.update_bomb(self.record, by=self.user, **form.cleaned_data)


class AddEvent(FormPage):
    """For a bomb or a calorimeter, whichever the route's `queryset` holds."""

    title = _("Add to the log")
    introduction = _("A repair, move, part change or overhaul ends the calibration at once.")
    permission = Permission.RECORD
    form_class = EventForm
    success_message = _("Logged.")

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"of_bomb": isinstance(self.record, Bomb)}

    def save(self, form: EventForm) -> EquipmentEvent:
        subject = {self.record._meta.model_name: self.record}
        return equipment.record_event(by=self.user, **subject, **form.cleaned_data)


class VoidEvent(FormPage):
    title = _("Void the log entry")
    introduction = _("For an entry made in error. It stays in the log, but no longer counts.")
    permission = Permission.APPROVE
    queryset = EquipmentEvent.objects.all()
    form_class = ReasonForm
    submit_label = _("Void")

    def save(self, form: ReasonForm) -> EquipmentEvent:
        return equipment.void_event(self.record, by=self.user, **form.cleaned_data)
