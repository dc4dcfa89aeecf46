from contextlib import suppress
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calorimetry import FUEL_CLASSES
from lab.display.messages import choices_of
from lab.methods import method_choices
from lab.services.signatures import digest_of
from lab.tabular import Table, UnreadableFile
from lab.tabular.hints import NO_HINTS
from samples.imports.forms.columns import ColumnsForm, name_of
from samples.imports.importing.preview import of_table
from samples.imports.pasting import Paste, pasted_table, read_paste
from samples.models import Customer

SHARED = ["customer", "method", "fuel_class", "order_number", "received_on", "due_on", "condition"]
HINTS = ("date_order", "decimal_mark", "basis", "moisture", "fractions", "hydrogen_includes_moisture")


class PasteForm(ColumnsForm):
    """Each column of the text has a field. `layout` tells whether those fields are still for this text."""

    text = forms.CharField(
        label=_("Cells from the spreadsheet"),
        strip=False,
        widget=forms.Textarea({"rows": 8, "wrap": "off", "class": "font-monospace"}),
        help_text=_(
            "One row for each sample, with the columns in any order. Copy the headings too, such as "
            "Description, Reference, Customer or Total moisture."
        ),
    )
    has_headings = forms.BooleanField(label=_("The first row holds headings"), required=False)
    layout = forms.CharField(required=False, widget=forms.HiddenInput)
    customer = forms.ModelChoiceField(
        Customer.objects.filter(in_use=True).order_by("name"),
        label=_("Customer"),
        required=False,
        empty_label="—",
    )
    method = forms.ChoiceField(label=_("Method"), choices=method_choices, required=False)
    fuel_class = forms.ChoiceField(
        label=_("Fuel class"), choices=[("", "—"), *choices_of(FUEL_CLASSES)], required=False
    )
    order_number = forms.CharField(label=_("Order number"), required=False, max_length=100)
    received_on = forms.DateField(label=_("Date of receipt"), required=False)
    due_on = forms.DateField(label=_("Due date"), required=False)
    condition = forms.CharField(label=_("Condition on receipt"), required=False, max_length=200)

    sections = [
        ("", ["text", "has_headings"]),
        (_("For rows that do not say"), SHARED),
        (_("How to read it"), [*HINTS]),
    ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["text"].widget.attrs["autofocus"] = not self.is_bound
        self.add_hints(name for name in HINTS if self.data.get(name))
        if not self.table or (any(self.table.headings) and not self.data.get("has_headings")):
            del self.fields["has_headings"]
        if self.table:
            self._add_columns(self.table)

    @cached_property
    def table(self) -> Table | None:
        with suppress(UnreadableFile):
            return pasted_table(self.data.get("text", ""), has_headings=bool(self.data.get("has_headings")))
        return None

    def _add_columns(self, table: Table) -> None:
        self.add_columns(of_table(table, "samples", NO_HINTS)["columns"], ["samples"])
        if self.data.get("layout") != (layout := digest_of(table.headings)):
            self.data = self.data.copy()  # type: ignore[attr-defined]
            self.data["layout"] = layout
            for name in map(name_of, self.columns):
                self.data[name] = self.fields[name].initial

    def read(self) -> Paste:
        """Raises ValidationError. Whatever the rows leave open gets a field on the form."""
        given = {name: self.cleaned_data.get(name, "") for name in ("text", *SHARED, *HINTS)}
        paste = read_paste(table=self.table, columns=self.chosen_columns({}), **given)
        self.add_hints(question.hint for question in paste.questions)
        return paste

    def add_errors(self, error: ValidationError) -> None:
        """Each bad cell on a line of its own."""
        asked = {each.code for each in error.update_error_dict({}).get("text", [])}
        self.add_hints(name for name in HINTS if name in asked)
        self.add_error("text", "\n".join(error.messages))

    def digest(self) -> str:
        """Of what was typed, so that only rows that were shown can be registered."""
        return digest_of({field.name: field.data for field in self if field.data})
