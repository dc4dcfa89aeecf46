"""What the pages of every kind of firing share."""

from typing import Any

from django import forms
from django.http import Http404
from django.utils.translation import gettext_lazy as _

from calibration.forms.defaults import defaults_for_the_page
from calibration.forms.traces import PeriodsForm
from calibration.models import Bomb, firing_models
from calibration.selectors.validity import before_filling
from lab.methods import get_method, method_choices
from lab.roles import Permission
from lab.views.base import FormPage, Page


class PeriodsPage(FormPage):
    """Corrects the periods of `record`'s trace. A subclass gives the `queryset` and `save`.

    `form.cleaned_data` are keyword arguments for the service that updates such a firing.
    """

    permission = Permission.RECORD
    title = _("Correct the periods")
    template_name = "calibration/periods.html"
    form_class = PeriodsForm
    success_message = _("The periods are corrected.")

    def get_form_kwargs(self) -> dict[str, Any]:
        if not self.record.trace_id:
            raise Http404
        return super().get_form_kwargs() | {"firing": self.record}


class NoticeQuery(forms.Form):
    bomb = forms.ModelChoiceField(Bomb.objects.select_related("calorimeter"))
    method = forms.ChoiceField(choices=method_choices, required=False)
    kind = forms.CharField(required=False)


class BombNotice(Page):
    """The findings about the bomb just chosen on a firing's form, and its calorimeter's constants."""

    template_name = "calibration/_bomb_notice.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        query = NoticeQuery(self.request.GET)
        if not query.is_valid():
            return {}
        bomb, key, kind = (query.cleaned_data[name] for name in ("bomb", "method", "kind"))
        model = next((each for each in firing_models() if each._meta.label_lower == kind), None)
        return {
            "findings": before_filling(bomb, get_method(key) if key else None),
            "defaults": defaults_for_the_page(bomb, model),
        }
