"""From a logger's file to a trace, and from a trace to its chart."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from calibration.models import Trace
from lab.models import StoredFile
from lab.tabular import Hints, read_trace

DRAWN_READINGS = 4000
PERIOD_TINTS = ("#f5f7f8", "#e3f0f2", "#f5f7f8")

Reading = Sequence[float]


def read_original(original: StoredFile, hints: Hints) -> tuple[Trace, float | None]:
    """An unsaved trace, and the minute of firing if the file states it. Raises `UnreadableFile`."""
    found = read_trace(bytes(original.content), original.name, hints)
    return Trace(readings=found.readings, file=original), found.fired_min


def thinned(readings: Sequence[Reading]) -> list[Reading]:
    """Few enough to draw. The lowest and highest of each stretch stay, so that a spike still shows."""
    if len(readings) <= DRAWN_READINGS:
        return list(readings)
    stretch = 2 * len(readings) // DRAWN_READINGS + 1
    kept = {0, len(readings) - 1}
    for start in range(0, len(readings), stretch):
        indexes = range(start, min(start + stretch, len(readings)))
        kept |= {extreme(indexes, key=lambda index: readings[index][1]) for extreme in (min, max)}
    return [readings[index] for index in sorted(kept)]


def trace_plot(readings: Sequence[Reading], figures: Mapping[str, Any] | None, unit: str) -> dict[str, Any]:
    """`figures` is a run's `trace` in the output; without it only the readings are drawn."""
    minutes, degrees = zip(*thinned(readings), strict=True)
    marker = {"size": 6 if len(minutes) < 200 else 3}
    data = [{"name": _("Readings"), "x": minutes, "y": degrees, "mode": "markers", "marker": marker}]
    layout = {
        "xaxis": {"title": {"text": _("Time, min")}},
        "yaxis": {"title": {"text": _("Temperature, %(unit)s") % {"unit": unit}}},
        "hovermode": "x",
        "showlegend": True,
        "height": 400,
    }
    if figures:
        data += _fitted_lines(figures) + _outliers(figures)
        layout["shapes"] = _periods(figures, minutes[0], minutes[-1])
        layout["meta"] = [figures["fired_min"], figures["main_end_min"]]  # for trace.js
    return {"data": data, "layout": layout}


def _fitted_lines(figures: Mapping[str, Any]) -> list[dict[str, Any]]:
    names = {"fore": _("Line of the fore period"), "after": _("Line of the after period")}
    return [
        {
            "name": name,
            "x": [line["start_min"], line["end_min"]],
            "y": [line["start_c"], line["end_c"]],
            "mode": "lines",
            "hoverinfo": "skip",
        }
        for period, name in names.items()
        if (line := figures[period])
    ]


def _outliers(figures: Mapping[str, Any]) -> list[dict[str, Any]]:
    if not (outliers := figures["outliers"]):
        return []
    return [
        {
            "name": _("Doubtful readings"),
            "x": [outlier["time_min"] for outlier in outliers],
            "y": [outlier["temperature_c"] for outlier in outliers],
            "mode": "markers",
            "marker": {"symbol": "circle-open", "size": 14, "color": "#a3283a", "line": {"width": 2}},
        }
    ]


def _periods(figures: Mapping[str, Any], first_min: float, last_min: float) -> list[dict[str, Any]]:
    fore, after = figures["fore"], figures["after"]
    edges = [
        fore["start_min"] if fore else first_min,
        figures["fired_min"],
        figures["main_end_min"],
        after["end_min"] if after else last_min,
    ]
    names = (_("Fore period"), _("Main period"), _("After period"))
    band = {"type": "rect", "yref": "paper", "y0": 0, "y1": 1, "layer": "below", "line": {"width": 0}}
    return [
        band | {"x0": start, "x1": end, "fillcolor": tint, "label": {"text": name if end > start else ""}}
        for start, end, name, tint in zip(edges, edges[1:], names, PERIOD_TINTS, strict=False)
    ]
