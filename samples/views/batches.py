"""Many samples at once, registered from pasted cells."""

from typing import Any

from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from lab.models import Laboratory
from lab.views.drafts import DraftPage
from samples.forms.pasting import PasteForm
from samples.forms.selection import url_for
from samples.selectors import worklist
from samples.services.batches import save_samples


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

    @cached_property
    def form(self) -> PasteForm:
        return super().get_form()

    def get_form(self, form_class: Any = None) -> PasteForm:
        """Made once, since making it parses the text."""
        return self.form

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        form = self.get_form()
        if not form.is_valid() or request.POST.get("shown") == form.digest():
            return super().post(request, *args, **kwargs)
        try:
            paste = form.read()
        except ValidationError as error:
            form.add_errors(error)
            return self.form_invalid(form)
        return self.render_to_response(self.get_context_data(form=form, paste=paste))

    def save_once(self, form: PasteForm) -> str:
        samples = save_samples(form.read().samples, by=self.user)
        text = ngettext("%(count)s sample is registered.", "%(count)s samples are registered.", len(samples))
        self.success_message = text % {"count": len(samples)}
        return url_for("samples:labels", samples)
