from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.roles import Permission
from lab.views.base import FormPage, Page
from reports.display.document.conformity import limits_text
from reports.forms import SpecificationForm
from reports.models import Specification
from reports.services.specifications import add_specification, update_specification
from samples.models import Customer


class SpecificationList(Page):
    title = _("Specifications")
    template_name = "reports/specification_list.html"
    queryset = Customer.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        rows = [
            (each, limits_text(each.minimum, each.maximum, each.get_unit_display()))
            for each in self.record.specifications.order_by("-is_active", "id")
        ]
        return super().get_context_data(rows=rows, **kwargs)


class AddSpecification(FormPage):
    title = _("Add a specification")
    permission = Permission.APPROVE
    queryset: Any = Customer.objects.all()
    form_class = SpecificationForm
    introduction = _(
        "Simple acceptance compares the reported value with the limits. With guarded acceptance, the value "
        "must be inside them by at least its expanded uncertainty. "
        "Agree the rule with the customer."
    )

    def save(self, form: SpecificationForm) -> Specification:
        return add_specification(by=self.user, customer=self.record, **form.cleaned_data)


class EditSpecification(AddSpecification):
    title = _("Edit the specification")
    queryset = Specification.objects.all()

    def save(self, form: SpecificationForm) -> Specification:
        return update_specification(self.record, by=self.user, **form.cleaned_data)
