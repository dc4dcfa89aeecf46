"""The history's tables, oldest first. The page, the PDF and the spreadsheet lay out the same ones."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from calibration.display.units import unit_of
from calibration.quality.history.records import History
from lab.display.numbers import format_number
from lab.models import Record


@dataclass(frozen=True)
class Column:
    header: str
    places: int | None = None  # set for a figure
    wraps: bool = False
    key: str = ""  # of a figure that is shown in the laboratory's unit

    def text(self, value: Any) -> str:
        if value is None:
            return "—"
        if isinstance(value, datetime):
            return date_format(timezone.localtime(value), "DATETIME_FORMAT")
        if isinstance(value, date):
            return date_format(value)
        return str(value) if self.places is None else format_number(value, self.places)


@dataclass(frozen=True)
class Table:
    """Each row is a record, and its cells."""

    title: str
    columns: list[Column]
    rows: Sequence[tuple[Record, list[Any]]]

    def texts(self, cells: list[Any]) -> list[str]:
        return [column.text(cell) for column, cell in zip(self.columns, cells, strict=True)]


def _in_unit(label: str, key: str, places: int) -> Column:
    unit = unit_of(key)
    return Column(unit.heading(label), unit.places(places), key=key)


def _table(title: str, columns: list[Column], rows: Sequence[tuple[Record, list[Any]]]) -> Table:
    """From cells in the standard units."""
    units = {place: unit_of(column.key) for place, column in enumerate(columns) if column.key}
    for _record, cells in rows:
        for place, unit in units.items():
            cells[place] = unit.of(cells[place])
    return Table(title, columns, rows)


def tables_of(history: History) -> list[Table]:
    return [series_table(history), log_table(history), checks_table(history), runs_table(history)]


def series_table(history: History) -> Table:
    columns = [
        *map(Column, (_("Series"), _("Status"), _("Valid from"), _("Due on"))),
        *(
            _in_unit("ε", "heat_capacity_j_k", 1),
            Column(_("s, %"), 3),
            Column(_("Runs"), 0),
            Column(_("Shift, %"), 3),
        ),
        *(Column(header, wraps=True) for header in (_("Lot"), _("Accepted by"), _("Cause or reason"))),
    ]
    rows = [
        (
            series := row.calibration,
            [
                *(series.pk, series.get_status_display(), series.valid_from, series.due_on),
                *(row.heat_capacity_j_k, row.sd_pct, row.run_count, row.shift_pct),
                *(series.reference_material, row.accepted_by, row.note),
            ],
        )
        for row in history.series
    ]
    return _table(_("Calibrations"), columns, rows)


def log_table(history: History) -> Table:
    columns = [
        *map(Column, (_("When"), _("What"), _("Equipment"), _("Outcome"))),
        Column(_("Firings"), 0),
        *(Column(header, wraps=True) for header in (_("Recorded by"), _("Notes"))),
    ]
    rows = [
        (
            event,
            [
                *(
                    event.happened_at,
                    event.get_kind_display(),
                    _("Bomb") if event.bomb_id else _("Calorimeter"),
                ),
                None if event.is_change else _("Passed") if event.passed else _("Failed"),
                *(event.firing_count, event.recorded_by, event.notes),
            ],
        )
        for event in history.events
    ]
    return _table(_("Repairs and inspections"), columns, rows)


def checks_table(history: History) -> Table:
    columns = [
        *(Column(_("Check")), Column(_("Fired")), Column(_("Lot"), wraps=True)),
        Column(_("Mass, g"), 4),
        *(_in_unit(label, "found_j_g", 1) for label in (_("Found"), _("Deviation"), "s")),
        *(Column(_("Verdict")), Column(_("Back in service")), Column(_("Cause or reason"), wraps=True)),
    ]
    rows = [
        (
            check,
            [
                *(check.pk, check.fired_at, check.reference_material),
                *(check.pellet_g, check.found_j_g, check.deviation_j_g, check.sd_j_g),
                check.get_verdict_display(),
                check.lockout.ended_at if check.failed and check.lockout else None,
                check.discarded or (check.lockout.cause if check.lockout else ""),
            ],
        )
        for check in history.checks
    ]
    return _table(_("Checks"), columns, rows)


def runs_table(history: History) -> Table:
    columns = [
        *map(Column, (_("Series"), _("Run"), _("Fired"))),
        *(_in_unit("θ", "rise_k", 4), _in_unit("ε", "heat_capacity_j_k", 1), Column(_("G, 1/min"), 5)),
        Column(_("Excluded because"), wraps=True),
    ]
    rows = [
        (
            row.run,
            [
                *(row.run.calibration_id, row.run.number, row.at),
                *(row.rise_k, row.heat_capacity_j_k, row.cooling_constant_per_min, row.run.discarded),
            ],
        )
        for row in history.runs
    ]
    return _table(_("Calibration runs"), columns, rows)
