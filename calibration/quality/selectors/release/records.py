"""The records around each run of a sample, read once for all its runs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import Case, Exists, F, JSONField, OuterRef, Q, When

from calibration.models import Acceptance, Calibration, CalibrationRun, EquipmentEvent, Firing
from calibration.quality.models import CheckRun
from calibration.quality.models.checks import BULKY
from calibration.selectors.findings import cited
from calorimetry import Finding
from calorimetry.findings import Rule
from lab.methods import LabMethod
from lab.models import Laboratory

CHECKS_READ_AFTER = timedelta(days=366)


class Calibrated(NamedTuple):
    """A fired run, the calibration that it is calculated under, its θ, and its place in the case."""

    firing: Firing
    calibration: Calibration | None
    rise_k: float | None = None
    where: str = ""


@dataclass(frozen=True)
class Records:
    """One run with an accepted calibration, and the records of its calorimeter and bomb, oldest first."""

    run: Calibrated
    method: LabMethod
    fired_at: datetime
    calibration: Calibration
    is_own_work: bool  # whoever accepted the calibration for this method also made it
    figures_with_exclusions: dict[str, Any] | None  # its output, if any of its runs was excluded
    findings_of_series: list[dict[str, Any]]  # as they were when it was accepted
    series: list[Calibration]
    checks: list[CheckRun]
    events: list[EquipmentEvent]  # voided ones too
    series_of_calorimeter: list[Calibration]  # with any bomb
    failed_in_other_bombs: list[CheckRun]

    @cached_property
    def day(self) -> date:
        return Laboratory.current().day_of(self.fired_at)

    @property
    def calibrated_at(self) -> datetime:
        assert self.calibration.starts_at
        return self.calibration.starts_at

    @property
    def confirming_checks(self) -> list[CheckRun]:
        """The routine checks that passed under the run's calibration."""
        return [each for each in self.checks if each.is_good and each.calibration_id == self.calibration.pk]

    def is_confirmed_after(self, moment: datetime) -> bool:
        """Whether the calibration was made, or a check passed under it, at that moment or later."""
        moments = [self.calibrated_at, *(check.fired_at for check in self.confirming_checks)]
        return any(at and at >= moment for at in moments)

    def found(self, rule: Rule, **params: object) -> Finding:
        return cited(rule, self.method, **params)

    def good_check_between(self, one: datetime, other: datetime) -> bool:
        """Whether a routine check passed between two moments, given in either order."""
        return any(check.is_good and is_between(check.fired_at, one, other) for check in self.checks)

    def change_between(self, one: datetime, other: datetime) -> bool:
        changes = (event for event in self.events if event.is_change and not event.voided)
        return any(is_between(event.happened_at, one, other) for event in changes)

    def accepted_between(self, one: datetime, other: datetime) -> bool:
        accepted = (each for each in self.series if each.status == Calibration.Status.ACCEPTED)
        return any(is_between(each.starts_at, one, other) for each in accepted)


def is_between(moment: datetime | None, one: datetime, other: datetime) -> bool:
    return moment is not None and min(one, other) < moment < max(one, other)


def records_for(runs: Sequence[Calibrated], method: LabMethod) -> Iterator[Records]:
    """In three queries. A run without an accepted calibration is stopped elsewhere, and is left out."""
    usable = [
        (run, run.firing.fired_at, run.calibration)
        for run in runs
        if run.firing.fired_at and run.calibration and method.key in run.calibration.accepted_for
    ]
    if not usable:
        return
    bomb_ids = {run.firing.bomb_id for run, *_ in usable}
    moments = [at for _run, fired_at, used in usable for at in (fired_at, used.starts_at) if at]
    calorimeter_ids = {run.firing.calorimeter_id for run, *_ in usable}
    series = _series(calorimeter_ids, [used.pk for *_, used in usable], method)
    checks = _checks(calorimeter_ids, bomb_ids, min(moments), max(moments))
    events = _events(calorimeter_ids, bomb_ids)
    for run, fired_at, used in usable:
        calorimeter_id, bomb_id = own = (run.firing.calorimeter_id, run.firing.bomb_id)
        yield Records(
            run,
            method,
            fired_at,
            used,
            series[used.pk].is_own_work,
            series[used.pk].figures_with_exclusions,
            series[used.pk].findings_if_used or [],
            [each for each in series.values() if (each.calorimeter_id, each.bomb_id) == own],
            [check for check in checks if (check.calorimeter_id, check.bomb_id) == own],
            [event for event in events if event.concerns(calorimeter_id, bomb_id)],
            [each for each in series.values() if each.calorimeter_id == calorimeter_id],
            [
                each
                for each in checks
                if each.calorimeter_id == calorimeter_id and each.bomb_id != bomb_id and each.failed
            ],
        )


def _series(calorimeter_ids: set[int], used_ids: list[int], method: LabMethod) -> dict[int, Any]:
    own_work = Acceptance.objects.filter(
        calibration=OuterRef("pk"), methods__contains=[method.key], signature__own_work=True
    )
    excluded = CalibrationRun.objects.filter(calibration=OuterRef("pk")).exclude(evidence="")
    needed = When(Q(pk__in=used_ids) & Exists(excluded), then=F("output__calibration"))
    series = Calibration.objects.filter(calorimeter__in=calorimeter_ids).annotate(
        is_own_work=Exists(own_work),
        figures_with_exclusions=Case(needed, output_field=JSONField()),
        findings_if_used=Case(When(pk__in=used_ids, then=F("output__findings")), output_field=JSONField()),
    )
    return {each.pk: each for each in series.defer("output").order_by("valid_from", "id")}


def _checks(calorimeter_ids: set[int], bomb_ids: set[int], first: datetime, last: datetime) -> list[CheckRun]:
    """All those of the bombs, and the failed ones of the calorimeters' other bombs."""
    wanted = Q(bomb__in=bomb_ids) | Q(calorimeter__in=calorimeter_ids, verdict=CheckRun.Verdict.FAILED)
    checks = CheckRun.objects.filter(wanted, fired_at__range=(first, last + CHECKS_READ_AFTER))
    checks = checks.select_related("reference_material", "lockout").order_by("fired_at", "id")
    return list(checks.defer(*BULKY, "observations", "aids", "instrument"))


def _events(calorimeter_ids: set[int], bomb_ids: set[int]) -> list[EquipmentEvent]:
    """A bomb's own inspections are judged with the calibration's validity."""
    of_calorimeters = Q(calorimeter__in=calorimeter_ids, bomb=None)
    of_bombs = Q(bomb__in=bomb_ids, kind__in=EquipmentEvent.CHANGES)
    return list(EquipmentEvent.objects.filter(of_calorimeters | of_bombs).order_by("happened_at", "id"))
