from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from samples.imports.models import Profile

from .destination import DestinationForm


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file) for file in data or [None]]


class UploadForm(DestinationForm):
    files = FilesField(  # type: ignore[assignment]  # a form moves its fields out of the class
        label=_("Files"),
        allow_empty_file=True,  # the preview says so, beside the other files
        help_text=_(
            "CSV, TSV, text or workbooks, up to 20 MB each. Choose several at once, or drop them here."
        ),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.sections = self.destination_sections()


class ProfileForm(RecordForm):
    class Meta:
        model = Profile
        fields = ["name", "calorimeter", "bomb", "in_use"]
