from typing import Any

from django.core.exceptions import ValidationError
from django.http import Http404
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import METHODS
from calorimetry.departures import departures_of_method
from lab.display.method_figures import PARTS, figures_of
from lab.forms.methods import MethodForm
from lab.methods import LabMethod, current_methods, get_method
from lab.models import DerivedMethod
from lab.roles import Permission
from lab.services.methods import derive_method, revise_method

from .base import FormPage, Page


class MethodList(Page):
    title = _("Methods")
    template_name = "lab/method_list.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(methods=current_methods(), **kwargs)


class OneMethod(Page):
    @cached_property
    def record(self) -> LabMethod:
        try:
            return get_method(self.kwargs["key"])
        except ValidationError as error:
            raise Http404 from error


class MethodPage(OneMethod):
    """The built-in figures and, beside them, those of each version."""

    template_name = "lab/method.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        standard = METHODS[self.record.rules.key]
        versions = list(DerivedMethod.objects.filter(key=self.record.key).order_by("version"))
        departures = [finding.as_dict() for finding in departures_of_method(self.record.rules)]
        rows = []
        for figure in figures_of(standard):
            own = [figure.own_in(version) for version in versions]
            is_set = any(value is not None for value in own)
            if is_set or (figure.usual is not None and figure.part != "default_compositions"):
                cells = [
                    {
                        "value": None
                        if (shown := figure.usual if value is None else value) is None
                        else figure.shown(shown),
                        "own": value is not None,
                    }
                    for value in (None, *own)
                ]
                rows.append(
                    {"part": PARTS[figure.part], "label": figure.label, "unit": figure.unit, "cells": cells}
                )
        return super().get_context_data(
            standard=standard, versions=versions, rows=rows, departures=departures, **kwargs
        )


class EditMethod(OneMethod, FormPage):
    permission = Permission.APPROVE
    form_class = MethodForm
    template_name = "lab/method_form.html"

    def get_title(self) -> str:
        text = (
            gettext("New version of %(method)s") if self.record.derived else gettext("Derive from %(method)s")
        )
        return text % {"method": self.record}

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"method": self.record}

    def save(self, form: MethodForm) -> str:
        if self.record.derived:
            method = revise_method(self.record.key, by=self.user, **form.method_fields())
        else:
            method = derive_method(by=self.user, based_on=self.record.key, **form.method_fields())
        return reverse("lab:method", args=[method.key])
