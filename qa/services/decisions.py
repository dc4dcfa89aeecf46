"""Signing a decision on a nonconformity's samples, and taking its first step."""

from collections.abc import Collection

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.models import Calibration
from lab.errors import Refused, Stale
from lab.events import Event
from lab.models import Signature, User
from lab.roles import Permission
from lab.services import required, service
from lab.services.signatures import IdentityProof, digest_of, sign
from qa.models import AffectedSample, Decision, Nonconformity
from qa.selectors.release_rule import not_carried_out
from qa.selectors.shifts import other_calibrations
from reports.models import Report
from reports.services.issuing import withdraw_report
from samples.models import Sample
from samples.selectors.release import Facts
from samples.services.results import calculate_if_pending

from . import listing
from .reopening import recalculate_under, return_to_bench

MOST_REOPENED = 200  # with one signature, so that the request stays short


@service(Permission.APPROVE)
def decide(
    nonconformity: Nonconformity,
    *,
    by: User,
    proof: IdentityProof,
    digest: str,
    decision: str,
    reason: str,
    samples: Collection[Sample] | None = None,
    under: Calibration | None = None,
) -> Nonconformity:
    """On all of `samples` or none; without them, on every sample that awaits a decision.

    Unless the result is valid, the sample returns to the bench. `withdraw` also withdraws its report.
    With `amend`, the affected runs may be calculated `under` another calibration.
    """
    _check_choice(nonconformity, decision, under)
    chosen = nonconformity.items.undecided()
    if samples is not None:
        chosen = nonconformity.items.listed().filter(sample__in=[sample.pk for sample in samples])
    nonconformity = listing.lock_with_samples(nonconformity, list(chosen.values_list("sample", flat=True)))
    if digest != nonconformity.digest:
        raise Stale(_("The list of samples changed after you opened it. Read it again before you sign."))
    items = list(chosen.order_by("sample"))
    _check_items(nonconformity, items, samples, decision)
    signed = _sign(nonconformity, items, by, proof, decision, required(reason), under)
    nonconformity.items.filter(pk__in=[item.pk for item in items]).update(decision=signed)
    listing.reopen(nonconformity)
    listing.publish(nonconformity, items)
    listing.tell(Event.NONCONFORMITY_DECIDED, nonconformity, items, decision=decision, reason=reason)
    if decision != Decision.Kind.STANDS:
        _begin(signed, items, by, under)
    nonconformity.refresh_from_db()
    return nonconformity


def _check_choice(nonconformity: Nonconformity, decision: str, under: Calibration | None) -> None:
    if decision not in Decision.Kind.values:
        raise ValidationError({"decision": _("Choose a decision.")})
    if under and decision != Decision.Kind.AMEND:
        raise ValidationError({"under": _("Another calibration goes only with the decision to amend.")})
    if under and not other_calibrations(nonconformity).filter(pk=under.pk).exists():
        raise ValidationError({"under": _("Choose another calibration of the same calorimeter and bomb.")})


def _check_items(
    nonconformity: Nonconformity,
    items: list[AffectedSample],
    samples: Collection[Sample] | None,
    decision: str,
) -> None:
    listed = {item.sample_id for item in items}
    if others := [str(sample) for sample in samples or () if sample.pk not in listed]:
        text = _("These samples are not affected: %(samples)s.") % {"samples": ", ".join(others)}
        raise ValidationError({"samples": text})
    if not items:
        raise Refused(_("No sample awaits a decision."))
    if decision != Decision.Kind.STANDS and len(items) > MOST_REOPENED:
        text = _("This decision can be signed for at most %(most)s samples at a time.")
        raise ValidationError({"samples": text % {"most": MOST_REOPENED}})
    # A decision that turns out impossible to carry out must not keep its sample stopped for ever.
    if not nonconformity.is_open and not all(_is_outstanding(item) for item in items):
        raise Refused(_("This nonconformity is closed. Only a decision not yet carried out can be changed."))


def _is_outstanding(item: AffectedSample) -> bool:
    awaits_amendment = AffectedSample.objects.awaiting_amendment().filter(pk=item.pk).exists()
    return awaits_amendment or any(not_carried_out(item, Facts(item.sample)))


def _sign(
    nonconformity: Nonconformity,
    items: list[AffectedSample],
    by: User,
    proof: IdentityProof,
    decision: str,
    reason: str,
    under: Calibration | None,
) -> Decision:
    columns = ("sample_id", "report_id", "result_id", "run_ids", "weighing_ids")
    content = {
        "nonconformity": nonconformity.pk,
        "decision": decision,
        "reason": reason,
        "under": under and under.pk,
        "samples": [{name: getattr(item, name) for name in columns} for item in items],
    }
    meaning = Signature.Meaning.NONCONFORMITY_DECIDED
    signature = sign(
        by=by, proof=proof, meaning=meaning, content=content, digest=digest_of(content), authors=()
    )
    return Decision.objects.create(
        nonconformity=nonconformity,
        kind=decision,
        reason=reason,
        sample_count=len(items),
        signature=signature,
    )


def _begin(decision: Decision, items: list[AffectedSample], by: User, under: Calibration | None) -> None:
    reason = f"{decision.nonconformity}. {decision}. {decision.reason}"
    if decision.kind == Decision.Kind.WITHDRAW:
        for report in (
            Report.objects.current().filter(pk__in=[item.report_id for item in items]).order_by("id")
        ):
            withdraw_report(report, by=by, reason=decision.reason)
    for item in items:
        if item.sample.status != Sample.Status.VOIDED:
            _pin_result(item)
            sample = return_to_bench(item.sample, by=by, reason=reason)
            if under:
                recalculate_under(
                    under, list(sample.runs.filter(pk__in=item.run_ids, discarded="")), by, reason
                )


def _pin_result(item: AffectedSample) -> None:
    """The release check compares with this result, so it must hold the affected runs."""
    if not (item.result and set(item.run_ids) <= set(item.result.run_ids)):
        calculate_if_pending(item.sample_id)
        item.sample.refresh_from_db()
        item.result_id = item.sample.result_id
        item.save(update_fields=["result"])
