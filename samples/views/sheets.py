from typing import Any

from django.http import Http404
from django.utils.translation import gettext as _

from calorimetry import BASES, VALUE_KINDS
from lab.views.base import Page
from lab.views.sheets import SheetPage
from samples.display.value_tables import budget_chart
from samples.models import Sample


class SampleSheet(SheetPage):
    queryset = Sample.objects.select_related("result")

    def get_output(self) -> dict[str, Any]:
        return self.record.result.sheet() if self.record.result else {}


class Uncertainty(Page):
    """The budget of one value, chosen by `kind` and `basis`."""

    template_name = "samples/uncertainty.html"
    queryset = Sample.objects.select_related("result").defer("result__case", "result__steps")

    def get_title(self) -> str:
        return _("Uncertainty of %(sample)s") % {"sample": self.record}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        values = self.record.result.output.get("values", {}) if self.record.result else {}
        kind, basis = self.request.GET.get("kind", "gross_v"), self.request.GET.get("basis", "analysis")
        if kind not in VALUE_KINDS or basis not in BASES:
            raise Http404
        value = values.get(kind, {}).get(basis)
        return super().get_context_data(
            kind=kind,
            basis=basis,
            kinds=VALUE_KINDS,
            bases=BASES,
            value=value,
            plot=value and budget_chart(value["budget"]),
            **kwargs,
        )
