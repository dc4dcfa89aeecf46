"""A chart, described once: plotly draws it on a page, and Typst in a PDF."""

import html
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Any

from django.utils import timezone
from django.utils.formats import date_format

from lab.display.numbers import format_number

BRAND, AMBER, RED, GREY, VIOLET = "#14606e", "#b45f06", "#a3283a", "#75828a", "#5b4b9e"
TICKS = 6
MARGIN = 0.04
_FULL_HEIGHT = {"yref": "paper", "y0": 0, "y1": 1}

X = float | date | datetime


@dataclass(frozen=True)
class Dot:
    x: X
    y: float
    text: str = ""
    url: str = ""
    error: float | None = None


@dataclass(frozen=True)
class Layer:
    """Dots with a `symbol`, or else a line, which None breaks. States differ in shape as well as colour."""

    name: str
    dots: Sequence[Dot | None]
    colour: str = BRAND
    symbol: str = ""  # circle, circle-open, diamond, square or x
    dash: str = "solid"  # or dash, or dot
    size: int = 9


@dataclass(frozen=True)
class Band:
    """A shaded stretch of the x axis."""

    start: float
    end: float
    name: str
    colour: str


@dataclass(frozen=True)
class Bars:
    """Horizontal bars, the first on top. Each is a label, its length, and the text shown on hovering."""

    x_title: str
    bars: Sequence[tuple[str, float, str]]

    def for_plotly(self) -> dict[str, Any]:
        trace = {
            "type": "bar",
            "orientation": "h",
            "y": [_text(label) for label, _length, _hover in self.bars],
            "x": [length for _label, length, _hover in self.bars],
            "hovertext": [_text(text) for _label, _length, text in self.bars],
            "hoverinfo": "text",
        }
        layout = {
            "height": 90 + 28 * len(self.bars),
            "xaxis": {"title": {"text": self.x_title}},
            "yaxis": {"autorange": "reversed", "ticksuffix": " "},
        }
        return {"data": [trace], "layout": layout}


@dataclass(frozen=True)
class Plot:
    """`marks` are upright lines with a label. `bands`, `height` and `meta` apply only on a page."""

    title: str
    y_title: str
    layers: list[Layer]
    x_title: str = ""
    period: tuple[date, date] | None = None
    marks: list[tuple[datetime, str]] = field(default_factory=list)
    bands: Sequence[Band] = ()
    height: int | None = None  # in pixels
    meta: Any = None  # for the page's script, as `layout.meta`

    @property
    def drawn(self) -> list[Layer]:
        return [layer for layer in self.layers if any(layer.dots)]

    def for_plotly(self) -> dict[str, Any]:
        x_axis: dict[str, Any] = {"title": {"text": self.x_title}}
        if self.period:
            x_axis |= {"type": "date", "range": [_plain(end) for end in self.period]}
        layout = {
            "xaxis": x_axis,
            "yaxis": {"title": {"text": self.y_title}},
            # Charts over the same period line up, and plotly need not draw again to make room for labels.
            "margin": {"l": 84, "r": 40, "t": 44, "b": 48},
            "shapes": [*map(_band, self.bands), *(_mark(at) for at, _label in self.marks)],
            "annotations": [_mark_label(*mark, at_top=n % 2 == 0) for n, mark in enumerate(self.marks)],
            "showlegend": any(layer.name for layer in self.drawn),
        }
        optional = {"height": self.height, "meta": self.meta}
        layout |= {key: value for key, value in optional.items() if value is not None}
        return {"data": [_trace(layer) for layer in self.drawn], "layout": layout}

    def for_print(self) -> dict[str, Any]:
        """Every position as a fraction of the frame."""
        dots = [dot for layer in self.drawn for dot in layer.dots if dot]
        across = _Scale.over([_number(x) for x in self.period or [dot.x for dot in dots]])
        up = _Scale.over([dot.y + side * (dot.error or 0) for dot in dots for side in (-1, 1)])
        return {
            "title": self.title,
            "x_title": self.x_title,
            "y_title": self.y_title,
            "x_ticks": _day_ticks(across, *self.period) if self.period else across.ticks(),
            "y_ticks": up.ticks(),
            "marks": [(across.share(_number(at)), text) for at, text in self.marks],
            "layers": [
                vars(layer)
                | {
                    "dots": [
                        dot and (across.share(_number(dot.x)), up.share(dot.y), (dot.error or 0) / up.span)
                        for dot in layer.dots
                    ]
                }
                for layer in self.drawn
            ],
        }


