from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from calibration.balances.services.certificates import KINDS, LARGEST_MB
from lab.forms.base import Form

ENDINGS = sorted({ending for endings in KINDS.values() for ending in endings})


class CertificateForm(Form):
    file = forms.FileField(
        label=_("File"),
        help_text=format_lazy(_("PDF, PNG, JPEG or TIFF, at most {limit} MB."), limit=LARGEST_MB),
        widget=forms.FileInput({"accept": ",".join(ENDINGS)}),
    )
    title = forms.CharField(
        label=_("Title"), required=False, max_length=200, help_text=_("When empty, the name of the file.")
    )


class ReplacementForm(CertificateForm):
    reason = forms.CharField(label=_("Reason"), max_length=1000, widget=forms.Textarea)
