"""From a logger's file to a trace, and from a trace to its chart."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from calibration.models import Trace
from lab.display.charts import AMBER, RED, VIOLET, Band, Dot, Layer, Plot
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
    dots = [Dot(minute, degrees) for minute, degrees in thinned(readings)]
    layers = [Layer(_("Readings"), dots, symbol="circle", size=6 if len(dots) < 200 else 3)]
    plot = Plot("", _("Temperature, %(unit)s") % {"unit": unit}, layers, _("Time, min"), height=400)
    if figures:
        plot = replace(
            plot,
            layers=[*layers, *_fitted_lines(figures), _outliers(figures)],
            bands=_periods(figures, readings[0][0], readings[-1][0]),
            meta=[figures["fired_min"], figures["main_end_min"]],  # for trace.js
        )
    figure = plot.for_plotly()
    figure["layout"]["hovermode"] = "x"  # a click at any height picks a minute
    return figure


def _fitted_lines(figures: Mapping[str, Any]) -> list[Layer]:
    styles = {"fore": (_("Line of the fore period"), AMBER), "after": (_("Line of the after period"), VIOLET)}
    return [
        Layer(name, [Dot(line["start_min"], line["start_c"]), Dot(line["end_min"], line["end_c"])], colour)
        for period, (name, colour) in styles.items()
        if (line := figures[period])
    ]


def _outliers(figures: Mapping[str, Any]) -> Layer:
    dots = [Dot(outlier["time_min"], outlier["temperature_c"]) for outlier in figures["outliers"]]
    return Layer(_("Doubtful readings"), dots, RED, "circle-open", size=14)


def _periods(figures: Mapping[str, Any], first_min: float, last_min: float) -> list[Band]:
    fore, after = figures["fore"], figures["after"]
    edges = [
        fore["start_min"] if fore else first_min,
        figures["fired_min"],
        figures["main_end_min"],
        after["end_min"] if after else last_min,
    ]
    names = (_("Fore period"), _("Main period"), _("After period"))
    return [Band(*band) for band in zip(edges, edges[1:], names, PERIOD_TINTS, strict=False)]