@dataclass(frozen=True)
class _Scale:
    low: float
    span: float

    @classmethod
    def over(cls, values: Sequence[float]) -> "_Scale":
        low, high = min(values), max(values)
        margin = (high - low) * MARGIN or abs(high) / 100 or 1
        return cls(low - margin, high - low + 2 * margin)

    def share(self, value: float) -> float:
        return (value - self.low) / self.span

    def ticks(self) -> list[tuple[float, str]]:
        power = 10.0 ** math.floor(math.log10(self.span / TICKS))
        step = next(power * factor for factor in (1, 2, 5, 10) if self.span / (power * factor) <= TICKS + 1)
        places = max(0, -math.floor(math.log10(step) + 1e-9))
        counts = range(math.ceil(self.low / step), math.floor((self.low + self.span) / step) + 1)
        return [(self.share(count * step), format_number(count * step, places)) for count in counts]


def _day_ticks(scale: _Scale, first: date, last: date) -> list[tuple[float, str]]:
    day_one = date(first.year, first.month, first.day)
    days = [day_one + timedelta(count) for count in range(1, (last - first).days + 1)]
    starts = [day for day in days if day.day == 1]
    days = starts if len(starts) > 2 else days
    return [
        (scale.share(_number(day)), date_format(day)) for day in days[:: math.ceil(len(days) / TICKS) or 1]
    ]


def _trace(layer: Layer) -> dict[str, Any]:
    dots = layer.dots
    trace: dict[str, Any] = {
        "name": _text(layer.name),
        "x": [dot and _plain(dot.x) for dot in dots],
        "y": [dot and dot.y for dot in dots],
    }
    if not layer.symbol:
        line = {"color": layer.colour, "dash": layer.dash, "width": 1.25}
        return trace | {"mode": "lines", "line": line, "hoverinfo": "skip", "showlegend": bool(layer.name)}
    trace |= {
        "mode": "markers",
        "marker": {"color": layer.colour, "symbol": layer.symbol, "size": layer.size},
        "hovertemplate": "%{x}<br>%{y:.6~r}<extra></extra>",
    }
    if any(dot and dot.text for dot in dots):
        trace["text"] = [_text(dot.text) if dot else "" for dot in dots]
        trace["hovertemplate"] = "%{text}<br>" + trace["hovertemplate"]
    if any(dot and dot.url for dot in dots):
        trace["customdata"] = [dot and dot.url for dot in dots]
    if any(dot and dot.error for dot in dots):
        trace["error_y"] = {
            "array": [dot and dot.error for dot in dots],
            "color": layer.colour,
            "thickness": 1,
        }
    return trace


def _band(band: Band) -> dict[str, Any]:
    return {
        **_FULL_HEIGHT,
        "type": "rect",
        "x0": band.start,
        "x1": band.end,
        "layer": "below",
        "line": {"width": 0},
        "fillcolor": band.colour,
        "label": {"text": _text(band.name) if band.end > band.start else ""},
    }


def _mark(at: datetime) -> dict[str, Any]:
    line = {"color": VIOLET, "width": 1, "dash": "dot"}
    return {**_FULL_HEIGHT, "type": "line", "x0": _plain(at), "x1": _plain(at), "line": line}


def _mark_label(at: datetime, text: str, *, at_top: bool) -> dict[str, Any]:
    """Labels take the top and the bottom in turn: a recalibration often follows a repair within days."""
    return {
        "text": _text(text),
        "x": _plain(at),
        "xanchor": "right" if at_top else "left",
        "yref": "paper",
        "y": 1 if at_top else 0,
        "yanchor": "top" if at_top else "bottom",
        "textangle": -90,
        "showarrow": False,
        "bgcolor": "rgba(255, 255, 255, 0.8)",
        "font": {"size": 11, "color": VIOLET},
    }


def _text(text: str) -> str:
    """Plotly reads a few HTML tags, and a user's text must not become one."""
    return html.escape(str(text), quote=False)


def _plain(x: X) -> float | str:
    """Plotly knows no time zones, so it gets the laboratory's clock."""
    if isinstance(x, datetime):
        return timezone.make_naive(x).isoformat(" ", "seconds")
    return x.isoformat() if isinstance(x, date) else x


def _number(x: X) -> float:
    if isinstance(x, date) and not isinstance(x, datetime):
        x = datetime.combine(x, time.min, timezone.get_current_timezone())
    return x.timestamp() if isinstance(x, datetime) else x
