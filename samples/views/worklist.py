from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from calibration.models import Bomb
from calibration.selectors.setup import setup_url
from lab.errors import Refused
from lab.models import Laboratory
from lab.roles import Permission
from lab.views.base import Action, Page
from samples.forms.selection import chosen_samples
from samples.selectors import worklist
from samples.services.review import submit_sample

from .waiting import polling

ROWS_PER_PAGE = 20


class Worklist(Page):
    """`?step=` narrows it to one next step. While samples are being calculated, it renews itself."""

    title = _("Worklist")
    template_name = "samples/worklist.html"

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        url = setup_url(self.user)
        return redirect(url) if url else super().get(request, *args, **kwargs)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        counts, step = worklist.counts(), self.request.GET.get("step", "")
        if step not in worklist.STEPS or (step == worklist.CALCULATING and not counts[step]):
            step = ""
        page = Paginator(range(counts[step or "all"]), ROWS_PER_PAGE).get_page(self.request.GET.get("page"))
        first = (page.number - 1) * ROWS_PER_PAGE
        return super().get_context_data(
            step=step,
            total=counts["all"],
            steps=[(key, label, counts[key]) for key, label in worklist.STEPS.items() if counts[key]],
            page=page,
            samples=list(worklist.waiting(step)[first : first + ROWS_PER_PAGE]),
            today=Laboratory.current().today(),
            first_to_fire=worklist.first_to_fire(),
            needs_setup=not Bomb.objects.exists(),
            waiting=polling(self.request) if counts[worklist.CALCULATING] else None,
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
