"""An open calibration and its runs."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils.translation import gettext as _

from calibration.dates import require_past_day
from calibration.entered_values import EXISTING_FIGURES
from calibration.models import Bomb, Calibration, CalibrationRun, ReferenceMaterial
from calibration.observations import INSTRUMENT_RESULT
from calorimetry import DEFAULT_METHOD, months_after
from lab.errors import Refused
from lab.methods import LabMethod, get_method
from lab.models import Laboratory, User
from lab.roles import Permission
from lab.services import change, lock, required, service

from .firings import enter, save_firing
from .locking import follow_change, lock_bombs, lock_series
from .materials import require_usable

USUAL_METHOD = DEFAULT_METHOD  # its name in release 0.1
_STATED_DATES = ("valid_from", "due_on")


@service(Permission.RECORD)
def begin_series(*, by: User, bomb: Bomb, **fields: Any) -> Calibration:
    """Give `reference_material`, and perhaps `method` and `fit`.

    A calibration from before the laboratory used Joulebook has no runs: give its `valid_from`, perhaps its
    `due_on`, and the keys of `EXISTING_FIGURES`. It needs a signature like any other.
    """
    bomb = lock(bomb)
    bomb.require_in(fields.pop("calorimeter", None))
    return _save(Calibration(calorimeter=bomb.calorimeter, bomb=bomb, method=DEFAULT_METHOD), fields)


@service(Permission.RECORD)
def update_series(
    calibration: Calibration, *, by: User, revision: int | None = None, **changes: Any
) -> Calibration:
    """Also records the cause of a shift, as `shift_cause`."""
    calibration = lock_open(calibration, revision)
    _keep_equipment(calibration, changes)
    return _save(calibration, changes)


@service(Permission.RECORD)
def record_run(*, by: User, calibration: Calibration | None = None, **fields: Any) -> CalibrationRun:
    """`fields` are those of a firing. Without a calibration it is a conditioning run, and needs a `bomb`."""
    run = CalibrationRun(analyst=by)
    if calibration:
        run.calibration = calibration = lock_open(calibration)
        if calibration.is_existing:
            raise Refused(_("This calibration was entered as figures, so it takes no runs."))
        _keep_equipment(calibration, fields)
        run.number = calibration.runs.aggregate(last=Max("number", default=0))["last"] + 1
        run.calorimeter, run.bomb = calibration.calorimeter, calibration.bomb
    elif fields.get("bomb"):
        lock_bombs([fields["bomb"].pk])
    else:
        raise ValidationError({"bomb": _("Name a calibration, or the bomb of a conditioning run.")})
    key = fields.get("entry_key")
    same = key and CalibrationRun.objects.filter(entry_key=key).first()
    return same or _enter(run, fields)


@service(Permission.RECORD)
def update_run(
    run: CalibrationRun, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> CalibrationRun:
    """Finish a weighed run, or correct one."""
    run = _lock_run(run, revision)
    if changes.pop("calibration", run.calibration) != run.calibration:
        raise ValidationError({"calibration": _("A run stays in the series that it was recorded in.")})
    if run.calibration:
        _keep_equipment(run.calibration, changes)
    return _enter(run, changes, reason)


@service(Permission.RECORD)
def exclude_run(run: CalibrationRun, *, by: User, reason: str, evidence: str = "") -> CalibrationRun:
    """Only for incomplete combustion (ISO 1928 9.7), or for a pellet that was never fired."""
    run = _lock_run(run)
    if run.discarded:
        raise Refused(_("This run is already excluded."))
    if run.fired_at and run.calibration and evidence not in CalibrationRun.Evidence.values:
        text = _(
            "A run may be excluded only for incomplete combustion, not as an outlier. Name the evidence."
        )
        raise ValidationError({"evidence": text})
    run.discarded, run.evidence = required(reason), evidence
    return _followed(run)


@service(Permission.RECORD)
def restore_run(run: CalibrationRun, *, by: User, reason: str) -> CalibrationRun:
    """Count a run again that was excluded in error."""
    required(reason)
    run = _lock_run(run)
    if not run.discarded:
        raise Refused(_("This run is not excluded."))
    run.discarded = run.evidence = ""
    return _followed(run)


def method_of(calibration: Calibration | None) -> LabMethod:
    return get_method(calibration.method if calibration else DEFAULT_METHOD)


def lock_open(calibration: Calibration, revision: int | None = None) -> Calibration:
    calibration = lock_series(calibration, revision)
    if not calibration.is_open:
        text = _("%(calibration)s is closed and cannot be changed. Its status is: %(status)s.")
        raise Refused(text % {"calibration": calibration, "status": calibration.get_status_display()})
    return calibration


def _keep_equipment(calibration: Calibration, fields: dict[str, Any]) -> None:
    for name in ("calorimeter", "bomb"):
        if (fields.pop(name, None) or getattr(calibration, name)) != getattr(calibration, name):
            raise ValidationError({name: _("A series keeps the calorimeter and bomb that it began with.")})


def _save(calibration: Calibration, fields: dict[str, Any]) -> Calibration:
    lot_before = calibration.reference_material
    figures = EXISTING_FIGURES.merged(calibration.existing_figures, EXISTING_FIGURES.take(fields))
    if calibration.pk and bool(figures) != calibration.is_existing:
        raise ValidationError({"heat_capacity_j_k": _("A calibration has either runs or entered figures.")})
    if not figures and (stated := [name for name in _STATED_DATES if fields.pop(name, None)]):
        raise ValidationError(dict.fromkeys(stated, _("A series takes its dates from its last run.")))
    change(calibration, fields | {"existing_figures": figures})
    get_method(calibration.method)
    lot = calibration.reference_material
    if figures:
        _check_existing(calibration)
    elif not lot:
        raise ValidationError({"reference_material": _("Choose the lot of benzoic acid.")})
    if lot and lot != lot_before:
        if lot.kind != ReferenceMaterial.Kind.BENZOIC_ACID:
            raise ValidationError({"reference_material": _("Choose the lot of benzoic acid.")})
        require_usable(lot, calibration.valid_from or Laboratory.current().today())
    follow_change([calibration.bomb_id])
    calibration.refresh_from_db()
    return calibration


def _check_existing(calibration: Calibration) -> None:
    entered = {EXISTING_FIGURES.by_key[key].key for key in calibration.existing_figures}
    if "heat_capacity_j_k" not in entered:
        raise ValidationError({"heat_capacity_j_k": _("Enter the heat capacity; for a line, its mean.")})
    valid_from, due_on = calibration.valid_from, calibration.due_on
    if not valid_from:
        raise ValidationError({"valid_from": _("Enter the day of its last run.")})
    require_past_day("valid_from", valid_from)
    latest = months_after(valid_from, method_of(calibration).rules.limits.recalibration_months)
    if due_on and not valid_from <= due_on <= latest:
        text = _("Give a day from %(first)s to %(last)s: the method allows no longer interval.")
        raise ValidationError({"due_on": text % {"first": valid_from, "last": latest}})
    change(calibration, {"fit": "linear" if "slope_j_k2" in entered else "constant"})


def _lock_run(run: CalibrationRun, revision: int | None = None) -> CalibrationRun:
    if run.calibration:
        lock_open(run.calibration)
    return lock(run, revision)


def _enter(run: CalibrationRun, fields: Mapping[str, Any], reason: str = "") -> CalibrationRun:
    if run.calibration and (given := [key for key in INSTRUMENT_RESULT.spellings if fields.get(key)]):
        text = _("A series needs the rise. Enter an instrument's own calibration as an existing calibration.")
        raise ValidationError(dict.fromkeys(given, text))
    enter(run, method_of(run.calibration), fields, reason)
    return _followed(run)


def _followed(run: CalibrationRun) -> CalibrationRun:
    save_firing(run)
    if run.calibration:
        follow_change([run.bomb_id])
        run.calibration.refresh_from_db()
    return run
