"""The records of a calorimeter and bomb, as rows. Fuel runs are only counted."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Any

from django.db.models import Q

from calibration.models import Acceptance, Bomb, Calibration, CalibrationRun, Calorimeter, EquipmentEvent
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.selectors.equipment_log import events_of, firing_count
from lab.methods import current_methods


@dataclass(frozen=True)
class SeriesRow:
    calibration: Calibration
    at: datetime
    heat_capacity_j_k: float | None
    sd_j_k: float | None
    run_count: int | None
    shift_pct: float | None
    shift_limit_pct: float
    accepted_by: str

    @property
    def sd_pct(self) -> float | None:
        return (
            100 * self.sd_j_k / self.heat_capacity_j_k
            if self.sd_j_k is not None and self.heat_capacity_j_k
            else None
        )

    @property
    def was_accepted(self) -> bool:
        return bool(self.calibration.accepted_for)

    @property
    def note(self) -> str:
        return " ".join(filter(None, [self.calibration.shift_cause, self.calibration.closed_because]))


@dataclass(frozen=True)
class RunRow:
    """A calibration run."""

    run: CalibrationRun
    at: datetime
    counts: bool
    rise_k: float | None
    heat_capacity_j_k: float | None
    cooling_constant_per_min: float | None


@dataclass(frozen=True)
class History:
    calorimeter: Calorimeter
    bomb: Bomb

    def __str__(self) -> str:
        return f"{self.calorimeter} / {self.bomb}"

    @cached_property
    def series(self) -> list[SeriesRow]:
        calibrations = Calibration.objects.filter(calorimeter=self.calorimeter, bomb=self.bomb)
        signed = Acceptance.objects.filter(calibration__in=calibrations).order_by("-id")
        signers = dict(signed.values_list("calibration", "signature__signer_name"))
        limits = {method.key: method.rules.limits.calibration_shift_pct for method in current_methods()}
        rows = [
            SeriesRow(
                calibration,
                calibration.starts_at or calibration.created_at,
                heat_capacity_j_k=calibration.figures.get("heat_capacity_j_k"),
                sd_j_k=calibration.figures.get("sd_j_k"),
                run_count=calibration.figures.get("run_count"),
                shift_pct=_figures(calibration).get("shift_pct"),
                shift_limit_pct=limits[calibration.method],
                accepted_by=signers.get(calibration.pk, ""),
            )
            for calibration in calibrations.select_related("reference_material")
        ]
        return sorted(rows, key=lambda row: (row.at, row.calibration.pk))

    @cached_property
    def runs(self) -> list[RunRow]:
        figures: dict[tuple[int | None, str], Any] = {
            (row.calibration.pk, run["label"]): run
            for row in self.series
            for run in _figures(row.calibration).get("runs", [])
        }
        runs = CalibrationRun.objects.filter(calorimeter=self.calorimeter, bomb=self.bomb).order_by(
            "fired_at", "id"
        )
        return [
            RunRow(
                run,
                run.fired_at,
                counts=own["counts"],
                rise_k=own["rise_k"],
                heat_capacity_j_k=own["heat_capacity_j_k"],
                cooling_constant_per_min=(own["trace"] or {}).get("cooling_constant_per_min"),
            )
            for run in runs
            if run.fired_at and (own := figures.get((run.calibration_id, str(run.number))))
        ]

    @cached_property
    def checks(self) -> list[CheckRun]:
        """Discarded ones included."""
        fired = CheckRun.objects.of_pair(self.calorimeter.pk, self.bomb.pk).exclude(fired_at=None)
        return list(
            fired.select_related("reference_material", "lockout").defer(*BULKY).order_by("fired_at", "id")
        )

    @cached_property
    def events(self) -> list[EquipmentEvent]:
        events = events_of(self.calorimeter.pk, self.bomb.pk).select_related("recorded_by")
        return list(events.order_by("happened_at", "id"))

    @cached_property
    def firings(self) -> int:
        return firing_count(self.bomb)


def histories_of(bomb: Bomb) -> list[History]:
    """One for each calorimeter that the bomb has been calibrated in, or is in now."""
    used = Q(pk=bomb.calorimeter_id) | Q(pk__in=bomb.calibrations.values("calorimeter"))
    return [History(calorimeter, bomb) for calorimeter in Calorimeter.objects.filter(used).order_by("name")]


def history_in(bomb: Bomb, calorimeter_id: str | None) -> History | None:
    """In the calorimeter that a query names, or else in its present one."""
    wanted = calorimeter_id or str(bomb.calorimeter_id)
    return next((history for history in histories_of(bomb) if str(history.calorimeter.pk) == wanted), None)


def _figures(calibration: Calibration) -> dict[str, Any]:
    return calibration.output.get("calibration") or {}
