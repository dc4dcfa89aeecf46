from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.forms.base import ReasonForm
from lab.models import Laboratory
from lab.views.drafts import DraftPage
from samples.display.exports import with_composition
from samples.display.sample_page import analysis_rows, findings_shown, headline_values, run_rows
from samples.display.trend_chart import trend_plot
from samples.filters import SampleFilters
from samples.forms.analyses import AnalysesForm, with_determinations
from samples.forms.samples import SampleForm, usual_values
from samples.forms.selection import chosen_samples
from samples.models import Sample
from samples.selectors.recalculation import recalculation_of
from samples.selectors.release import check_release
from samples.selectors.worklist import AT_THE_CALORIMETER, latest_method, listed_samples
from samples.services.review import void_sample
from samples.services.samples import register_sample, update_sample
from samples.tables import ExportedSampleTable, SampleTable

from .lists import LongList
from .waiting import WaitingPage

SHARED_BY_A_DELIVERY = (
    *("order_number", "due_on", "received_on", "condition"),
    *("sampled_on", "sampled_by", "sampling_procedure"),
)


class SampleList(LongList):
    title = _("Samples")
    template_name = "samples/sample_list.html"
    queryset = listed_samples()
    table_class: type[SampleTable] = SampleTable
    filterset_class = SampleFilters
    indexed_columns = ("number", "received_on", "status")
    empty_text = _("No samples yet. Register one, or paste many from a spreadsheet.")

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        if request.GET.get("export") in ("csv", "xlsx"):
            self.queryset, self.table_class = with_composition(listed_samples()), ExportedSampleTable
        return super().get(request, *args, **kwargs)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        assert self.filterset
        chosen = self.filterset.form.cleaned_data
        plot = trend_plot(self.filterset.qs) if chosen.get("customer") or chosen.get("fuel") else None
        shown = [row.record for row in self.table.paginated_rows]
        return super().get_context_data(plot=plot, shown=shown, **kwargs)


class SamplePage(WaitingPage):
    template_name = "samples/sample.html"
    queryset = Sample.objects.select_related("customer", "result").defer("result__steps")

    @property
    def sample(self) -> Sample:
        return self.record

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        sample, result = self.sample, self.current_result()
        # Runs and weighings that are still to come are the next step, and nothing to correct.
        is_due = (
            result
            and sample.is_open
            and sample.next_step not in (*AT_THE_CALORIMETER, Sample.NextStep.WEIGHING)
        )
        release = check_release(sample) if is_due else None
        return super().get_context_data(
            sample=sample,
            result=result,
            release=release,
            recalculation=recalculation_of(sample) if result else None,
            findings=findings_shown(result, release),
            runs=run_rows(sample, result),
            headline=headline_values(result),
            analyses=analysis_rows(sample, result),
            review_steps=sample.review_steps.select_related("by", "signature").order_by("id"),
            **kwargs,
        )


class RegisterSample(DraftPage):
    """`?sample=` names one whose delivery the new one shares, and `?customer=` its customer."""

    title = _("Register a sample")
    template_name = "samples/sample_form.html"
    form_class = SampleForm
    submit_label = _("Register")

    def get_initial(self) -> dict[str, Any]:
        if like := chosen_samples(self.request.GET).first():
            shared = {name: getattr(like, name) for name in SHARED_BY_A_DELIVERY}
            return usual_values(like) | shared | {"customer": like.customer_id}
        return {
            "customer": self.request.GET.get("customer"),
            "method": latest_method(),
            "received_on": Laboratory.current().today(),
        }

    def save_once(self, form: SampleForm) -> Sample | str:
        sample = register_sample(by=self.user, **form.changes())
        self.success_message = gettext("Registered as %(sample)s.") % {"sample": sample}
        if "another" in self.request.POST:
            return reverse("samples:sample-add", query={"sample": sample.pk})
        return reverse("samples:run-add", args=[sample.pk]) if "fire" in self.request.POST else sample


class EditSample(DraftPage):
    title = _("Edit the sample")
    template_name = "samples/sample_form.html"
    queryset = with_determinations(Sample.objects.all())
    form_class: type[AnalysesForm] = SampleForm

    def save_once(self, form: AnalysesForm) -> Sample:
        return update_sample(self.record, by=self.user, **form.changes())


class EditAnalyses(EditSample):
    title = _("Moisture and composition")
    template_name = "samples/analyses_form.html"
    form_class = AnalysesForm


class VoidSample(DraftPage):
    title = _("Void the sample")
    introduction = _(
        "It stays on record with its runs, and its number is never used again. This cannot be undone."
    )
    queryset = Sample.objects.all()
    form_class = ReasonForm
    submit_label = _("Void the sample")
    success_message = _("The sample is voided.")

    def save_once(self, form: ReasonForm) -> Sample:
        return void_sample(self.record, by=self.user, **form.cleaned_data)
