import re
from collections.abc import Iterator
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.utils.functional import cached_property
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Calibration
from lab.errors import Refused
from lab.roles import Permission
from lab.services import require
from lab.tabular import write_xlsx
from lab.views.base import FormPage
from qa.display.units import converted, with_unit
from qa.forms import ComparingForm, ReopenForm
from qa.selectors.impact import Impact, find_cause, impact_of
from qa.selectors.what_if import Move, touched_samples
from qa.services.reopening import reopen_touched

SAMPLES_PER_PAGE = 25
EXPORT_BATCH = 500


class ImpactPage(FormPage):
    template_name = "qa/impact.html"
    form_class = ReopenForm
    success_message = _("Reopened. Their reports stay valid until you amend or withdraw them.")

    @cached_property
    def record(self) -> Any:
        return find_cause(self.kwargs["kind"], self.kwargs["pk"])

    @cached_property
    def impact(self) -> Impact:
        return impact_of(self.record, since_good_check=bool(self.request.GET.get("since_good_check")))

    @cached_property
    def comparing(self) -> ComparingForm:
        return ComparingForm(self.request.GET, calibrations=self.impact.other_calibrations)

    @cached_property
    def under(self) -> Calibration | None:
        return self.comparing.cleaned_data["under"] if self.comparing.is_valid() else None

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        try:
            return super().dispatch(request, *args, **kwargs)
        except Refused as error:
            messages.error(request, str(error))
            return redirect(self.record)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        return self.export() if request.GET.get("export") == "xlsx" else super().get(request, *args, **kwargs)

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        require(self.user, Permission.APPROVE)  # anyone may look
        return super().post(request, *args, **kwargs)

    def get_title(self) -> str:
        return gettext("%(cause)s: affected results") % {"cause": self.record}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        paginator = Paginator(
            self.impact.samples.order_by("-id").values_list("id", flat=True), SAMPLES_PER_PAGE
        )
        paginator.count = self.impact.totals["samples"]
        page = paginator.get_page(self.request.GET.get("page"))
        return super().get_context_data(
            impact=self.impact,
            comparing=self.comparing,
            under=self.under,
            page=page,
            rows=touched_samples(self.impact, list(page), self.under),
            ticked=self.request.POST.getlist("samples"),
            **kwargs,
        )

    def save(self, form: ReopenForm) -> str:
        data = form.cleaned_data
        if data["recalculate"] and not self.under:
            raise ValidationError({"recalculate": gettext("First choose a calibration to compare with.")})
        under = self.under if data["recalculate"] else None
        reopen_touched(self.impact, by=self.user, samples=data["samples"], reason=data["reason"], under=under)
        return self.request.get_full_path()

    def export(self) -> FileResponse:
        figures = (_("Current value"), _("Uncertainty U"), _("Under the other calibration"), _("Shift"))
        headers = [
            *(_("Sample"), _("Status"), _("Customer"), _("Runs"), _("Report"), _("Value")),
            *map(with_unit, figures),
        ]
        sheet = write_xlsx({gettext("Samples"): (headers, self._export_rows())})
        return FileResponse(
            sheet, as_attachment=True, filename=re.sub("[/:]", "-", self.get_title()) + ".xlsx"
        )

    def _export_rows(self) -> Iterator[list[Any]]:
        ids = list(self.impact.samples.order_by("id").values_list("id", flat=True))
        for start in range(0, len(ids), EXPORT_BATCH):
            for row in touched_samples(self.impact, ids[start : start + EXPORT_BATCH], self.under):
                sample, runs = row.sample, ", ".join(str(run.number) for run in row.runs)
                about = [sample, sample.get_status_display(), sample.customer, runs, row.report]
                figures = [[move.label, *map(converted, _figures_j_g(move))] for move in row.values]
                yield from (about + cells for cells in figures or [[]])


def _figures_j_g(move: Move) -> tuple[float | None, ...]:
    return move.value_j_g, move.expanded_uncertainty_j_g, move.other_j_g, move.move_j_g
