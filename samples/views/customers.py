from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from lab.roles import Permission
from lab.views.base import Page
from lab.views.drafts import DraftPage
from lab.views.lists import ListPage
from samples.display.trend_chart import trend_plot
from samples.filters import CustomerFilters
from samples.forms.customers import CustomerForm
from samples.forms.samples import usual_values
from samples.models import Customer
from samples.selectors.worklist import latest_of, listed_samples
from samples.services.customers import add_customer, update_customer
from samples.tables import CustomerTable

LATEST_SAMPLES = 10


class CustomerList(ListPage):
    title = _("Customers")
    template_name = "samples/customer_list.html"
    queryset = Customer.objects.all()
    table_class = CustomerTable
    filterset_class = CustomerFilters
    empty_text = _("No customers yet. Add one to register its samples.")


class CustomerPage(Page):
    template_name = "samples/customer.html"
    queryset = Customer.objects.all()

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        latest = listed_samples().filter(customer=self.record).order_by("-id")[:LATEST_SAMPLES]
        return super().get_context_data(samples=latest, plot=trend_plot(self.record.samples.all()), **kwargs)


class UsualValues(Page):
    """What the form of a new sample fills in once its customer is chosen."""

    permission = Permission.RECORD
    queryset = Customer.objects.all()

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        last = latest_of(self.record.pk)
        text = _(
            "The fuel, the method and the sources of analyses follow %(sample)s, the customer's last one."
        )
        note = text % {"sample": last} if last else ""
        return JsonResponse({"values": usual_values(last) if last else {}, "note": note})


class AddCustomer(DraftPage):
    """With `?then=register`, it leads back to the form of a new sample."""

    title = _("Add a customer")
    template_name = "samples/customer_form.html"
    form_class = CustomerForm

    def save_once(self, form: CustomerForm) -> Customer | str:
        customer = add_customer(by=self.user, **form.cleaned_data)
        if self.request.GET.get("then") == "register":
            return reverse("samples:sample-add", query={"customer": customer.pk})
        return customer


class EditCustomer(AddCustomer):
    title = _("Edit the customer")
    queryset = Customer.objects.all()

    def save_once(self, form: CustomerForm) -> Customer:
        return update_customer(self.record, by=self.user, **form.cleaned_data)
