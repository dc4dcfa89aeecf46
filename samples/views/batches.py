"""Many samples at once: registered from pasted cells, and given their analyses in a grid."""

from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from lab.errors import Refused
from lab.models import Laboratory
from lab.views.drafts import DraftPage
from samples.forms.grid import MOST_ROWS, GridForm
from samples.forms.pasting import PasteForm
from samples.forms.selection import chosen_samples, url_for
from samples.imports.pasting import read_paste
from samples.models import Sample
from samples.selectors import worklist
from samples.services.batches import save_samples
from samples.services.samples import update_sample


class PasteSamples(DraftPage):
    """Shows what was understood first. The button below that carries the digest of what was shown."""

    title = _("Paste samples")
    introduction = _(
        "Register a whole delivery at once. You see how the rows were read before they are saved."
    )
    template_name = "samples/paste.html"
    form_class = PasteForm

    def get_initial(self) -> dict[str, Any]:
        return {"method": worklist.latest_method(), "received_on": Laboratory.current().today()}

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        form = self.get_form()
        if not form.is_valid() or request.POST.get("shown") == form.digest():
            return super().post(request, *args, **kwargs)
        try:
            paste = read_paste(**form.cleaned_data)
        except ValidationError as error:
            form.add_errors(error)
            return self.form_invalid(form)
        return self.render_to_response(self.get_context_data(form=form, paste=paste))

    def save_once(self, form: PasteForm) -> str:
        samples = save_samples(read_paste(**form.cleaned_data).samples, by=self.user)
        text = ngettext("%(count)s sample is registered.", "%(count)s samples are registered.", len(samples))
        self.success_message = text % {"count": len(samples)}
        return url_for("samples:labels", samples)


class Grid(DraftPage):
    """The address names its samples, so the rows stay the same while others work."""

    title = _("Moisture and composition")
    introduction = _("In per cent by mass. Enter moves down a column, and a block of cells can be pasted.")
    template_name = "samples/grid.html"
    form_class = GridForm

    @cached_property
    def samples(self) -> list[Sample]:
        return list(chosen_samples(self.request.GET)[:MOST_ROWS])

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
