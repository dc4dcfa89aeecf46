"""The history's charts. Those against time share one period, with the changes of equipment marked on it."""

from datetime import datetime, timedelta
from itertools import pairwise

from django.utils import timezone
from django.utils.translation import gettext as _

from calibration.display.plots import converted
from calibration.display.units import unit_of
from calibration.models import Calibration
from calibration.quality.history.records import History, RunRow, SeriesRow
from calibration.quality.selectors.control_charts import MARKERS, verdict_layers
from lab.display.charts import AMBER, BRAND, GREY, RED, VIOLET, Dot, Layer, Plot

Status = Calibration.Status
SERIES_MARKERS = {
    Status.ACCEPTED: (BRAND, "circle"),
    Status.FAILED: (RED, "x"),
    Status.WITHDRAWN: (AMBER, "diamond"),
    Status.OPEN: (VIOLET, "square"),
}


def plots_of(history: History) -> list[Plot]:
    """Only those that have anything to show."""
    now = timezone.now()
    marks = [(event.happened_at, event.get_kind_display()) for event in history.events if event.is_change]
    checks = [check for check in history.checks if check.verdict in MARKERS]
    moments = [
        *(row.at for row in history.series),
        *(row.at for row in history.runs),
        *(check.fired_at for check in checks if check.fired_at),
        *(at for at, _text in marks),
    ]
    first = min(moments, default=now)
    margin = max((now - first) / 40, timedelta(days=1))
    period, capacity = (first - margin, now + margin), unit_of("heat_capacity_j_k")
    value, rise = unit_of("deviation_j_g"), unit_of("rise_k")

    def in_time(title: str, y_title: str, layers: list[Layer]) -> Plot:
        return Plot(title, y_title, layers, period=period, marks=marks)

    plots = [
        in_time(
            _("Effective heat capacity"),
            capacity.heading("ε"),
            converted(_capacities(history, now), capacity),
        ),
        in_time(_("Checks"), value.heading(_("Deviation")), converted(verdict_layers(checks), value)),
        in_time(_("Cooling constant"), _("G, 1/min"), _cooling(history)),
        Plot(
            _("Heat capacity against temperature rise"),
            capacity.heading("ε"),
            converted(_against_rise(history), capacity, rise),
            rise.heading("θ"),
        ),
    ]
    return [plot for plot in plots if plot.drawn]


def _capacities(history: History, now: datetime) -> list[Layer]:
    runs = [_dot(row, row.at, row.heat_capacity_j_k) for row in history.runs if row.counts]
    means = [
        Layer(
            _("%(status)s series: mean ± s") % {"status": status.label},
            [_mean(row) for row in history.series if row.calibration.status == status],
            *marker,
        )
        for status, marker in SERIES_MARKERS.items()
    ]
    limits = Layer(_("Shift limits"), _shift_limits(history.series, now), AMBER, dash="dash")
    return [limits, Layer(_("Runs"), runs, GREY, "circle-open", size=5), *means]


def _shift_limits(series: list[SeriesRow], now: datetime) -> list[Dot | None]:
    """Either side of each accepted mean, as far as the next, which should lie between them."""
    dots: list[Dot | None] = []
    for row, following in pairwise([*(row for row in series if row.was_accepted), None]):
        if row and row.heat_capacity_j_k:
            share = (following or row).shift_limit_pct / 100
            for limit in (row.heat_capacity_j_k * (1 - share), row.heat_capacity_j_k * (1 + share)):
                dots += [Dot(row.at, limit), Dot(following.at if following else now, limit), None]
    return dots


def _cooling(history: History) -> list[Layer]:
    checks = [
        Dot(check.fired_at, check.cooling_constant_per_min, str(check), check.get_absolute_url())
        for check in history.checks
        if check.fired_at and check.cooling_constant_per_min is not None and not check.discarded
    ]
    runs = [_dot(row, row.at, row.cooling_constant_per_min) for row in history.runs if row.counts]
    return [
        Layer(_("Calibration runs"), runs, BRAND, "circle", size=6),
        Layer(_("Checks"), checks, AMBER, "diamond", size=7),
    ]


def _against_rise(history: History) -> list[Layer]:
    accepted = [row.calibration.pk for row in history.series if row.calibration.status == Status.ACCEPTED]
    groups: list[list[Dot | None]] = [[], [], []]
    for row in history.runs:
        if row.counts and row.rise_k:
            series = row.run.calibration_id
            group = 2 if series not in accepted else 0 if series == accepted[-1] else 1
            groups[group].append(_dot(row, row.rise_k, row.heat_capacity_j_k))
    return [
        Layer(_("Latest accepted series"), groups[0], BRAND, "circle"),
        Layer(_("Earlier accepted series"), groups[1], GREY, "circle-open", size=7),
        Layer(_("Other series"), groups[2], RED, "x", size=7),
    ]


def _dot(row: RunRow, x: float | datetime, y: float | None) -> Dot | None:
    return None if y is None else Dot(x, y, str(row.run), row.run.get_absolute_url())


def _mean(row: SeriesRow) -> Dot | None:
    if row.heat_capacity_j_k is None:
        return None
    series = row.calibration
    return Dot(row.at, row.heat_capacity_j_k, str(series), series.get_absolute_url(), row.sd_j_k)
