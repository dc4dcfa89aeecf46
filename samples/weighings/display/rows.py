"""Dishes as the rows of a table, grouped by sample and quantity."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calibration.balances.print_lines import origin_of
from calorimetry.weighings import rules
from calorimetry.weighings.constant_mass import STAGES, WITHOUT_RESULT
from calorimetry.weighings.quantities import QUANTITY_LABELS
from samples.models import Sample
from samples.weighings.models import Weighing
from samples.weighings.selectors.figures import Figures

TONES = {"done": "good", "changing": "warn", "heated_once": "info"}
# A row's state, or its group's, already says these.
SAID_BY_STATE = {
    rule.code
    for rule in (
        rules.UNFINISHED,
        rules.HEATED_ONCE,
        rules.STILL_CHANGING,
        rules.DISH_MISSING,
        rules.DISAGREE,
    )
}


@dataclass(frozen=True)
class Row:
    weighing: Weighing
    figures: dict[str, Any]
    findings: list[dict[str, Any]]

    @property
    def state(self) -> str:
        return pgettext("dish", "Discarded") if self.weighing.discarded else _(STAGES[self.weighing.stage])

    @property
    def tone(self) -> str:
        return "bad" if self.weighing.discarded else TONES.get(self.weighing.stage, "neutral")

    @property
    def origin(self) -> str:
        """How its masses were entered."""
        lines = [self.weighing.print_lines.get(key, "") for key in self.weighing.masses]
        if any(lines) and not all(lines):
            return _("partly typed")
        return _("imported") if self.weighing.source_file_id else origin_of(lines[0] if lines else "")

    @property
    def is_open(self) -> bool:
        return self.weighing.sample.is_open and not self.weighing.discarded


@dataclass(frozen=True)
class Group:
    """The dishes of one sample for one quantity."""

    sample: Sample
    quantity: str
    rows: list[Row]
    result: dict[str, Any] | None
    findings: list[dict[str, Any]]
    unfinished: int  # its dishes, on any tray, whose mass may still change
    without_result: int

    @property
    def label(self) -> str:
        return _(QUANTITY_LABELS[self.quantity])

    @property
    def needs_a_dish(self) -> bool:
        """Dishes that are still drying may yet agree."""
        if not self.result:
            return not self.unfinished and all(row.weighing.discarded for row in self.rows)
        if self.result["verdict"] == "disagree":
            return not self.unfinished
        return bool(self.result["dishes_needed"] > self.without_result)


def row_of(weighing: Weighing, figures: Figures) -> Row:
    return Row(weighing, figures.of(weighing), _unsaid(figures.findings_at(weighing.where)))


def group_of(
    sample: Sample, quantity: str, weighings: Sequence[Weighing], figures: Figures, tray_id: int | None = None
) -> Group:
    """`weighings` are all of the sample's. With `tray_id`, only that tray's get a row."""
    own = [weighing for weighing in weighings if weighing.quantity == quantity]
    stages = [weighing.stage for weighing in own if not weighing.discarded]
    return Group(
        sample,
        quantity,
        [row_of(weighing, figures) for weighing in own if tray_id in (None, weighing.tray_id)],
        figures.determinations.get(quantity),
        _unsaid(figures.findings_at(f"determinations.{quantity}")),
        sum(stage not in ("done", "heated_once") for stage in stages),
        sum(stage in WITHOUT_RESULT for stage in stages),
    )


def groups_of(sample: Sample, weighings: Sequence[Weighing], figures: Figures) -> list[Group]:
    groups = (group_of(sample, quantity, weighings, figures) for quantity in QUANTITY_LABELS)
    return [group for group in groups if group.rows or group.result]


def _unsaid(findings: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    return [finding for finding in findings if finding["code"] not in SAID_BY_STATE]
