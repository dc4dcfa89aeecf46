"""Submitting, approving, sending back, reopening and voiding a sample."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from django.core.exceptions import ValidationError
from django.dispatch import Signal
from django.utils.translation import gettext as _

from lab.display.messages import finding_on_page
from lab.errors import Refused
from lab.events import Event, announce
from lab.models import Signature, User
from lab.roles import Permission
from lab.services import lock, required, service
from lab.services.signatures import IdentityProof, sign
from samples.models import ReviewStep, Sample
from samples.models.samples import REVIEWED
from samples.selectors.release import Release, check_release
from samples.selectors.review import authors_of, signed_content

from .results import calculate
from .samples import lock_open, request_calculation

Status, Action = Sample.Status, ReviewStep.Action

# Sent with `sample` before it is voided. A receiver that still needs the sample raises `Refused`.
voiding = Signal()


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
    release = check_release(sample)
    _refuse_stops(release)
    return _move(sample, Status.SUBMITTED, Action.SUBMITTED, by, findings=[*release.to_acknowledge.values()])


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
    """A report already issued stays valid until it is amended or withdrawn."""
    sample = _return_to_bench(_lock_in(sample, *REVIEWED), Action.REOPENED, by, reason)
    announce(Event.SAMPLE_REOPENED, _event(sample) | {"reason": reason})
    return sample


@service(Permission.RECORD)
def void_sample(sample: Sample, *, by: User, reason: str) -> Sample:
    """Its number is never used again."""
    sample = lock_open(sample)
    if sample.review_steps.filter(action=Action.APPROVED).exists() and not by.may(Permission.APPROVE):
        raise Refused(
            _("%(sample)s was once approved, so only a QA manager can void it.") % {"sample": sample}
        )
    voiding.send(None, sample=sample)
    return _move(sample, Status.VOIDED, Action.VOIDED, by, reason=required(reason))


def check_still_valid(sample: Sample) -> None:
    """The release check for a locked sample. An approved one must also have drawn nothing new since."""
    release = check_release(sample)
    _refuse_stops(release)
    if sample.status in REVIEWED and release.unacknowledged:
        text = _("%(sample)s has new findings since its approval. Review and sign it again. %(findings)s")
        raise Refused(text % {"sample": sample, "findings": _in_words(release.unacknowledged.values())})


def _approve(approval: Approval, by: User, proof: IdentityProof) -> Sample:
    sample = _lock_in(approval.sample, Status.SUBMITTED, *REVIEWED)
    release = check_release(sample)
    if not release.awaits_signature:
        raise _not_open(sample)
    _refuse_stops(release)
    signature = sign(
        by=by,
        proof=proof,
        meaning=Signature.Meaning.SAMPLE_APPROVED,
        content=signed_content(sample),
        digest=approval.digest,
        authors=authors_of(sample),
    )
    if missed := [key for key in release.to_acknowledge if key not in approval.acknowledged]:
        text = _("Acknowledge each warning of %(sample)s: %(warnings)s.")
        raise ValidationError({"acknowledged": text % {"sample": sample, "warnings": ", ".join(missed)}})
    status = Status.REPORTED if sample.status == Status.REPORTED else Status.APPROVED
    _move(
        sample, status, Action.APPROVED, by, signature=signature, findings=[*release.to_acknowledge.values()]
    )
    announce(Event.SAMPLE_APPROVED, _event(sample))
    return sample


def _lock_in(sample: Sample, *statuses: str) -> Sample:
    sample = lock(sample)
    if sample.status not in statuses:
        raise _not_open(sample)
    return sample


def _not_open(sample: Sample) -> Refused:
    text = _("This step is not open to %(sample)s. Its status is: %(status)s.")
    return Refused(text % {"sample": sample, "status": sample.get_status_display()})


def _refuse_stops(release: Release) -> None:
    if release.stops:
        text = _("%(sample)s has errors. %(errors)s")
        raise Refused(text % {"sample": release.sample, "errors": _in_words(release.stops)})


def _in_words(findings: Iterable[Mapping[str, Any]]) -> str:
    """Each message once, after the runs that it concerns."""
    runs: dict[str, list[str]] = {}
    for finding in findings:
        runs.setdefault(finding_on_page(finding), []).extend(filter(None, [finding["about"]]))
    return " ".join(f"{', '.join(names)}: {text}" if names else text for text, names in runs.items())


def _event(sample: Sample) -> dict[str, Any]:
    return {
        "id": sample.pk,
        "number": sample.number,
        "status": str(sample.status),
        "customer": sample.customer_id,
        "customer_reference": sample.customer_reference,
    }


def _return_to_bench(sample: Sample, action: str, by: User, reason: str) -> Sample:
    _move(sample, Status.IN_PROGRESS, action, by, reason=required(reason))
    request_calculation(sample)
    return sample


def _move(sample: Sample, status: str, action: str, by: User, *, reason: str = "", **step: Any) -> Sample:
    ReviewStep.objects.create(
        sample=sample, action=action, by=by, reason=reason, result_id=sample.result_id, **step
    )
    sample.status = status
    sample.returned_for = reason if status == Status.IN_PROGRESS else ""
    sample.save(update_fields=["status", "returned_for"])
    return sample
