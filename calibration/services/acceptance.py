"""Closing a calibration: accepted under a signature, failed, or withdrawn."""

from collections.abc import Collection
from datetime import date, timedelta
from decimal import Decimal

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration import signals
from calibration.models import Acceptance, Calibration, CalibrationSheet
from calibration.selectors.assessment import SHIFT, Assessment
from calibration.selectors.findings import UNVERIFIED
from calorimetry import DEFAULT_METHOD, calculate_case, months_after
from lab.audit.selectors import entries_of
from lab.display.messages import finding_on_page, refusing_impossible_input
from lab.errors import Refused
from lab.events import Event, announce
from lab.models import Signature, User
from lab.roles import Permission
from lab.services import change, required, service
from lab.services.signatures import IdentityProof, sign

from .locking import follow_change, lock_series, recalculate
from .series import lock_open

Status = Calibration.Status


@service(Permission.APPROVE)
def accept_series(
    calibration: Calibration,
    *,
    by: User,
    proof: IdentityProof,
    digest: str,
    acknowledged: Collection[str] = (),
    methods: Collection[str] | None = None,
) -> Calibration:
    """Sign it for `methods`, by default all that it meets. A further signature adds methods.

    `digest` and `acknowledged` are the `digest` and `warning_codes` of the `Assessment` that the signer read.
    """
    calibration = lock_series(calibration)
    assessment = recalculate(calibration) if calibration.is_open else Assessment(calibration)
    if refusal := why_not_acceptable(assessment):
        raise Refused(refusal)
    signature = sign(
        by=by,
        proof=proof,
        meaning=Signature.Meaning.CALIBRATION_ACCEPTED,
        content=assessment.content,
        digest=digest,
        authors=authors_of(calibration),
    )
    if missed := [code for code in assessment.warning_codes if code not in acknowledged]:
        text = _("Acknowledge each warning: %(warnings)s.")
        raise ValidationError({"acknowledged": text % {"warnings": ", ".join(missed)}})
    keys = _chosen_methods(assessment, methods)
    Acceptance.objects.create(calibration=calibration, signature=signature, methods=keys)
    calibration.accepted_for += keys
    if calibration.is_open:
        _keep_sheet(assessment)
        calibration.status, calibration.due_on = Status.ACCEPTED, _due_on(assessment)
        calibration.accepted_at = timezone.now()
    return _save(calibration)


@service(Permission.RECORD)
def fail_series(calibration: Calibration, *, by: User, reason: str) -> Calibration:
    """It stays in the history, with its figures."""
    calibration = lock_open(calibration)
    _keep_sheet(recalculate(calibration))
    return _close(calibration, Status.FAILED, reason)


@service(Permission.APPROVE)
def withdraw_calibration(calibration: Calibration, *, by: User, reason: str) -> Calibration:
    """Open samples under it get an error. Reviewed ones stay as they are until a person reopens them."""
    calibration = lock_series(calibration)
    if calibration.status != Status.ACCEPTED:
        raise Refused(_("Only an accepted calibration can be withdrawn."))
    _close(calibration, Status.WITHDRAWN, reason)
    signals.calibration_withdrawn.send(Calibration, calibration=calibration)
    data = {
        "id": calibration.pk,
        "calorimeter": calibration.calorimeter_id,
        "bomb": calibration.bomb_id,
        "url": settings.JOULEBOOK_URL + calibration.get_absolute_url(),
    }
    announce(Event.CALIBRATION_WITHDRAWN, data)
    return calibration


@service(Permission.APPROVE)
def set_valid_range(
    calibration: Calibration,
    *,
    by: User,
    reason: str,
    rise_min_k: Decimal | None = None,
    rise_max_k: Decimal | None = None,
    revision: int | None = None,
) -> Calibration:
    """Narrow the range of θ, or widen it on the evidence of checks. A limit left out is the series' own."""
    required(reason)
    calibration = lock_series(calibration, revision)
    if calibration.status not in (Status.OPEN, Status.ACCEPTED):
        raise Refused(_("This calibration is no longer used, so its range stays as it is."))
    change(calibration, {"rise_min_k": rise_min_k, "rise_max_k": rise_max_k})
    with refusing_impossible_input():
        calculate_case({"method": DEFAULT_METHOD, "calibration": calibration.figures}, steps=False)
    return _save(calibration)


def why_not_acceptable(assessment: Assessment) -> str:
    """Empty if a signature would add a method."""
    calibration, own = assessment.calibration, assessment.verdicts[0]
    if assessment.acceptable_for:
        return ""
    if calibration.status == Status.ACCEPTED:
        return _("It is already accepted for every method whose limits it meets.")
    if not calibration.is_open:
        return _("A failed or withdrawn calibration cannot be accepted. Begin a new series.")
    if [finding["code"] for finding in own.objections] == [SHIFT]:
        return _("Record the cause of the shift, or log the change of equipment, before it is accepted.")
    errors = (finding for finding in assessment.output["findings"] if finding["severity"] == "error")
    return " ".join(dict.fromkeys(map(finding_on_page, errors)))


def authors_of(calibration: Calibration) -> set[int]:
    """Whoever entered, changed or excluded a run, or typed its figures. Planning a series is not that."""
    entries = entries_of([calibration] if calibration.is_existing else calibration.runs.only("calibration"))
    if calibration.is_existing:
        entries = entries.filter(new_values__has_any_keys=["existing_figures", "valid_from"])
    return {user_id for user_id in entries.values_list("user_id", flat=True) if user_id}


def usual_methods(assessment: Assessment) -> list[str]:
    """Figures that could not be checked against any limit are accepted only for their own method."""
    keys = [method.key for method in assessment.acceptable_for]
    return keys[:1] if UNVERIFIED in assessment.warning_codes else keys


def _chosen_methods(assessment: Assessment, chosen: Collection[str] | None) -> list[str]:
    if chosen is None:
        return usual_methods(assessment)
    offered = [method.key for method in assessment.acceptable_for]
    if not chosen or not set(chosen) <= set(offered):
        text = _("Choose among the methods whose limits it meets: %(methods)s.")
        raise ValidationError({"methods": text % {"methods": ", ".join(offered)}})
    return [key for key in offered if key in chosen]


def _due_on(assessment: Assessment) -> date:
    calibration, valid_from = assessment.calibration, assessment.valid_from
    assert valid_from
    months = assessment.method.rules.limits.recalibration_months
    days = calibration.calorimeter.recalibration_days
    sooner = [calibration.due_on, valid_from + timedelta(days=days) if days else None]
    return min([months_after(valid_from, months), *filter(None, sooner)])


def _keep_sheet(assessment: Assessment) -> None:
    CalibrationSheet.objects.create(calibration=assessment.calibration, steps=assessment.sheet()["steps"])


def _close(calibration: Calibration, status: str, reason: str) -> Calibration:
    calibration.status, calibration.closed_because = status, required(reason)
    calibration.closed_at = timezone.now()
    return _save(calibration)


def _save(calibration: Calibration) -> Calibration:
    calibration.save()
    follow_change([calibration.bomb_id])
    return calibration
