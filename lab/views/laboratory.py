from django.db import transaction
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from lab.forms.laboratory import SettingsForm, UncertaintiesForm
from lab.models import Laboratory
from lab.roles import Permission
from lab.services.laboratory import save_laboratory, set_logo

from .base import FormPage


class LaboratoryPage(FormPage):
    permission = Permission.CONFIGURE
    template_name = "lab/settings.html"

    @cached_property
    def record(self) -> Laboratory:
        return Laboratory.objects.first() or Laboratory()


class Settings(LaboratoryPage):
    title = _("Settings")
    form_class = SettingsForm

    @transaction.atomic
    def save(self, form: SettingsForm) -> str:
        fields = dict(form.cleaned_data)
        upload = fields.pop("logo_file")
        if fields.pop("remove_logo", False):
            fields["logo"] = None
        save_laboratory(by=self.user, **fields)
        if upload:
            set_logo(by=self.user, name=upload.name, content=upload.read())
        return reverse("lab:settings")


class Uncertainties(LaboratoryPage):
    title = _("Input uncertainties")
    introduction = _(
        "Standard uncertainties (k = 1) of what goes into a result. Those left empty take the default. "
        "Results already stored keep the figures that they were calculated with."
    )
    form_class = UncertaintiesForm

    def save(self, form: UncertaintiesForm) -> str:
        given = dict(form.cleaned_data)
        save_laboratory(by=self.user, revision=given.pop("revision", None), uncertainties=given)
        return reverse("lab:uncertainties")
