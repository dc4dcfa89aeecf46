"""Lays every form out alike."""

from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting


class BoundField(forms.BoundField):
    @property
    def is_checkbox(self) -> bool:
        return isinstance(self.field.widget, forms.CheckboxInput)

    @property
    def is_wide(self) -> bool:
        return self.is_checkbox or isinstance(self.field.widget, forms.Textarea | forms.RadioSelect)

    def build_widget_attrs(self, attrs: dict[str, Any], widget: forms.Widget | None = None) -> dict[str, Any]:
        attrs = super().build_widget_attrs(attrs, widget)
        widget = widget or self.field.widget
        if widget.is_hidden or isinstance(widget, forms.RadioSelect):
            return attrs
        kind = (
            "form-check-input"
            if self.is_checkbox
            else "form-select"
            if hasattr(widget, "choices")
            else "form-control"
        )
        classes = [widget.attrs.get("class"), kind, "is-invalid" if self.errors else None]
        return attrs | {"class": " ".join(filter(None, classes))}


class Renderer(TemplatesSetting):
    form_template_name = "components/form.html"
    field_template_name = "components/field.html"
    bound_field_class = BoundField
