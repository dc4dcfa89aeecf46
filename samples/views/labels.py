from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.views.base import Page
from samples.display.barcode import barcode_of
from samples.forms.selection import chosen_samples


class Labels(Page):
    """`?paper=roll` gives each label a page of its own, for a label printer."""

    title = _("Labels")
    template_name = "samples/labels.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        labels = [(sample, barcode_of(sample.number)) for sample in chosen_samples(self.request.GET)]
        return super().get_context_data(
            labels=labels, on_roll=self.request.GET.get("paper") == "roll", **kwargs
        )
