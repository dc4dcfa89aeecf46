from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from calibration.models import Bomb
from calibration.selectors.setup import setup_url
from lab.errors import Refused
from lab.ops import health
from lab.roles import Permission
from lab.views.base import Action, Page
from samples.forms.selection import chosen_samples
from samples.selectors import worklist
from samples.services.review import submit_sample


class Worklist(Page):
    title = _("Worklist")
    template_name = "samples/worklist.html"

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        url = setup_url(self.user)
        return redirect(url) if url else super().get(request, *args, **kwargs)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        groups = worklist.groups()
        first = next((group.samples[0] for group in groups if group.key in worklist.AT_THE_CALORIMETER), None)
        needs_setup = not Bomb.objects.exists()
        pending = any(sample.calculation_pending for group in groups for sample in group.samples)
        return super().get_context_data(
            groups=groups,
            first_to_fire=first,
            needs_setup=needs_setup,
            is_stalled=pending and not health.is_alive("worker"),
            **kwargs,
        )


class SubmitSamples(Action):
    """Each on its own: one that is refused does not hold the others back."""

    permission = Permission.RECORD

    def perform(self) -> str:
        submitted = 0
        for sample in chosen_samples(self.request.POST):
            try:
                submit_sample(sample, by=self.user)
            except Refused as refusal:
                messages.error(self.request, str(refusal))
            else:
                submitted += 1
        if submitted:
            text = ngettext("%(count)s sample is in review.", "%(count)s samples are in review.", submitted)
            messages.success(self.request, text % {"count": submitted})
        return reverse("samples:worklist")
