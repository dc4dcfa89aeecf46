"""Leads the first administrator from an empty installation to one that can calibrate."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calibration.forms.equipment import FirstBombForm, FirstCalorimeterForm, MaterialForm
from calibration.selectors.setup import Step, next_step
from calibration.services.equipment import add_bomb, add_calorimeter
from calibration.services.materials import add_material
from lab.forms.laboratory import LaboratoryForm
from lab.roles import Permission
from lab.services.laboratory import save_laboratory
from lab.views.base import FormPage

# Each step's introduction, form and service.
STEPS: dict[Step, tuple[Any, type[forms.Form], Any]] = {
    Step.LABORATORY: (
        _("Name the laboratory as its reports should, and choose the units that its analysts work in."),
        LaboratoryForm,
        save_laboratory,
    ),
    Step.CALORIMETER: (
        _("Add the first calorimeter. Its own page has further settings, for later."),
        FirstCalorimeterForm,
        add_calorimeter,
    ),
    Step.BOMB: (_("Add a bomb. Each is calibrated with its calorimeter."), FirstBombForm, add_bomb),
    Step.LOT: (_("Add the lot of benzoic acid that you calibrate with."), MaterialForm, add_material),
}


class Setup(FormPage):
    title = _("Set up the laboratory")
    permission = Permission.CONFIGURE
    template_name = "calibration/setup.html"
    success_message = ""

    @cached_property
    def step(self) -> Any:
        return next_step()

    def get_form_class(self) -> type[forms.Form]:
        return STEPS[self.step][1] if self.step else forms.Form

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            step=self.step,
            steps=list(Step),
            steps_done=list(Step).index(self.step) if self.step else len(Step),
            introduction=STEPS[self.step][0] if self.step else "",
            **kwargs,
        )

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.step or request.POST.get("step") != self.step:  # sent twice, or from an old tab
            return redirect(request.path)
        return super().post(request, *args, **kwargs)

    def save(self, form: forms.Form) -> str:
        STEPS[self.step][2](by=self.user, **form.cleaned_data)
        return self.request.path
