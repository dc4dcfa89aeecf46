from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.forms.base import Form
from lab.roles import Permission
from lab.views.base import Action, FormPage, Page
from samples.weighings.display.limits import default_limits, limits_of
from samples.weighings.forms.procedures import ProcedureForm
from samples.weighings.models import Procedure
from samples.weighings.services.procedures import add_procedure, retire_procedure


class ProcedureList(Page):
    title = _("Procedures for moisture, ash and volatile matter")
    template_name = "weighings/procedure_list.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        procedures = Procedure.objects.order_by("-in_use", "quantity", "name", "-id")
        return super().get_context_data(
            procedures=[(procedure, limits_of(procedure)) for procedure in procedures],
            defaults=default_limits(),
            **kwargs,
        )


class AddProcedure(FormPage):
    title = _("Add a procedure")
    introduction = _("A limit that is left empty keeps its default. Of two limits, the larger one applies.")
    permission = Permission.APPROVE
    form_class = ProcedureForm

    def save(self, form: Form) -> Procedure:
        fields = {name: value for name, value in form.cleaned_data.items() if name != "revision"}
        return add_procedure(by=self.user, replaces=self.record, **fields)


class ReviseProcedure(AddProcedure):
    title = _("Revise the procedure")
    introduction = _(
        "The revision applies to new trays. Dishes that are already recorded keep the old limits."
    )
    queryset = Procedure.objects.all()


class RetireProcedure(Action):
    permission = Permission.APPROVE
    queryset = Procedure.objects.all()
    success_message = _("This procedure is no longer in use.")

    def perform(self) -> Procedure:
        return retire_procedure(self.record, by=self.user)
