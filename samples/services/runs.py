from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils.translation import gettext as _

from calibration.models import Calibration
from calibration.services.firings import enter, save_firing
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service
from samples.models import Run, Sample
from samples.models.runs import CHOSEN_EVIDENCE, Evidence
from samples.selectors.discard_evidence import is_ruled_out

from .samples import lock_for_a_change, lock_for_a_run, request_calculation


@service(Permission.RECORD)
def record_run(*, by: User, sample: Sample, **fields: Any) -> Run:
    """`fields` are those of a firing, and the keys of `OBSERVATIONS`. With only a mass, it is weighed."""
    sample = lock_for_a_run(sample)
    last_number = sample.runs.aggregate(last=Max("number", default=0))["last"]
    return _save(drafted(sample, last_number + 1, by, fields))


@service(Permission.RECORD)
def update_run(run: Run, *, by: User, revision: int | None = None, reason: str = "", **changes: Any) -> Run:
    """Finish a weighed run, or correct one."""
    run = _lock(run, revision)
    enter(run, run.sample.lab_method, changes, reason)
    return _save(run)


@service(Permission.RECORD)
def discard_run(run: Run, *, by: User, reason: str = "", evidence: str = "") -> Run:
    """It stays on record. Without `evidence` of a bad firing, the report states a departure."""
    run = _lock(run)
    if run.discarded:
        raise Refused(_("This run is already discarded."))
    kinds = dict(CHOSEN_EVIDENCE)
    if evidence and evidence not in kinds:
        raise ValidationError({"evidence": _("Choose one of: %(choices)s.") % {"choices": ", ".join(kinds)}})
    run.discarded = required(reason.strip() or str(kinds.get(evidence, "")))
    run.discard_evidence = Evidence.RULED_OUT if is_ruled_out(run, run.sample) else evidence
    return _save(run)


@service(Permission.APPROVE)
def choose_calibration(run: Run, *, by: User, calibration: Calibration | None, reason: str) -> Run:
    """Calculate a run under another calibration than the one in force, or stop doing so."""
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


def _lock(run: Run, revision: int | None = None) -> Run:
    sample = lock_for_a_change(run.sample)
    run = lock(run, revision)
    run.sample = sample
    return run


def _save(run: Run) -> Run:
    if run.chosen_calibration and run.chosen_calibration.bomb_id != run.bomb_id:
        run.chosen_calibration = None
    save_firing(run)
    request_calculation(run.sample)
    return run
