"""A customer's or a fuel's results over time."""

from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from lab.display.charts import AMBER, BRAND, Dot, Layer, Plot
from lab.models import Laboratory
from samples.display.units import HEADLINE_VALUES, as_reported, unit_label
from samples.models import Sample
from samples.selectors.worklist import OWN_ROUNDING

LATEST = 500
SMALLEST_MARGIN = timedelta(days=5)  # a shorter axis would be ticked in hours
LOOKS = ((BRAND, "circle"), (AMBER, "diamond"))  # told apart without colour too


def trend_plot(samples: QuerySet[Sample]) -> dict[str, Any] | None:
    """The latest results that are neither provisional nor voided, by date of receipt. None without any."""
    columns = [f"result__{name}" for name in HEADLINE_VALUES]
    sound = samples.filter(result__provisional=False).exclude(status=Sample.Status.VOIDED)
    latest = sound.order_by("-id").annotate(rounding=OWN_ROUNDING)
    rows = list(latest.values("id", "number", "fuel", "received_on", "rounding", *columns)[:LATEST])
    unit = Laboratory.current().value_unit
    layers = [
        Layer(
            str(label), [_dot(row, column, unit) for row in reversed(rows) if row[column] is not None], *look
        )
        for column, (label, *_path), look in zip(columns, HEADLINE_VALUES.values(), LOOKS, strict=True)
    ]
    if not any(layer.dots for layer in layers):
        return None
    days = [row["received_on"] for row in rows]
    margin = max((max(days) - min(days)) / 30, SMALLEST_MARGIN)
    period = (min(days) - margin, max(days) + margin)
    return Plot("", unit_label(), layers, x_title=_("Date of receipt"), period=period).for_plotly()


def _dot(row: dict[str, Any], column: str, unit: str) -> Dot:
    name, url = f"{row['number']} {row['fuel']}".strip(), reverse("samples:sample", args=[row["id"]])
    return Dot(row["received_on"], float(as_reported(row[column], unit, row["rounding"])), name, url)
