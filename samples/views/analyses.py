"""Moisture and composition: the grid of many samples, and the checks that run while someone types."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from lab.errors import Refused
from lab.forms.base import Form
from lab.methods import method_choices
from lab.models import Laboratory
from lab.roles import Permission
from lab.views.base import Page
from lab.views.drafts import DraftPage
from samples.display.typing import placed
from samples.forms.analyses import AnalysesForm, with_determinations
from samples.forms.grid import MOST_ROWS, GridForm
from samples.forms.selection import chosen_samples, url_for
from samples.models import Sample
from samples.selectors import worklist
from samples.selectors.preview import preview_of
from samples.services.samples import enter, update_sample


class Grid(DraftPage):
    """The address names its samples, so the rows stay the same while others work."""

    title = _("Moisture and composition")
    introduction = _("In per cent by mass. Enter moves down a column, and a block of cells can be pasted.")
    template_name = "samples/grid.html"
    form_class = GridForm

    @cached_property
    def samples(self) -> list[Sample]:
        return list(with_determinations(chosen_samples(self.request.GET))[:MOST_ROWS])

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.samples and (lacking := worklist.lacking_analyses()[:MOST_ROWS]):
            return redirect(url_for("samples:grid", lacking))
        return super().get(request, *args, **kwargs)

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"samples": self.samples}

    def save_once(self, form: GridForm) -> str:
        changed = {sample: changes for sample in self.samples if (changes := form.changes(sample))}
        errors: dict[str, list[str]] = {}
        for sample, changes in changed.items():
            try:
                update_sample(sample, by=self.user, **changes)
            except ValidationError as error:
                errors |= form.errors_at_cells(sample, error)
            except Refused as refusal:
                errors |= form.errors_at_cells(sample, ValidationError(str(refusal)))
        if errors:
            raise ValidationError(errors)
        text = ngettext("%(count)s sample is updated.", "%(count)s samples are updated.", len(changed))
        self.success_message = text % {"count": len(changed)}
        return reverse("samples:worklist")


def _new_sample() -> Sample:
    """With stand-ins for what a sample must have and the calculation does not read."""
    return Sample(customer_id=0, description="-", received_on=Laboratory.current().today())


class CheckAnalyses(Page):
    """Answers the form of one sample with the findings on its analyses, and saves nothing.

    `?sample=` names the sample, unless it is new.
    """

    permission = Permission.RECORD
    http_method_names = ["post"]

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        sample = chosen_samples(request.GET).first() or _new_sample()
        form = AnalysesForm(request.POST, instance=sample)
        method = (
            request.POST["method"] if request.POST.get("method") in dict(method_choices()) else sample.method
        )
        changes = form.changes() | {"method": method} if form.is_valid() else None
        return self.checked(sample, changes, form, form.field_for)

    def checked(
        self,
        sample: Sample,
        changes: Mapping[str, Any] | None,
        form: Form,
        field_of: Callable[[str], str | None],
    ) -> HttpResponse:
        problems = {name: list(map(str, errors)) for name, errors in form.errors.items()}
        findings = []
        if changes is not None:
            try:
                enter(
                    sample,
                    {key: value for key, value in changes.items() if key not in ("reason", "revision")},
                )
                findings = preview_of(sample).findings_while_typing()
            except ValidationError as error:
                problems = {field_of(key) or "": texts for key, texts in error.message_dict.items()}
        context = placed(findings, form, field_of) | {
            "problems": [(form[name], texts) for name, texts in problems.items() if name in form.fields]
        }
        return TemplateResponse(self.request, "samples/parts/checked.html", context)


class CheckGridRow(CheckAnalyses):
    """The same for the row of the grid that `?sample=` names."""

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not (sample := chosen_samples(request.GET).first()):
            raise Http404
        form = GridForm(request.POST, samples=[sample])
        changes = form.changes(sample) if form.is_valid() else None
        return self.checked(sample, changes, form, partial(form.cell_for, sample))
