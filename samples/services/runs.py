from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calibration.models import Calibration
from calibration.services.firings import enter, save_firing
from lab.db.queries import built_once
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service
from samples.models import Run, Sample

from .samples import lock_for_a_run, request_calculation


@service(Permission.RECORD)
def record_run(*, by: User, sample: Sample, **fields: Any) -> Run:
    """`fields` are those of a firing, and the keys of `OBSERVATIONS`. With only a mass, it is weighed."""
    sample = lock_for_a_run(sample)
    return _save(drafted(sample, max(_run_numbers(sample.pk), default=0) + 1, by, fields))


@service(Permission.RECORD)
def update_run(run: Run, *, by: User, revision: int | None = None, reason: str = "", **changes: Any) -> Run:
    """Finish a weighed run, or correct one."""
    run = _lock(run, revision)
    enter(run, run.sample.lab_method, changes, reason)
    return _save(run)


@service(Permission.RECORD)
def discard_run(run: Run, *, by: User, reason: str) -> Run:
    """For soot, unburned sample, a leak or overfilling, or a run entered in error. It stays on record."""
    run = _lock(run)
    if run.discarded:
        raise Refused(_("This run is already discarded."))
    run.discarded = required(reason)
    return _save(run)


@service(Permission.APPROVE)
def choose_calibration(run: Run, *, by: User, calibration: Calibration | None, reason: str) -> Run:
    """Calculate a run under another calibration of its pair than the one in force, or stop doing so."""
    run = _lock(run)
    if calibration and not (
        calibration.status == Calibration.Status.ACCEPTED
        and (calibration.calorimeter_id, calibration.bomb_id) == (run.calorimeter_id, run.bomb_id)
        and run.sample.method in calibration.accepted_for
    ):
        raise ValidationError(
            {"calibration": _("Choose one accepted for this calorimeter, bomb and method.")}
        )
    run.chosen_calibration = calibration
    return _save(run)


def drafted(sample: Sample, number: int, by: User, fields: Mapping[str, Any]) -> Run:
    """A validated run that is not saved. Its calorimeter is the bomb's, unless one is named."""
    run = Run(sample=sample, number=number, analyst=by)
    enter(run, sample.lab_method, {"calorimeter": fields["bomb"].calorimeter, **fields})
    return run


@built_once
def _run_numbers(sample_id: int) -> QuerySet[Run, int]:
    return Run.objects.filter(sample=sample_id).values_list("number", flat=True)


def _lock(run: Run, revision: int | None = None) -> Run:
    sample = lock_for_a_run(run.sample)
    run = lock(run, revision)
    run.sample = sample
    return run


def _save(run: Run) -> Run:
    if run.chosen_calibration and run.chosen_calibration.bomb_id != run.bomb_id:
        run.chosen_calibration = None
    save_firing(run)
    request_calculation(run.sample)
    return run
