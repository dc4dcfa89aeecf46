from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.methods import get_method
from lab.models import Laboratory
from lab.views.base import Page
from qa.forms import MethodForm
from qa.selectors.dashboard import dashboard
from qa.selectors.duplicates import latest_method, range_chart


class DashboardPage(Page):
    title = _("QA dashboard")
    template_name = "qa/dashboard.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        desk, today = dashboard(), Laboratory.current().today()
        due = [(duty, duty.sentence(today)) for duty in desk.due]
        return super().get_context_data(desk=desk, due=due, **kwargs)


class DuplicatesPage(Page):
    title = _("Range chart of duplicates")
    template_name = "qa/duplicates.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        form = MethodForm({"method": self.request.GET.get("method") or latest_method()})
        ranges = range_chart(get_method(form.cleaned_data["method"])) if form.is_valid() else None
        return super().get_context_data(form=form, ranges=ranges, **kwargs)
