from typing import Any

from django.utils.translation import gettext_lazy as _

from calibration.quality.forms import CauseForm, CheckForm
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.quality.selectors.bombs import bombs_in_use, usual_method
from calibration.quality.services.checks import discard_check, record_cause, record_check, update_check
from calibration.quality.services.lockouts import clearing_check
from calibration.quality.tables import CheckFilters, CheckTable
from calibration.views.firings import PeriodsPage
from calorimetry import DEFAULT_METHOD
from calorimetry.control_charts import ACTION_SDS, WARNING_SDS
from lab.forms.base import ReasonForm
from lab.methods import get_method
from lab.roles import Permission
from lab.views.base import FormPage, Page
from lab.views.drafts import DraftPage
from lab.views.lists import ListPage

CHECKS = CheckRun.objects.select_related("calorimeter", "bomb", "reference_material")


class CheckList(ListPage):
    title = _("Checks")
    template_name = "quality/check_list.html"
    queryset = CHECKS.defer(*BULKY).order_by("-id")
    table_class = CheckTable
    filterset_class = CheckFilters
    empty_text = _("No checks yet. Burn benzoic acid or a certified fuel as an unknown, once a month.")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(bombs=bombs_in_use(), **kwargs)


class CheckPage(Page):
    template_name = "quality/check.html"
    queryset = CHECKS.select_related("analyst", "trace", "lockout")

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        check = self.record
        needed = Permission.APPROVE if check.failed else Permission.RECORD
        return super().get_context_data(
            limits=check.sd_j_g and [WARNING_SDS * check.sd_j_g, ACTION_SDS * check.sd_j_g],
            cleared_by=check.failed and clearing_check(check),
            may_change=self.user.may(needed) and not check.discarded,
            **kwargs,
        )


class AddCheck(DraftPage):
    title = _("Record a check")
    introduction = _("Benzoic acid or a certified fuel, burned as an unknown.")
    form_class = CheckForm
    success_message = ""

    def get_form_kwargs(self) -> dict[str, Any]:
        bombs = bombs_in_use()
        suggested = next((bomb for bomb in bombs if str(bomb.pk) == self.request.GET.get("bomb")), None)
        likely = suggested or next(iter(bombs), None)
        method = get_method(usual_method(likely) if likely else DEFAULT_METHOD)
        return super().get_form_kwargs() | {
            "user": self.user,
            "method": method,
            "initial": {"bomb": suggested},
        }

    def save_once(self, form: CheckForm) -> CheckRun:
        return record_check(by=self.user, **form.firing_fields())


class EditCheck(DraftPage):
    queryset = CHECKS
    form_class = CheckForm

    def get_title(self) -> str:
        return str(_("Correct the check") if self.record.fired_at else _("Finish the check"))

    def get_form_kwargs(self) -> dict[str, Any]:
        check = self.record
        own = {"user": self.user, "method": get_method(check.method), "firing": check, "bomb": check.bomb}
        return super().get_form_kwargs() | own

    def save_once(self, form: CheckForm) -> CheckRun:
        return update_check(self.record, by=self.user, **form.firing_fields())


class CheckPeriods(PeriodsPage):
    queryset = CHECKS

    def save(self, form: Any) -> CheckRun:
        return update_check(self.record, by=self.user, **form.cleaned_data)


class DiscardCheck(FormPage):
    title = _("Discard the check")
    introduction = _(
        "For soot, a leak, or a check entered in error; never for its result alone. "
        "It stays on record but leaves the chart. This cannot be undone."
    )
    permission = Permission.RECORD
    queryset = CHECKS
    form_class = ReasonForm
    submit_label = _("Discard the check")
    success_message = _("The check is discarded.")

    def save(self, form: ReasonForm) -> CheckRun:
        return discard_check(self.record, by=self.user, **form.cleaned_data)


class RecordCause(FormPage):
    title = _("Record the cause")
    introduction = _("The calorimeter and bomb return to service once a later check has passed as well.")
    permission = Permission.APPROVE
    queryset = CHECKS
    form_class = CauseForm
    success_message = _("The cause is recorded.")

    def get_initial(self) -> dict[str, Any]:
        lockout = self.record.lockout
        return {"reason": lockout.cause, "revision": lockout.revision} if lockout else {}

    def save(self, form: CauseForm) -> CheckRun:
        return record_cause(self.record, by=self.user, **form.cleaned_data)
