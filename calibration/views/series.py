"""A calibration, from its first run to its signature."""

from typing import Any

from django.http import HttpResponse
from django.utils import timezone
from django.utils.functional import cached_property
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.forms.series import AcceptanceForm, CauseForm, ExistingForm, RangeForm, SeriesForm
from calibration.models import Calibration
from calibration.selectors.assessment import SHIFT, Assessment
from calibration.selectors.validity import standing
from calibration.services import acceptance
from calibration.services.series import begin_series, update_series
from calibration.tables import CalibrationFilters, CalibrationTable
from lab.accounts.identity import confirm_identity
from lab.audit.selectors import entries_of
from lab.errors import Stale
from lab.forms.base import Form, ReasonForm
from lab.methods import get_method, method_choices
from lab.models import AuditEntry, Laboratory
from lab.roles import Permission
from lab.views.base import FormPage, Page
from lab.views.lists import ListPage
from lab.views.sheets import SheetPage

CALIBRATIONS = Calibration.objects.select_related("calorimeter", "bomb", "reference_material")


class CalibrationList(ListPage):
    title = _("Calibrations")
    template_name = "calibration/calibration_list.html"
    queryset = CALIBRATIONS.defer("output")
    table_class = CalibrationTable
    filterset_class = CalibrationFilters
    empty_text = _("No calibrations yet. Begin a series, or enter one that the laboratory already has.")


class CalibrationPage(Page):
    template_name = "calibration/calibration.html"
    queryset = CALIBRATIONS

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.record)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        calibration, assessment, names = self.record, self.assessment, dict(method_choices())
        figures = assessment.output.get("calibration") or calibration.summary or {}
        signed = calibration.acceptances.select_related("signature")
        return super().get_context_data(
            assessment=assessment,
            figures=figures,
            runs=list(zip(assessment.runs, figures.get("runs", []), strict=False)),
            has_shift=calibration.is_open and self._has_shift(),
            acceptances=[(each.signature, [names[key] for key in each.methods]) for each in signed],
            **self._validity(),
            **kwargs,
        )

    def _has_shift(self) -> bool:
        """By its own method's limit, or by a stricter one's."""
        against = [finding["code"] for verdict in self.assessment.verdicts for finding in verdict.objections]
        return SHIFT in against + self.assessment.warning_codes

    def _validity(self) -> dict[str, Any]:
        calibration = self.record
        if calibration.status != Calibration.Status.ACCEPTED:
            return {}
        method = get_method(calibration.accepted_for[0])
        found = standing(calibration.calorimeter, calibration.bomb, method, timezone.now())
        if found.calibration != calibration:
            return {"successor": found.calibration}
        errors = [finding.as_dict() for finding in found.findings if finding.severity == "error"]
        return {"in_force": found.is_fit, "against_use": errors}


class Accept(CalibrationPage, FormPage):
    permission = Permission.APPROVE
    template_name = "calibration/accept.html"
    form_class = AcceptanceForm
    success_message = _("Accepted and signed.")

    def get_title(self) -> str:
        return gettext("Accept calibration %(id)s") % {"id": self.record.pk}

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"assessment": self.assessment}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        refusal = acceptance.why_not_acceptable(self.assessment)
        if not Laboratory.current().allow_own_approval and self.user.pk in acceptance.authors_of(self.record):
            refusal = refusal or gettext(
                "You entered or changed its data, so another QA manager must sign it."
            )
        corrections = entries_of(self.assessment.runs).filter(action=AuditEntry.Action.UPDATE)
        return super().get_context_data(refusal=refusal, corrections=corrections, **kwargs)

    def save(self, form: AcceptanceForm) -> Calibration:
        given = dict(form.cleaned_data)
        proof = confirm_identity(self.request, self.user, given.pop("password"))
        return acceptance.accept_series(self.record, by=self.user, proof=proof, **given)

    def form_stale(self, form: Form, error: Stale) -> HttpResponse:
        """What was ticked belongs to the old data, so the form starts afresh."""
        fresh = AcceptanceForm(assessment=self.assessment)
        return self.render_to_response(self.get_context_data(form=fresh, stale=str(error)), status=409)


class Sheet(SheetPage):
    queryset = CALIBRATIONS

    def get_output(self) -> dict[str, Any]:
        return Assessment(self.record).sheet()


class BeginSeries(FormPage):
    title = _("Begin a calibration series")
    introduction = _("Every run that you record in it counts, unless its combustion was incomplete.")
    permission = Permission.RECORD
    form_class: type[SeriesForm] = SeriesForm
    submit_label = _("Begin")
    success_message = ""

    def get_initial(self) -> dict[str, Any]:
        return {"bomb": self.request.GET.get("bomb")}

    def save(self, form: SeriesForm) -> Calibration:
        return begin_series(by=self.user, **form.cleaned_data)


class EnterExisting(BeginSeries):
    title = _("Enter an existing calibration")
    introduction = _(
        "For one made before the laboratory used Joulebook, or by an instrument that gives only its own "
        "results. A QA manager then accepts it."
    )
    form_class = ExistingForm
    submit_label = _("Save")


class EditSeries(FormPage):
    title = _("Edit the calibration")
    permission = Permission.RECORD
    queryset = CALIBRATIONS

    def get_form_class(self) -> type[Form]:
        return self.form_class or (ExistingForm if self.record.is_existing else SeriesForm)

    def save(self, form: Form) -> Calibration:
        return update_series(self.record, by=self.user, **form.cleaned_data)


class RecordCause(EditSeries):
    title = _("Record the cause of the shift")
    introduction = _("Say what you examined and found. A change of equipment belongs in the log instead.")
    form_class = CauseForm


class FailSeries(FormPage):
    title = _("Close the series as failed")
    introduction = _("It stays in the history with its runs, and cannot be opened again.")
    permission = Permission.RECORD
    queryset = CALIBRATIONS
    form_class = ReasonForm
    submit_label = _("Close as failed")
    success_message = _("Closed as failed.")

    def save(self, form: ReasonForm) -> Calibration:
        return acceptance.fail_series(self.record, by=self.user, **form.cleaned_data)


class Withdraw(FormPage):
    title = _("Withdraw the calibration")
    introduction = _(
        "Runs under it can no longer be released, and the previous calibration does not become valid again. "
        "A nonconformity lists the affected samples and reports. This cannot be undone."
    )
    permission = Permission.APPROVE
    queryset = CALIBRATIONS
    form_class = ReasonForm
    submit_label = _("Withdraw")
    success_message = _("Withdrawn.")

    def save(self, form: ReasonForm) -> Calibration:
        return acceptance.withdraw_calibration(self.record, by=self.user, **form.cleaned_data)


class SetRange(FormPage):
    title = _("Set the valid range")
    introduction = _(
        "Leave a limit empty to use the calculated one. A wider range needs three range checks at that rise; "
        "without them, reports state a deviation."
    )
    permission = Permission.APPROVE
    queryset = CALIBRATIONS
    form_class = RangeForm

    def save(self, form: RangeForm) -> Calibration:
        return acceptance.set_valid_range(self.record, by=self.user, **form.cleaned_data)
