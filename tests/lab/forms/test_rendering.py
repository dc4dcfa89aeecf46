from django import forms
from django.forms.renderers import DjangoTemplates
from django.utils.safestring import mark_safe
from django.utils.translation import gettext_lazy

from lab.forms.rendering import Renderer


def test_a_widgets_attributes_are_written_as_django_writes_them():
    attrs = {
        "data-name": '"><script>&',
        "data-safe": mark_safe("&amp;"),
        "placeholder": gettext_lazy("Mass"),
        "step": 0.5,
        "maxlength": 1000,
        "required": True,
        "disabled": False,
    }
    for widget in (forms.TextInput(attrs), forms.Select(attrs, choices=[("a", "<b>")])):
        ours, djangos = (widget.render("x", "a", renderer=each()) for each in (Renderer, DjangoTemplates))
        assert ours == djangos
