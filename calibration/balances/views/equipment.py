"""The pages of balances and ovens, with their calibrations and checks."""

from typing import Any

from django.contrib import messages
from django.utils.translation import gettext_lazy as _

from calibration.balances.display import check_chart
from calibration.balances.forms.equipment import BalanceForm, CalibrationForm, CheckForm, OvenForm
from calibration.balances.models import Balance, BalanceCheck, Equipment, EquipmentCalibration, Oven
from calibration.balances.selectors.due_dates import states_of
from calibration.balances.services import checks, equipment
from lab.forms.base import ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage, Page

CHARTED, LISTED = 250, 30  # of the latest checks


class OvenPage(Page):
    template_name = "balances/equipment.html"
    queryset: Any = Oven.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        kind = self.record._meta.model_name
        return super().get_context_data(
            state=states_of([self.record])[0],
            calibrations=self.record.calibrations.select_related("recorded_by").order_by(
                "-calibrated_on", "-id"
            ),
            edit_route=f"balances:{kind}-edit",
            log_route=f"balances:{kind}-log",
            **kwargs,
        )


class BalancePage(OvenPage):
    template_name = "balances/balance.html"
    queryset = Balance.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        latest = list(
            self.record.checks.select_related("checked_by").order_by("-checked_at", "-id")[:CHARTED]
        )
        counted = [check for check in reversed(latest) if not check.voided]
        plot = check_chart(counted).for_plotly() if counted else None
        return super().get_context_data(checks=latest[:LISTED], plot=plot, **kwargs)


class AddBalance(FormPage):
    title = _("Add a balance")
    permission = Permission.CONFIGURE
    form_class = BalanceForm

    def save(self, form: BalanceForm) -> Balance:
        return equipment.add_balance(by=self.user, **form.cleaned_data)


class AddOven(FormPage):
    title = _("Add an oven")
    introduction = _("A drying oven or a furnace.")
    permission = Permission.CONFIGURE
    form_class = OvenForm

    def save(self, form: OvenForm) -> Oven:
        return equipment.add_oven(by=self.user, **form.cleaned_data)


class EditOven(FormPage):
    title = _("Edit the oven")
    permission = Permission.CONFIGURE
    queryset: Any = Oven.objects.all()
    form_class: Any = OvenForm

    def save(self, form: OvenForm) -> Equipment:
        changed: Equipment = equipment.update_equipment(self.record, by=self.user, **form.cleaned_data)
        return changed


class EditBalance(EditOven):
    title = _("Edit the balance")
    introduction = _("Earlier checks keep the weight and the limit that they were judged by.")
    queryset = Balance.objects.all()
    form_class = BalanceForm


class LogCalibration(FormPage):
    """For a balance or an oven, whichever the route's `queryset` holds."""

    title = _("Log a calibration")
    permission = Permission.RECORD
    form_class = CalibrationForm
    success_message = _("Logged.")

    def save(self, form: CalibrationForm) -> EquipmentCalibration:
        subject = {self.record._meta.model_name: self.record}
        return equipment.log_calibration(by=self.user, **subject, **form.cleaned_data)


class VoidCalibration(FormPage):
    title = _("Void the log entry")
    introduction = _("For an entry made in error. It stays in the log, and no longer counts.")
    permission = Permission.APPROVE
    queryset: Any = EquipmentCalibration.objects.all()
    form_class = ReasonForm
    submit_label = _("Void")

    def save(self, form: ReasonForm) -> Any:
        return equipment.void_calibration(self.record, by=self.user, **form.cleaned_data)


class VoidCheck(VoidCalibration):
    queryset = BalanceCheck.objects.all()

    def save(self, form: ReasonForm) -> BalanceCheck:
        return checks.void_check(self.record, by=self.user, **form.cleaned_data)


class AddCheck(FormPage):
    title = _("Check the balance")
    template_name = "balances/check.html"
    permission = Permission.RECORD
    queryset = Balance.objects.all()
    form_class = CheckForm
    success_message = ""

    def save(self, form: CheckForm) -> BalanceCheck:
        check = checks.record_check(by=self.user, balance=self.record, **form.cleaned_data)
        if check.passed:  # the balance's page itself tells of a failure
            messages.success(self.request, _("The check passed."))
        return check
