from typing import Any

from django.http import FileResponse, HttpRequest
from django.utils.translation import gettext_lazy as _

from calibration.balances.forms.certificates import CertificateForm, ReplacementForm
from calibration.balances.models import Certificate
from calibration.balances.services.certificates import attach_certificate, replace_certificate
from lab.roles import Permission
from lab.views.base import FormPage, Page
from lab.views.files import download


class AttachCertificate(FormPage):
    """For whichever lot or equipment the route's `queryset` holds."""

    title = _("Attach a certificate")
    permission = Permission.CONFIGURE
    form_class = CertificateForm
    submit_label = _("Attach")

    def save(self, form: CertificateForm) -> Certificate:
        holder = {Certificate.field_for(self.record): self.record}
        return attach_certificate(by=self.user, **holder, **form.cleaned_data)


class ReplaceCertificate(FormPage):
    title = _("Replace the certificate")
    introduction = _("The old file stays on record, marked as replaced.")
    permission = Permission.CONFIGURE
    queryset = Certificate.objects.all()
    form_class = ReplacementForm
    submit_label = _("Replace")

    def save(self, form: ReplacementForm) -> Certificate:
        return replace_certificate(self.record, by=self.user, **form.cleaned_data)


class DownloadCertificate(Page):
    queryset = Certificate.objects.select_related("file")

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> FileResponse:  # type: ignore[override]
        return download(self.record.file)
