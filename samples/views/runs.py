from typing import Any

from django.utils.translation import gettext_lazy as _

from calibration.views.firings import PeriodsPage
from lab.forms.base import Form
from lab.roles import Permission
from lab.views.drafts import DraftPage
from samples.filters import RunFilters
from samples.forms.runs import CalibrationChoiceForm, DiscardForm
from samples.models import Run, Sample
from samples.services.runs import choose_calibration, discard_run, update_run
from samples.tables import RunTable

from .lists import LongList
from .waiting import WaitingPage


class RunList(LongList):
    title = _("Runs")
    queryset = Run.objects.select_related("sample", "calorimeter", "bomb", "analyst").order_by("-id")
    table_class = RunTable
    filterset_class = RunFilters
    indexed_columns = ("sample", "fired_at", "bomb")
    empty_text = _("No runs yet. They are recorded from the worklist.")


class RunPage(WaitingPage):
    template_name = "samples/run.html"
    queryset = Run.objects.select_related(
        "sample__result", "calorimeter", "bomb", "analyst", "trace", "calibration"
    ).defer("sample__result__steps")

    @property
    def sample(self) -> Sample:
        return self.record.sample

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        run, result = self.record, self.current_result()
        return super().get_context_data(
            run=run,
            sample=self.sample,
            result=result,
            figures=result and result.run_output(run.pk),
            index=result.run_ids.index(run.pk) if result and run.pk in result.run_ids else None,
            findings=result and result.run_findings(run.pk),
            **kwargs,
        )


class CorrectPeriods(PeriodsPage):
    queryset = Run.objects.all()

    def save(self, form: Form) -> Run:
        return update_run(self.record, by=self.user, **form.cleaned_data)


class ChooseCalibration(DraftPage):
    title = _("Choose the calibration")
    introduction = _(
        "For a run whose own calibration was withdrawn or is in doubt. "
        "The one that you choose is checked like any other, and the report states the choice."
    )
    permission = Permission.APPROVE
    queryset = Run.objects.select_related("sample")
    form_class = CalibrationChoiceForm

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"run": self.record}

    def save_once(self, form: Form) -> Run:
        return choose_calibration(self.record, by=self.user, **form.cleaned_data)


class DiscardRun(DraftPage):
    title = _("Discard the run")
    introduction = _("The run stays on record but no longer counts. This cannot be undone.")
    queryset = Run.objects.all()
    form_class = DiscardForm
    submit_label = _("Discard the run")
    success_message = _("The run is discarded.")

    def save_once(self, form: DiscardForm) -> Sample:
        return discard_run(self.record, by=self.user, **form.cleaned_data).sample
