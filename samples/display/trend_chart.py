"""A customer's or a fuel's results over time."""

from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.html import escape
from django.utils.translation import gettext as _

from lab.models import Laboratory
from samples.display.units import HEADLINE_VALUES, as_reported, unit_label
from samples.models import Sample

LATEST = 500
SMALLEST_MARGIN = timedelta(days=5)  # a shorter axis would be ticked in hours
SYMBOLS = ("circle", "diamond")  # told apart without colour too


def trend_plot(samples: QuerySet[Sample]) -> dict[str, Any] | None:
    """The latest results that are neither provisional nor voided, by date of receipt. None without any."""
    columns = [f"result__{name}" for name in HEADLINE_VALUES]
    sound = samples.filter(result__provisional=False).exclude(status=Sample.Status.VOIDED)
    rows = list(sound.order_by("-id").values("id", "number", "fuel", "received_on", *columns)[:LATEST])
    unit = Laboratory.current().value_unit
    series = []
    for column, (label, *_path), symbol in zip(columns, HEADLINE_VALUES.values(), SYMBOLS, strict=True):
        points = [row for row in reversed(rows) if row[column] is not None]
        series.append(
            {
                "name": str(label),
                "mode": "markers",
                "marker": {"symbol": symbol, "size": 8},
                "x": [row["received_on"].isoformat() for row in points],
                "y": [float(as_reported(row[column], unit)) for row in points],
                "text": [escape(f"{row['number']} {row['fuel']}".strip()) for row in points],
                "customdata": [reverse("samples:sample", args=[row["id"]]) for row in points],
            }
        )
    if not any(line["x"] for line in series):
        return None
    days = [row["received_on"] for row in rows]
    margin = max((max(days) - min(days)) / 30, SMALLEST_MARGIN)
    period = [(min(days) - margin).isoformat(), (max(days) + margin).isoformat()]
    layout = {
        "xaxis": {
            "type": "date",
            "range": period,
            "tickformat": "%Y-%m-%d",
            "title": {"text": _("Date of receipt")},
        },
        "yaxis": {"title": {"text": unit_label()}},
        "showlegend": True,
    }
    return {"data": series, "layout": layout}
