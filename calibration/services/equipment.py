"""Calorimeters, bombs and their logs."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration import signals
from calibration.dates import now, require_past, require_past_day
from calibration.entered_values import BOMB_CONDITIONS, CALORIMETER_CONSTANTS, OWN_CORRECTIONS
from calibration.models import Bomb, Calibration, Calorimeter, EquipmentEvent
from calibration.selectors.cases import calorimeter_case
from calibration.selectors.equipment_log import Stretch, count_firings, firing_count
from calorimetry import DEFAULT_METHOD, parse_case
from lab.display.messages import last_key, refusing_impossible_input
from lab.display.numbers import as_stored, format_number, parse_number
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import assign, change, create, lock, require, required, service, validate

from .locking import follow_change, lock_bombs

MAX_DEFORMATION_MM = Decimal("0.02")  # ISO 1928 annex F
Kind = EquipmentEvent.Kind


@service(Permission.CONFIGURE)
def add_calorimeter(*, by: User, **fields: Any) -> Calorimeter:
    """`fields` are its columns and the keys of `CALORIMETER_CONSTANTS`."""
    return _save_calorimeter(Calorimeter(), fields)


@service(Permission.CONFIGURE)
def update_calorimeter(
    calorimeter: Calorimeter, *, by: User, revision: int | None = None, **changes: Any
) -> Calorimeter:
    """A closed calibration keeps the settings that it was calculated with."""
    bomb_ids = _lock_bombs_of(calorimeter)
    calorimeter = _save_calorimeter(lock(calorimeter, revision), changes)
    follow_change(bomb_ids)
    return calorimeter


@service(Permission.RECORD)
def state_corrections(calorimeter: Calorimeter, *, by: User, **answers: bool) -> Calorimeter:
    """Which corrections its own results include, by the keys of `OWN_CORRECTIONS`.

    An analyst may answer once. Changing an answer is configuring the calorimeter.
    """
    bomb_ids = _lock_bombs_of(calorimeter)
    calorimeter = lock(calorimeter)
    if foreign := answers.keys() - OWN_CORRECTIONS.by_key.keys():
        raise TypeError(f"{sorted(foreign)} are not corrections")
    if any(calorimeter.constants.get(key, answer) != answer for key, answer in answers.items()):
        require(by, Permission.CONFIGURE)
    _save_calorimeter(calorimeter, dict(answers))
    follow_change(bomb_ids)
    return calorimeter


@service(Permission.CONFIGURE)
def add_bomb(*, by: User, **fields: Any) -> Bomb:
    require_past_day("in_service_on", fields.get("in_service_on"))
    return create(Bomb(**fields))


@service(Permission.CONFIGURE)
def update_bomb(bomb: Bomb, *, by: User, revision: int | None = None, **changes: Any) -> Bomb:
    """Giving it to another calorimeter is logged as a part change, which ends its calibration."""
    require_past_day("in_service_on", changes.get("in_service_on"))
    bomb = lock(bomb, revision)
    before = bomb.calorimeter
    change(bomb, changes)
    if bomb.calorimeter != before:
        notes = _("Moved from %(old)s to %(new)s.") % {"old": before, "new": bomb.calorimeter}
        _log(by, bomb.calorimeter, bomb, {"kind": Kind.PART_CHANGE, "notes": notes})
    follow_change([bomb.pk])
    return bomb


@service(Permission.RECORD)
def record_event(
    *, by: User, calorimeter: Calorimeter | None = None, bomb: Bomb | None = None, **fields: Any
) -> EquipmentEvent:
    """Log an inspection or a change: of the bomb if one is named, or else of the calorimeter."""
    if bomb:
        bomb = lock(bomb)
        bomb.require_in(calorimeter)
        calorimeter = bomb.calorimeter
    elif not calorimeter:
        raise ValidationError({"calorimeter": _("Name a calorimeter or a bomb.")})
    bomb_ids = [bomb.pk] if bomb else _lock_bombs_of(calorimeter)
    event = _log(by, calorimeter, bomb, fields)
    follow_change(bomb_ids)
    if event.is_change and any(count_firings([Stretch(pk, event.happened_at, at_most=1) for pk in bomb_ids])):
        signals.change_logged_late.send(EquipmentEvent, event=event, bomb_ids=bomb_ids)
    return event


@service(Permission.APPROVE)
def void_event(event: EquipmentEvent, *, by: User, reason: str) -> EquipmentEvent:
    """For an entry made in error. It stays in the log, struck through."""
    bomb_ids = lock_bombs([event.bomb_id]) if event.bomb_id else _lock_bombs_of(event.calorimeter)
    event = lock(event)
    if event.voided:
        raise Refused(_("This entry is already void."))
    change(event, {"voided": required(reason)})
    follow_change(bomb_ids)
    if event.is_change:
        signals.change_voided.send(EquipmentEvent, event=event)
    return event


def _lock_bombs_of(calorimeter: Calorimeter) -> list[int]:
    """Those too that it was calibrated with before they moved."""
    former = Calibration.objects.filter(calorimeter=calorimeter).values_list("bomb", flat=True)
    return lock_bombs({*calorimeter.bombs.values_list("pk", flat=True), *former})


def _save_calorimeter(calorimeter: Calorimeter, fields: dict[str, Any]) -> Calorimeter:
    require_past_day("in_service_on", fields.get("in_service_on"))
    constants = CALORIMETER_CONSTANTS.merged(calorimeter.constants, CALORIMETER_CONSTANTS.take(fields))
    if pairs := fields.get("thermometer_certificate"):
        fields["thermometer_certificate"] = [[as_stored(parse_number(n)) for n in pair] for pair in pairs]
    assign(calorimeter, fields | {"constants": constants})
    validate(calorimeter)
    usual = BOMB_CONDITIONS.as_case(BOMB_CONDITIONS.take(dict(constants)))
    with refusing_impossible_input(
        lambda p: "thermometer_certificate" if "certificate" in p else last_key(p)
    ):
        parse_case(
            {"method": DEFAULT_METHOD, "calorimeter": calorimeter_case(calorimeter, None), "runs": [usual]}
        )
    calorimeter.save()
    return calorimeter


def _log(by: User, calorimeter: Calorimeter, bomb: Bomb | None, fields: Mapping[str, Any]) -> EquipmentEvent:
    event = EquipmentEvent(calorimeter=calorimeter, bomb=bomb, recorded_by=by, **fields)
    event.happened_at = event.happened_at or now()
    validate(event)
    require_past("happened_at", event.happened_at)
    if event.kind in event.OF_A_BOMB and not bomb:
        raise ValidationError({"kind": _("This is done to a bomb. Log it for the bomb.")})
    if event.kind in event.OF_A_CALORIMETER and bomb:
        raise ValidationError({"kind": _("This is done to a calorimeter. Log it for the calorimeter.")})
    if event.is_change and not event.notes.strip():
        raise ValidationError({"notes": _("Say what was changed.")})
    if event.kind == Kind.DIAMETER_CHECK and event.diameter_mm is None:
        raise ValidationError({"diameter_mm": _("Enter the diameter that you measured.")})
    if event.passed and (event.deformation_mm or 0) > MAX_DEFORMATION_MM:
        text = _("A bomb with more than %(limit)s mm of permanent deformation has not passed.")
        raise ValidationError({"deformation_mm": text % {"limit": format_number(MAX_DEFORMATION_MM)}})
    if bomb and event.firing_count is None:
        event.firing_count = firing_count(bomb, event.happened_at)
    event.save()
    return event
