"""The run form: its preview while typing, its mass adviser, and where it leads."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Max
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext as _

from calibration.services.firings import enter
from lab.errors import Refused
from lab.roles import Permission
from lab.views.base import Page
from lab.views.drafts import DraftPage
from samples.display.typing import placed
from samples.forms.runs import AdviceForm, RunForm
from samples.models import Run, Sample
from samples.selectors import worklist
from samples.selectors.mass_advice import advice_for
from samples.selectors.preview import Preview, preview_of
from samples.services.review import submit_sample
from samples.services.runs import drafted, record_run, update_run
from samples.templatetags import bench


class RunFormPage(DraftPage):
    """Routed twice. With `only_previews` it answers the same form with its figures, and saves nothing."""

    template_name = "samples/run_form.html"
    form_class = RunForm
    success_message = ""
    leads_to_its_kind = True
    only_previews = False

    @property
    def sample(self) -> Sample:
        raise NotImplementedError

    def typed_run(self, fields: dict[str, Any]) -> Run:
        """The run as the form has it: validated, and not saved."""
        raise NotImplementedError

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"user": self.user, "method": self.sample.lab_method}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        """The earlier runs' figures are loaded afterwards, so that the form is there at once."""
        may_complete = worklist.lacks_one_run(self.sample)
        return super().get_context_data(
            sample=self.sample, advice_form=AdviceForm(), may_complete=may_complete, **kwargs
        )

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.sample.is_open:
            messages.info(request, _("This sample is locked, so its runs cannot change."))
            return redirect(self.sample)
        return super().get(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.only_previews:
            return super().post(request, *args, **kwargs)
        form, run = self.get_form(), None
        if form.is_valid():
            try:
                run = self.typed_run(form.firing_fields())
            except ValidationError as error:
                form.add_errors(error)
        preview = preview_of(self.sample, run)
        context = {
            "sample": self.sample,
            "preview": preview,
            "typed": run,
            "figures": run and preview.result.run_output(run.pk),
            "is_provisional": run and bench.has_errors(preview.findings_on(run)),
            **placed(preview.findings_while_typing(run) if run else [], form, form.field_for),
            "problems": form.problems(),
        }
        return TemplateResponse(request, "samples/parts/preview.html", context)

    def lead_on(self, run: Run) -> str:
        """Say what the run gave, and name the page that comes next."""
        preview = preview_of(self.sample)
        figures, has_errors = (
            preview.result.run_output(run.pk) or {},
            bench.has_errors(preview.findings_on(run)),
        )
        context = {"run": run, "figures": figures, "agreement": preview.agreement, "has_errors": has_errors}
        said = render_to_string("samples/parts/saved_run.html", context, self.request)
        messages.add_message(self.request, messages.WARNING if has_errors else messages.SUCCESS, said)
        if "and_submit" in self.request.POST and not self._submit(preview):
            return self.sample.get_absolute_url()
        return self._next_page(run, preview)

    def _submit(self, preview: Preview) -> bool:
        """The run stays saved whether or not the sample can be submitted."""
        try:
            if preview.next_step != worklist.Next.SUBMIT:
                names = {"sample": self.sample, "step": worklist.Next(preview.next_step).label}
                raise Refused(_("%(sample)s is not submitted. Its status is: %(step)s.") % names)
            submit_sample(self.sample, by=self.user)
        except Refused as refusal:
            messages.warning(self.request, str(refusal))
            return False
        messages.success(self.request, _("%(sample)s is submitted for review.") % {"sample": self.sample})
        return True

    def _next_page(self, run: Run, preview: Preview) -> str:
        sample = self.sample
        steps: tuple[str, ...]
        if run.fired_at:
            if preview.next_step == worklist.Next.ERRORS:
                return sample.get_absolute_url()
            steps = worklist.AT_THE_CALORIMETER
            stays = preview.next_step in steps
        else:  # whoever is weighing goes on weighing
            steps = worklist.NEEDS_FIRING
            stays = (
                sum(not other.discarded for other in preview.runs) < sample.lab_method.rules.limits.fuel_runs
            )
        following = sample if stays else worklist.next_to_fire(sample, steps)
        if following is None:
            return sample.get_absolute_url()
        return (
            worklist.run_form_url(following)
            if run.fired_at
            else reverse("samples:run-add", args=[following.pk])
        )


class RecordRun(RunFormPage):
    queryset = Sample.objects.select_related("customer")

    @property
    def sample(self) -> Sample:
        return self.record

    @cached_property
    def number(self) -> int:
        return self.sample.runs.aggregate(last=Max("number", default=0))["last"] + 1

    def get_title(self) -> str:
        return str(Run(sample=self.sample, number=self.number))

    def typed_run(self, fields: dict[str, Any]) -> Run:
        return drafted(self.sample, self.number, self.user, fields)

    def save_once(self, form: RunForm) -> str:
        return self.lead_on(record_run(by=self.user, sample=self.sample, **form.firing_fields()))


class EditRun(RunFormPage):
    """Finishes a weighed run, or corrects one."""

    queryset = Run.objects.select_related("sample__customer", "calorimeter", "bomb", "trace")

    @property
    def sample(self) -> Sample:
        return self.record.sample

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"firing": self.record}

    def typed_run(self, fields: dict[str, Any]) -> Run:
        del fields["revision"], fields["reason"]
        enter(self.record, self.sample.lab_method, fields, reason="Only a preview")
        return self.record

    def save_once(self, form: RunForm) -> Run | str:
        run = update_run(self.record, by=self.user, **form.firing_fields())
        if not self.record.fired_at:
            return self.lead_on(run)
        self.success_message = _("The run is corrected.")
        return run


class NextRun(Page):
    """Leads to the form of the sample's next run."""

    permission = Permission.RECORD
    queryset = Sample.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        return redirect(worklist.run_form_url(self.record))


class Advice(Page):
    template_name = "samples/parts/advice.html"
    queryset = Sample.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        form, advice = AdviceForm(self.request.GET), None
        if form.is_valid():
            try:
                advice = advice_for(self.record, **form.cleaned_data)
            except ValidationError as error:
                form.add_errors(error)
            except Refused as refusal:
                form.add_error(None, str(refusal))
        return super().get_context_data(form=form, advice=advice, **kwargs)
