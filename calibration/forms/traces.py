"""A trace on a form: uploaded or pasted, and its periods."""

from typing import Any

from django import forms
from django.core import signing
from django.core.exceptions import ValidationError
from django.utils.functional import cached_property
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Firing, Trace
from calibration.observations import OBSERVATIONS
from calibration.traces import read_original
from lab.forms.base import Form
from lab.models import StoredFile
from lab.tabular import MAX_FILE_BYTES, AmbiguousFile, Hints, UnreadableFile

_SIGNER_SALT = "calibration.kept-trace"
_AS_IN_FILE = ("", _("As the file shows"))


class TraceFields(Form):
    """A browser forgets its upload when a form comes back, so `trace_kept` names the file meanwhile."""

    trace_file = forms.FileField(
        label=_("Trace file"),
        required=False,
        help_text=_("Time and temperature: text, CSV or a workbook."),
        widget=forms.FileInput(
            {"data-choose-again": _("A browser does not keep files. Choose this one again:")}
        ),
    )
    trace_text = forms.CharField(
        label=_("Or paste the readings"), required=False, strip=False, widget=forms.Textarea
    )
    trace_kept = forms.CharField(required=False, widget=forms.HiddenInput)
    trace_time_unit = forms.ChoiceField(
        label=_("The trace's unit of time"),
        required=False,
        choices=[_AS_IN_FILE, ("s", _("Seconds")), ("min", _("Minutes")), ("ms", _("Milliseconds"))],
    )
    trace_temperature_unit = forms.ChoiceField(
        label=_("The trace's unit of temperature"),
        required=False,
        choices=[_AS_IN_FILE, ("C", _("°C, or an arbitrary unit")), ("F", _("°F")), ("K", _("K"))],
    )
    trace_decimal_mark = forms.ChoiceField(
        label=_("The trace's decimal mark"),
        required=False,
        choices=[_AS_IN_FILE, ("point", _("Point")), ("comma", _("Comma"))],
    )

    @cached_property
    def upload(self) -> StoredFile | None:
        """The file sent just now, unsaved, or else the one kept from an earlier attempt."""
        if sent := self["trace_file"].data:
            sent.seek(0)
            return StoredFile(name=sent.name, content=sent.read(MAX_FILE_BYTES + 1))
        try:
            return StoredFile.objects.get(pk=signing.loads(self["trace_kept"].data or "", salt=_SIGNER_SALT))
        except signing.BadSignature:
            return None

    def keep_upload(self) -> None:
        """Store the upload and name it on the form. Only for a form that is about to be shown again."""
        upload = self.upload if self.is_bound else None
        if upload is None or upload.pk or not 0 < len(upload.content) <= MAX_FILE_BYTES:
            return
        self.upload = StoredFile.keep(upload.name, bytes(upload.content))
        self.data = self.data.copy()  # type: ignore[attr-defined]
        token = signing.dumps(self.upload.pk, salt=_SIGNER_SALT)
        self.data[self.add_prefix("trace_kept")] = token

    def read_trace(self) -> tuple[Trace, float | None] | None:
        """The unsaved trace and the minute of firing that its file states. None if none was given."""
        pasted = self.cleaned_data.get("trace_text", "")
        if pasted.strip() and self["trace_file"].data:
            raise ValidationError({"trace_text": gettext("Upload a file or paste the readings, not both.")})
        original = StoredFile(name="pasted.txt", content=pasted.encode()) if pasted.strip() else self.upload
        if original is None:
            return None
        names = ("time_unit", "temperature_unit", "decimal_mark")
        hints = Hints(**{name: self.cleaned_data.get(f"trace_{name}", "") for name in names})
        try:
            return read_original(original, hints)
        except UnreadableFile as error:
            decided_by = f"trace_{error.hint}" if isinstance(error, AmbiguousFile) else ""
            source = "trace_text" if pasted.strip() else "trace_file"
            raise ValidationError(
                {decided_by if decided_by in self.fields else source: str(error)}
            ) from error


class PeriodsForm(Form):
    """Corrects the firing and the end of the main period. An empty field leaves one to be detected."""

    revision = forms.IntegerField(widget=forms.HiddenInput)
    fired_min = OBSERVATIONS.by_key["fired_min"].form_field("fired_min")
    main_end_min = OBSERVATIONS.by_key["main_end_min"].form_field("main_end_min")
    reason = forms.CharField(label=_("Reason"), max_length=1000)

    def __init__(self, *args: Any, firing: Firing, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial.update(OBSERVATIONS.as_initial(firing.observations), revision=firing.revision)
