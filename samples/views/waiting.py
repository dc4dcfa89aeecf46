"""Pages whose figures appear, without a reload, once the worker has stored them."""

from typing import Any

from django.http import HttpRequest
from django.template.response import TemplateResponse

from lab.ops import health
from lab.views.base import Page
from samples.models import Result, Sample

POLLS_MS = (100, 150, 200, 250, 300, 500, 500, 1000, 1000, 2000, 2000, 3000)


def polling(request: HttpRequest) -> dict[str, Any]:
    """When a page that waits for the worker asks again. It asks less and less often."""
    polls = {str(poll): poll for poll in range(len(POLLS_MS))}
    poll = polls.get(request.GET.get("poll", ""), 0)
    return {
        "delay_ms": POLLS_MS[poll],
        "next_poll": min(poll + 1, len(POLLS_MS) - 1),
        "is_stalled": not health.is_alive("worker"),
    }


class WaitingPage(Page):
    """The page polls its own address. Until the figures are there, the answer is only the notice."""

    @property
    def sample(self) -> Sample:
        raise NotImplementedError

    def current_result(self) -> Result | None:
        """One that is being replaced is not shown: it no longer follows from what is recorded."""
        return None if self.sample.calculation_pending and self.sample.is_open else self.sample.result

    def waiting(self) -> dict[str, Any] | None:
        return polling(self.request) if self.sample.calculation_pending else None

    def get(self, request: Any, *args: Any, **kwargs: Any) -> TemplateResponse:
        waiting = self.waiting()
        if waiting and request.htmx:
            return TemplateResponse(request, "samples/parts/waiting.html", {"waiting": waiting})
        return TemplateResponse(request, self.get_template_names(), self.get_context_data(waiting=waiting))
