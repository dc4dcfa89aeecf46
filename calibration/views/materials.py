"""Lots of benzoic acid and certified fuels."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from calibration.forms.equipment import MaterialForm
from calibration.models import ReferenceMaterial
from calibration.services.materials import add_material, recall_material, update_material
from lab.forms.base import ReasonForm
from lab.roles import Permission
from lab.views.base import FormPage, Page


class MaterialPage(Page):
    template_name = "calibration/material.html"
    queryset = ReferenceMaterial.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        calibrations = self.record.calibrations.defer("output").order_by("-id")
        return super().get_context_data(calibrations=calibrations, **kwargs)


class AddLot(FormPage):
    title = _("Add a lot of benzoic acid")
    permission = Permission.CONFIGURE
    form_class = MaterialForm
    kind = ReferenceMaterial.Kind.BENZOIC_ACID

    def get_form_kwargs(self) -> dict[str, Any]:
        return {"instance": ReferenceMaterial(kind=self.kind)} | super().get_form_kwargs()

    def save(self, form: MaterialForm) -> ReferenceMaterial:
        return add_material(by=self.user, kind=self.kind, **form.cleaned_data)


class AddCertifiedFuel(AddLot):
    title = _("Add a certified fuel")
    kind = ReferenceMaterial.Kind.CERTIFIED_FUEL


class EditMaterial(AddLot):
    title = _("Edit the lot")
    queryset = ReferenceMaterial.objects.all()

    def save(self, form: MaterialForm) -> ReferenceMaterial:
        return update_material(self.record, by=self.user, **form.cleaned_data)


class RecallMaterial(FormPage):
    title = _("Recall the lot")
    introduction = _(
        "Calibrations made with this lot can no longer be used. A nonconformity lists the affected samples "
        "and reports. This cannot be undone."
    )
    permission = Permission.APPROVE
    queryset = ReferenceMaterial.objects.all()
    form_class = ReasonForm
    submit_label = _("Recall")
    success_message = _("Recalled.")

    def save(self, form: ReasonForm) -> ReferenceMaterial:
        return recall_material(self.record, by=self.user, **form.cleaned_data)
