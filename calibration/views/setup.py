"""Leads the first administrator from an empty installation to one that can calibrate."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calibration.forms.setup import SetupForm
from calibration.models import Bomb
from calibration.selectors.setup import Step, roles_unfilled, steps_left
from calibration.services.setup import set_up
from lab.roles import Permission
from lab.views.base import FormPage


class Setup(FormPage):
    title = _("Set up the laboratory")
    permission = Permission.CONFIGURE
    template_name = "calibration/setup.html"
    form_class = SetupForm
    success_message = ""

    @cached_property
    def steps(self) -> list[Step]:
        return list(steps_left())

    def get_form_kwargs(self) -> dict[str, Any]:
        people = roles_unfilled() if self.user.may(Permission.ADMINISTER) else []
        return super().get_form_kwargs() | {"parts": [*self.steps, *people]}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        bomb = Bomb.objects.select_related("calorimeter").order_by("id").first()
        return super().get_context_data(steps=self.steps, bomb=bomb, unfilled=roles_unfilled(), **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not self.steps:  # sent twice, or from an old tab
            return redirect(request.path)
        return super().post(request, *args, **kwargs)

    def save(self, form: SetupForm) -> str:
        set_up(form.entered(), by=self.user)
        return self.request.path
