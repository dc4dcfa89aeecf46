
from django.utils.translation import gettext_lazy as _

from lab.forms.base import ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage
from lab.views.lists import ListPage
from samples.filters import RunFilters
from samples.models import Run, Sample
from samples.services.runs import discard_run
from samples.tables import RunTable

from .waiting import WaitingPage


class RunList(ListPage):
    title = _("Runs")
    queryset = Run.objects.select_related("sample", "calorimeter", "bomb", "analyst").order_by("-id")
    table_class = RunTable
    filterset_class = RunFilters
    empty_text = _("No runs yet. They are recorded from the worklist.")


class RunPage(WaitingPage):
    template_name = "samples/run.html"
    queryset = Run.objects.select_related("sample__result", "calorimeter", "bomb", "analyst", "trace").defer(
        "sample__result__steps"
    )

    @property
    def sample(self) -> Sample:
        return self.record.sample


class DiscardRun(FormPage):
    title = _("Discard the run")
    introduction = _(
        "For soot, unburned sample, a leak or overfilling, or a run entered in error. "
        "It stays on record but no longer counts. This cannot be undone."
    )
    permission = Permission.RECORD
    queryset = Run.objects.all()
    form_class = ReasonForm
    submit_label = _("Discard the run")
    success_message = _("The run is discarded.")

    def save(self, form: ReasonForm) -> Sample:
        return discard_run(self.record, by=self.user, **form.cleaned_data).sample
