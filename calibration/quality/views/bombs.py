"""The pages about one calorimeter and bomb, and the reminders."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb
from calibration.quality.history import exports
from calibration.quality.history.plots import plots_of
from calibration.quality.history.records import History, histories_of, history_in
from calibration.quality.history.tables import checks_table, log_table, series_table
from calibration.quality.models import Reminder
from calibration.quality.models.reminders import SUBJECTS
from calibration.quality.selectors.control_charts import charts_of
from calibration.quality.selectors.fitness import fitness_of
from calibration.quality.tables import ReminderTable
from calorimetry.control_charts import MEAN_LIMIT_J_G, SERIES_SD_PCT
from lab.errors import Refused
from lab.views.base import Page
from lab.views.lists import ListPage

SHOWN_ROWS = 50
EXPORTS = {"pdf": exports.as_pdf, "xlsx": exports.as_spreadsheet}


class Charts(Page):
    template_name = "quality/charts.html"
    queryset = Bomb.objects.select_related("calorimeter")

    def get_title(self) -> str:
        return _("Control charts of %(equipment)s") % {
            "equipment": f"{self.record.calorimeter} / {self.record}"
        }

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            fitness=fitness_of(self.record),
            charts=charts_of(self.record),
            mean_limit_j_g=MEAN_LIMIT_J_G,
            sd_limit_pct=SERIES_SD_PCT,
            **kwargs,
        )


class HistoryPage(Page):
    """With `?calorimeter=`, the bomb's time in one where it was before."""

    template_name = "quality/history.html"
    queryset = Bomb.objects.select_related("calorimeter")

    @cached_property
    def history(self) -> History:
        if found := history_in(self.record, self.request.GET.get("calorimeter")):
            return found
        raise Http404

    def get_title(self) -> str:
        return exports.title_of(self.history)

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        if not (export := EXPORTS.get(request.GET.get("export", ""))):
            return super().get(request, *args, **kwargs)
        try:
            return export(self.history)
        except Refused as error:
            messages.error(request, str(error))
            return redirect(request.path)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        tables = [table(self.history) for table in (series_table, log_table, checks_table)]
        latest = [
            [
                (record, list(zip(table.columns, table.texts(cells), strict=True)))
                for record, cells in reversed(table.rows[-SHOWN_ROWS:])
            ]
            for table in tables
        ]
        return super().get_context_data(
            bomb_history=self.history,
            others=[history for history in histories_of(self.record) if history != self.history],
            plots=plots_of(self.history),
            tables=zip(tables, latest, strict=True),
            **kwargs,
        )


class ReminderList(ListPage):
    title = _("Reminders")
    template_name = "quality/reminder_list.html"
    queryset = Reminder.objects.select_related(*SUBJECTS).order_by("-id")
    table_class = ReminderTable
    empty_text = _("No reminder has been raised yet.")
