"""The range chart: the difference between the first two runs of each approved sample."""

from dataclasses import dataclass
from statistics import fmean

from django.urls import reverse
from django.utils.translation import gettext as _

from calorimetry import DEFAULT_METHOD
from calorimetry.control_charts import RangeLimits, range_limits
from calorimetry.findings import exceeds
from calorimetry.standards.limits import repeatability_at
from lab.display.charts import AMBER, BRAND, GREY, RED, VIOLET, Dot, Layer, Plot
from lab.methods import LabMethod
from qa.display.units import converted, with_unit
from samples.models import Sample
from samples.models.samples import REVIEWED

SHOWN_SAMPLES = 100


@dataclass(frozen=True)
class Duplicates:
    sample: int
    number: str
    range_j_g: float


@dataclass(frozen=True)
class RangeChart:
    points: list[Duplicates]
    repeatability_j_g: float | None
    limits: RangeLimits | None

    def limits_passed(self, point: Duplicates) -> int:
        """0 within the warning limit, 1 beyond it, 2 beyond the action limit."""
        limits = (self.limits.warning_j_g, self.limits.action_j_g) if self.limits else ()
        return sum(exceeds(point.range_j_g, limit) for limit in limits)

    @property
    def outliers(self) -> list[tuple[Duplicates, int]]:
        return [(point, passed) for point in reversed(self.points) if (passed := self.limits_passed(point))]

    @property
    def plot(self) -> Plot:
        lines = [(_("Repeatability limit r"), self.repeatability_j_g, VIOLET, "solid")]
        if self.limits:
            lines += [
                (_("Mean range"), self.limits.centre_j_g, GREY, "solid"),
                (_("Warning limit"), self.limits.warning_j_g, AMBER, "dot"),
                (_("Action limit"), self.limits.action_j_g, RED, "dash"),
            ]
        layers = [
            Layer(name, [Dot(x, converted(level)) for x in (0, len(self.points) + 1)], colour, dash=dash)
            for name, level, colour, dash in lines
            if level
        ]
        markers = [
            (_("In control"), BRAND, "circle"),
            (_("Beyond the warning limit"), AMBER, "diamond"),
            (_("Beyond the action limit"), RED, "x"),
        ]
        for passed, (name, colour, symbol) in enumerate(markers):
            dots = [
                Dot(
                    place,
                    converted(point.range_j_g),
                    point.number,
                    reverse("samples:sample", args=[point.sample]),
                )
                for place, point in enumerate(self.points, 1)
                if self.limits_passed(point) == passed
            ]
            layers.append(Layer(name, dots, colour, symbol, size=8))
        return Plot(
            _("Range chart of duplicates"),
            with_unit(_("Difference between duplicates")),
            layers,
            _("Samples, oldest first"),
        )


def range_chart(method: LabMethod) -> RangeChart:
    reviewed = Sample.objects.filter(method=method.key, status__in=REVIEWED).order_by("-id")
    latest = reviewed.values_list("pk", "number", "result__duplicates_j_g")[:SHOWN_SAMPLES]
    rows = [(pk, number, values) for pk, number, values in reversed(list(latest)) if values]
    if not rows:
        return RangeChart([], None, None)
    points = [Duplicates(pk, number, abs(first - second)) for pk, number, (first, second) in rows]
    repeatability_j_g = repeatability_at(method.rules.limits, fmean(fmean(row[2]) for row in rows))
    return RangeChart(
        points, repeatability_j_g, range_limits([p.range_j_g for p in points], repeatability_j_g)
    )


def latest_method() -> str:
    """The method of the newest sample."""
    return Sample.objects.order_by("-id").values_list("method", flat=True).first() or DEFAULT_METHOD
