from typing import Any

from django import forms
from django.core.files.base import ContentFile
from django.utils.translation import gettext_lazy as _

from lab.forms.base import RecordForm
from samples.imports.models import Profile

from .destination import DestinationForm, SharedForm


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one = super().clean
        return [clean_one(file) for file in data or ()]


class UploadForm(DestinationForm):
    files = FilesField(  # type: ignore[assignment]  # a form moves its fields out of the class
        label=_("Files"),
        required=False,
        allow_empty_file=True,  # the preview says so, beside the other files
        help_text=_(
            "CSV, TSV, text or workbooks, up to 20 MB each. Choose several at once, or drop them here."
        ),
    )
    text = forms.CharField(
        label=_("Or paste cells from a spreadsheet, with their headings"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 3, "wrap": "off", "class": "font-monospace"}),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        shared = list(SharedForm.base_fields)
        self.shared_fields = [self[name] for name in shared]
        self.sections = [
            (title, [n for n in names if n not in shared]) for title, names in self.destination_sections()
        ]

    def clean(self) -> dict[str, Any]:
        """Pasted cells are kept and read as one more file."""
        cleaned = self.cleaned_data
        if (text := cleaned.pop("text", "")).strip():
            cleaned["files"] = [*cleaned.get("files", []), ContentFile(text.encode(), "pasted.txt")]
        if not cleaned.get("files") and "files" not in self.errors:
            self.add_error("files", _("Choose files, or paste cells."))
        return cleaned


class ProfileForm(RecordForm):
    class Meta:
        model = Profile
        fields = ["name", "calorimeter", "bomb", "in_use"]
