from typing import Any

from django.utils.translation import gettext as _

from calorimetry import steps_behind
from lab.display.calculation_steps import shown_steps
from lab.models import Laboratory

from .base import Page


class SheetPage(Page):
    """A record's whole calculation sheet or, with `?figure=<path>`, the steps that lead to one figure."""

    def get_output(self) -> dict[str, Any]:
        """The output of the record's case, with its steps."""
        raise NotImplementedError

    def get_title(self) -> str:
        return _("Calculation sheet of %(record)s") % {"record": self.record}

    def get_template_names(self) -> list[str]:
        return ["lab/_explanation.html" if "HX-Request" in self.request.headers else "lab/sheet.html"]

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        output, figure = self.get_output(), self.request.GET.get("figure")
        steps = output.get("steps") or []
        shown = shown_steps(
            steps_behind(output, figure) if figure and steps else steps,
            output.get("runs") or (),
            Laboratory.current().units,
        )
        return super().get_context_data(steps=shown, method=output.get("method"), **kwargs)
