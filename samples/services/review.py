"""A sample's way from the bench to approval, and back."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.display.messages import finding_text
from lab.errors import Refused
from lab.models import Signature, User
from lab.roles import Permission
from lab.services import lock, required, service
from lab.services.signatures import IdentityProof, sign
from samples.models import ReviewStep, Sample
from samples.selectors.evaluation import evaluate, gather, runs_of
from samples.selectors.review import authors_of, signed_content, warnings_of

from .results import calculate
from .samples import lock_open, request_calculation

Status, Action = Sample.Status, ReviewStep.Action


@dataclass(frozen=True)
class Approval:
    """A sample, the digest of what the reviewer saw of it, and the keys of the warnings acknowledged."""

    sample: Sample
    digest: str
    acknowledged: Collection[str] = ()


@service(Permission.RECORD)
def submit_sample(sample: Sample, *, by: User) -> Sample:
    sample = lock_open(sample)
    calculate(sample, keep_steps=True)  # here and now: the worker may be behind
    assert sample.result
    if sample.next_step == Sample.NextStep.FINISH_RUN:
        raise Refused(
            _("%(sample)s has a run that is only weighed. Finish or discard it.") % {"sample": sample}
        )
    _refuse_errors(sample, sample.result.named_findings)
    if sample.result.gross_analysis_j_g is None:
        raise Refused(_("%(sample)s has no result yet. Record its runs first.") % {"sample": sample})
    return _move(sample, Status.SUBMITTED, Action.SUBMITTED, by)


@service(Permission.APPROVE)
def send_back(sample: Sample, *, by: User, reason: str) -> Sample:
    return _return_to_bench(_lock_in(sample, Status.SUBMITTED), Action.SENT_BACK, by, reason)


@service(Permission.APPROVE)
def approve_samples(approvals: Sequence[Approval], *, by: User, proof: IdentityProof) -> list[Sample]:
    """All of them or none, each with its own signature."""
    in_lock_order = sorted(approvals, key=lambda approval: approval.sample.pk)
    return [_approve(approval, by, proof) for approval in in_lock_order]


@service(Permission.APPROVE)
def reopen_sample(sample: Sample, *, by: User, reason: str) -> Sample:
    """A report already issued stands until it is amended or withdrawn."""
    return _return_to_bench(_lock_in(sample, Status.APPROVED, Status.REPORTED), Action.REOPENED, by, reason)


@service(Permission.RECORD)
def void_sample(sample: Sample, *, by: User, reason: str) -> Sample:
    """Its number is never used again."""
    sample = lock_open(sample)
    if sample.review_steps.filter(action=Action.APPROVED).exists() and not by.may(Permission.APPROVE):
        raise Refused(
            _("%(sample)s was once approved, so only a QA manager can void it.") % {"sample": sample}
        )
    return _move(sample, Status.VOIDED, Action.VOIDED, by, reason=required(reason))


def check_still_valid(sample: Sample) -> None:
    """A calibration may have been withdrawn, or a failed check entered, since the sample was locked."""
    assert sample.result
    inputs = gather(sample, runs_of(sample))
    _refuse_errors(sample, inputs.findings)
    for run, calibration in zip(inputs.runs, inputs.calibrations, strict=True):
        if not run.discarded and run.calibration_id != (calibration and calibration.pk):
            text = _("Another calibration now applies to %(run)s. Send it back or reopen it to recalculate.")
            raise Refused(text % {"run": run})
    _refuse_errors(sample, evaluate(inputs, budgets=False).errors)  # its valid range may have been narrowed


def _approve(approval: Approval, by: User, proof: IdentityProof) -> Sample:
    sample = _lock_in(approval.sample, Status.SUBMITTED)
    check_still_valid(sample)
    signature = sign(
        by=by,
        proof=proof,
        meaning=Signature.Meaning.SAMPLE_APPROVED,
        content=signed_content(sample),
        digest=approval.digest,
        authors=authors_of(sample),
    )
    if missed := [key for key in warnings_of(sample) if key not in approval.acknowledged]:
        text = _("Acknowledge each warning of %(sample)s: %(warnings)s.")
        raise ValidationError({"acknowledged": text % {"sample": sample, "warnings": ", ".join(missed)}})
    return _move(sample, Status.APPROVED, Action.APPROVED, by, signature=signature)


def _lock_in(sample: Sample, *statuses: str) -> Sample:
    sample = lock(sample)
    if sample.status not in statuses:
        text = _("This step is not open to %(sample)s. Its status is: %(status)s.")
        raise Refused(text % {"sample": sample, "status": sample.get_status_display()})
    return sample


def _refuse_errors(sample: Sample, findings: Sequence[Mapping[str, Any]]) -> None:
    if errors := [finding_text(finding) for finding in findings if finding["severity"] == "error"]:
        raise Refused(
            _("%(sample)s has errors. %(errors)s")
            % {"sample": sample, "errors": " ".join(dict.fromkeys(errors))}
        )


def _return_to_bench(sample: Sample, action: str, by: User, reason: str) -> Sample:
    _move(sample, Status.IN_PROGRESS, action, by, reason=required(reason))
    request_calculation(sample)
    return sample


def _move(
    sample: Sample,
    status: str,
    action: str,
    by: User,
    *,
    reason: str = "",
    signature: Signature | None = None,
) -> Sample:
    ReviewStep.objects.create(
        sample=sample, action=action, by=by, reason=reason, result_id=sample.result_id, signature=signature
    )
    sample.status = status
    sample.returned_for = reason if status == Status.IN_PROGRESS else ""
    sample.save(update_fields=["status", "returned_for"])
    return sample
