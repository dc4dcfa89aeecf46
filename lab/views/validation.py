from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.validation import validation_record

from .base import Page


class Validation(Page):
    title = _("Validation of the calculation")
    template_name = "lab/validation.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(**validation_record(), **kwargs)
