"""Warnings about the calorimeter and bomb that a run was fired in."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

from calibration.models import EquipmentEvent
from calibration.selectors.cases import calorimeter_case
from calibration.selectors.inspections import dues_of_calorimeter
from calibration.selectors.validity import due_on
from calorimetry import Finding, gettext_noop
from calorimetry.findings import WARNING, Rule
from lab.models import Laboratory

from .records import Records, is_between

Kind = EquipmentEvent.Kind
SETTINGS_OF_THE_RISE = (
    "jacket",
    "rise_method",
    "mass_basis",
    "thermometer",
    "drift_k_min",
    "drift_f_min",
    "kelvin_per_unit",
)
OLD_RECORDS_AFTER = timedelta(days=31)  # a run entered later than this comes from an archive

RETIRED = Rule(
    "equipment-retired",
    WARNING,
    "calibration",
    gettext_noop("%(name)s is marked as not in use. Check that the run names the right equipment."),
)
CHANGE_VOIDED = Rule(
    "equipment-change-voided",
    WARNING,
    "recalibration",
    gettext_noop(
        "A change of equipment on %(day)s would have ended calibration %(id)s, but its log entry was voided. "
        "Burn a check to show that the calibration is still valid."
    ),
)
SETTINGS_CHANGED = Rule(
    "calorimeter-settings-changed",
    WARNING,
    "recalibration",
    gettext_noop(
        "The settings of %(name)s were changed after calibration %(id)s, and this run is calculated with the "
        "old ones. If the calorimeter itself has changed, log that and recalibrate."
    ),
)
BACKDATED = Rule(
    "run-entered-after-calibration-ended",
    WARNING,
    "recalibration",
    gettext_noop(
        "The run was entered after calibration %(id)s had ended, with a time of firing before that. "
        "Check the time against the bench record."
    ),
)
INSPECTIONS = {
    Kind.GAUGE_CHECK: gettext_noop("The oxygen gauge check of %(name)s was overdue. Do it, and log it."),
    Kind.JACKET_LAG_CHECK: gettext_noop("The jacket lag check of %(name)s was overdue. Do it, and log it."),
    Kind.JACKET_BALANCE_CHECK: gettext_noop(
        "The jacket balance check of %(name)s was overdue. Do it, and log it."
    ),
}


def of_equipment(records: Records) -> Iterator[Finding]:
    firing = records.run.firing
    yield from (
        records.found(RETIRED, name=item) for item in (firing.calorimeter, firing.bomb) if not item.in_use
    )
    yield from _inspections(records)
    yield from _voided_changes(records)
    if _may_be_backdated(records):
        yield records.found(BACKDATED, id=records.calibration.pk)
    if _settings_differ(records):
        yield records.found(SETTINGS_CHANGED, name=firing.calorimeter, id=records.calibration.pk)


def _inspections(records: Records) -> Iterator[Finding]:
    """The jacket's checks count once the log has one: many instruments do them by themselves."""
    calorimeter = records.run.firing.calorimeter
    logged = (event for event in records.events if not event.voided and event.happened_at <= records.fired_at)
    for due in dues_of_calorimeter(calorimeter, {event.kind: event for event in logged}, records.day):
        if due.overdue and (due.last or due.kind == Kind.GAUGE_CHECK):
            topic = "bomb-safety" if due.kind == Kind.GAUGE_CHECK else "adiabatic-control"
            rule = Rule(f"calorimeter-{due.kind}-overdue", WARNING, topic, INSPECTIONS[due.kind])
            yield records.found(rule, name=calorimeter)


def _voided_changes(records: Records) -> Iterator[Finding]:
    for event in records.events:
        at = event.happened_at
        is_since = is_between(at, records.calibrated_at, records.fired_at)
        if event.is_change and event.voided and is_since and not records.is_confirmed_after(at):
            yield records.found(CHANGE_VOIDED, id=records.calibration.pk, day=Laboratory.current().day_of(at))


def _may_be_backdated(records: Records) -> bool:
    """It was typed in while the equipment had no valid calibration, and dated to when it still had one."""
    firing, fired_at = records.run.firing, records.fired_at
    entered_at = firing.created_at
    if firing.source_file_id or not fired_at < entered_at < fired_at + OLD_RECORDS_AFTER:
        return False
    if records.calibrated_at > fired_at or records.accepted_between(fired_at, entered_at):
        return False
    known = (event for event in records.events if event.is_change and not event.voided)
    last_day = due_on(records.calibration, records.method)
    return records.day <= last_day < Laboratory.current().day_of(entered_at) or any(
        fired_at < event.happened_at and event.created_at < entered_at for event in known
    )


def _settings_differ(records: Records) -> bool:
    """Once a later calibration is accepted, the new settings are taken to belong to that one."""
    firing, then = records.run.firing, records.calibration.calorimeter_settings
    later = (each for each in records.series if each.starts_at and each.starts_at > records.calibrated_at)
    if not then or any(each.accepted_for for each in later):
        return False
    return _of_the_rise(then) != _of_the_rise(calorimeter_case(firing.calorimeter, firing.bomb))


def _of_the_rise(settings: dict[str, Any]) -> list[Any]:
    return [settings.get("temperatures") == "arbitrary", *map(settings.get, SETTINGS_OF_THE_RISE)]
