"""The control charts of a calorimeter and bomb, and the tests of several checks together."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import groupby

from django.utils.translation import gettext as _

from calibration.display.plots import converted
from calibration.display.units import unit_of
from calibration.models import Bomb, EquipmentEvent
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.selectors.equipment_log import events_of
from calorimetry import control_charts
from calorimetry.control_charts import ACTION_SDS, RANGE_CHECKS, SERIES_CHECKS, WARNING_SDS, Series
from lab.display.charts import AMBER, BRAND, GREY, RED, Dot, Layer, Plot

Verdict = CheckRun.Verdict
SHOWN_CHECKS = 60
MARKERS = {Verdict.PASSED: (BRAND, "circle"), Verdict.WARNING: (AMBER, "diamond"), Verdict.FAILED: (RED, "x")}


@dataclass(frozen=True)
class Chart:
    """The latest checks of one kind, oldest first, and the bomb's recalibrations and changes of equipment."""

    checks: list[CheckRun]
    marks: list[tuple[datetime, str]] = field(default_factory=list)

    @property
    def title(self) -> str:
        last = self.checks[-1]
        if last.range_end_g:
            return _("Range check at 0.7 g") if last.range_end_g < 1 else _("Range check at 1.3 g")
        if last.is_benzoic_acid:
            return _("Benzoic acid")
        return _("Certified fuel %(lot)s, dry basis") % {"lot": last.reference_material}

    @property
    def needed(self) -> int | None:
        """How many checks the standard tests together. It has no such test for a certified fuel."""
        last = self.checks[-1]
        return RANGE_CHECKS if last.range_end_g else SERIES_CHECKS if last.is_benzoic_acid else None

    @property
    def series(self) -> Series | None:
        if not self.needed:
            return None
        points = [check.point for check in self.checks]
        return control_charts.series_of(control_charts.under_last_calibration(points, self.needed))

    @property
    def passes(self) -> bool | None:
        """None until there are enough checks under one calibration."""
        if not (series := self.series) or series.count != self.needed:
            return None
        return not series.biased and not (series.scattered and self.tests_scatter)

    @property
    def tests_scatter(self) -> bool:
        return self.needed == SERIES_CHECKS

    @property
    def plot(self) -> Plot:
        dots = [check_dot(check) for check in self.checks]
        layers = [
            Layer("", self._limit(0), GREY),
            Layer(_("Warning limits, 2 s"), self._limits(WARNING_SDS), AMBER, dash="dot"),
            Layer(_("Action limits, 3 s"), self._limits(ACTION_SDS), RED, dash="dash"),
            Layer("", dots, "#b9c3c8"),
            *verdict_layers(self.checks),
        ]
        unit, first = unit_of("deviation_j_g"), self.checks[0].fired_at
        marks = [(at, text) for at, text in self.marks if first and at >= first]
        return Plot(self.title, unit.heading(_("Deviation")), converted(layers, unit), marks=marks)

    def _limits(self, sds: int) -> list[Dot | None]:
        return [*self._limit(sds), None, *self._limit(-sds)]

    def _limit(self, sds: int) -> list[Dot]:
        """Each check keeps the limits that it was judged by. They reach a little past the first and last."""
        dots = [Dot(check_dot(check).x, sds * check.point.sd_j_g) for check in self.checks]
        first, last = self.checks[0].fired_at, self.checks[-1].fired_at
        assert first and last
        beyond = max((last - first) / 50, timedelta(minutes=30))
        return [Dot(first - beyond, dots[0].y), *dots, Dot(last + beyond, dots[-1].y)]


def charts_of(bomb: Bomb) -> list[Chart]:
    checks = CheckRun.objects.of_bomb(bomb).judged().select_related("reference_material").defer(*BULKY)
    by_chart = groupby(sorted(checks, key=lambda check: check.chart_key), lambda check: check.chart_key)
    marks = _marks(bomb)
    return [Chart(list(group)[-SHOWN_CHECKS:], marks) for _key, group in by_chart]


def _marks(bomb: Bomb) -> list[tuple[datetime, str]]:
    changes = events_of(bomb.calorimeter_id, bomb.pk).filter(kind__in=EquipmentEvent.CHANGES)
    accepted = bomb.calibrations.filter(calorimeter=bomb.calorimeter_id).exclude(accepted_for=[])
    starts = (each.starts_at for each in accepted.only("bomb", "last_run_at", "valid_from"))
    return sorted(
        [
            *((change.happened_at, change.get_kind_display()) for change in changes),
            *((at, _("Recalibration")) for at in starts if at),
        ]
    )


def check_dot(check: CheckRun) -> Dot:
    assert check.fired_at
    text = f"{check}, {check.reference_material}"
    return Dot(check.fired_at, check.point.deviation_j_g, text, check.get_absolute_url())


def verdict_layers(checks: Sequence[CheckRun]) -> list[Layer]:
    return [
        Layer(str(verdict.label), [check_dot(check) for check in checks if check.verdict == verdict], *marker)
        for verdict, marker in MARKERS.items()
    ]
