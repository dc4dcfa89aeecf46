"""What a calculation reads beside the sample itself, read once for as many samples as share it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import groupby
from typing import Any

from calibration.models import Calibration, Lockout
from calibration.quality.selectors.deviations import benzoic_acid_deviations
from calibration.selectors.equipment_log import events_of
from calibration.selectors.validity import Standing, standing
from calorimetry import pool_repeatability, summarise_checks
from lab.methods import LabMethod
from lab.models import Laboratory
from samples.models import Run, Sample
from samples.models.samples import REVIEWED

POOLED_DUPLICATES = 100  # the latest ones: enough for a steady estimate that still follows today's practice

Circumstances = tuple[int, int, str, int]  # calorimeter, bomb, method and its version


class Lookups:
    """Good for one transaction: it does not notice later changes."""

    def __init__(self) -> None:
        self._methods: dict[tuple[str, int], LabMethod] = {}
        self._uncertainties: dict[tuple[str, str], dict[str, Any]] = {}
        self._deviations: dict[int, dict[tuple[int, int], list[float]]] = {}
        self._standings: dict[tuple[Circumstances, datetime | None], Standing] = {}

    def method_of(self, sample: Sample) -> LabMethod:
        if (key := (sample.method, sample.method_version)) not in self._methods:
            self._methods[key] = sample.lab_method
        return self._methods[key]

    def uncertainty(self, method: LabMethod, fuel_class: str = "") -> dict[str, Any]:
        if (key := (method.key, fuel_class or method.rules.fuel_class)) not in self._uncertainties:
            self._uncertainties[key] = _uncertainty(method, key[1])
        return dict(self._uncertainties[key])

    def checks(self, run: Run) -> dict[str, float]:
        """What the last year's checks of its calorimeter and bomb add to the uncertainty."""
        if run.bomb_id not in self._deviations:
            self._deviations[run.bomb_id] = benzoic_acid_deviations([run.bomb_id])
        return summarise_checks(self._deviations[run.bomb_id].get((run.calorimeter_id, run.bomb_id), []))

    def standing(self, run: Run, method: LabMethod) -> Standing:
        assert run.fired_at
        if run.chosen_calibration:
            return standing(run.calorimeter, run.bomb, method, run.fired_at, run.chosen_calibration)
        if (key := _key(run, method)) not in self._standings:
            self._standings[key] = standing(run.calorimeter, run.bomb, method, run.fired_at)
        return self._standings[key]

    def prepare(self, runs: Iterable[Run]) -> None:
        """Find the calibration of many runs, and its validity, by asking about a few of them.

        Between two entries in the equipment's records, things only expire and never become valid again.
        So if the first and the last run of such a period get the same answer, so do all between them.
        """
        alike: dict[Circumstances, list[Run]] = defaultdict(list)
        for run in sorted(
            (run for run in runs if run.fired_at and not run.chosen_calibration_id), key=_fired_at
        ):
            alike[_key(run, self.method_of(run.sample))[0]].append(run)
        for group in alike.values():
            if len(group) > 2:
                for stretch in _stretches(group):
                    self._fill(stretch, self.method_of(group[0].sample))

    def _fill(self, runs: Sequence[Run], method: LabMethod) -> None:
        first = self.standing(runs[0], method)
        if first == self.standing(runs[-1], method):
            self._standings |= {_key(run, method): first for run in runs}
        elif len(runs) > 2:
            middle = len(runs) // 2
            self._fill(runs[: middle + 1], method)
            self._fill(runs[middle:], method)


def _fired_at(run: Run) -> datetime:
    assert run.fired_at
    return run.fired_at


def _key(run: Run, method: LabMethod) -> tuple[Circumstances, datetime | None]:
    return (run.calorimeter_id, run.bomb_id, method.key, method.version), run.fired_at


def _stretches(runs: Sequence[Run]) -> list[list[Run]]:
    """One bomb's runs in order of time, cut wherever a log entry, a lock-out or a series takes effect."""
    equipment = {"calorimeter": runs[0].calorimeter_id, "bomb": runs[0].bomb_id}
    moments = [
        *events_of(*equipment.values()).values_list("happened_at", flat=True),
        *(
            end
            for ends in Lockout.objects.filter(**equipment).values_list("started_at", "ended_at")
            for end in ends
        ),
        *(
            series.starts_at
            for series in Calibration.objects.filter(**equipment).only("last_run_at", "valid_from")
        ),
    ]
    turns = sorted(filter(None, moments))
    return [
        list(stretch) for _turn, stretch in groupby(runs, lambda run: bisect_right(turns, _fired_at(run)))
    ]


def _uncertainty(method: LabMethod, fuel_class: str) -> dict[str, Any]:
    """Duplicates are pooled by fuel class too, since waste scatters more than coal."""
    classes = [fuel_class, ""] if fuel_class == method.rules.fuel_class else [fuel_class]
    reviewed = Sample.objects.filter(method=method.key, fuel_class__in=classes, status__in=REVIEWED).order_by(
        "-id"
    )
    pairs: Any = reviewed.values_list("result__duplicates_j_g", flat=True)[:POOLED_DUPLICATES]
    sd_j_g, count = pool_repeatability([pair for pair in pairs if pair])
    pooled = {"repeatability_sd_j_g": sd_j_g, "repeatability_pairs": count} if sd_j_g else {}
    return {name: float(value) for name, value in Laboratory.current().uncertainties.items()} | pooled
