"""Issuing, amending and withdrawing. Each locks the samples first, so that two people cannot cross."""

import hashlib
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.utils import timezone
from django.utils.translation import gettext as _

from lab.audit import chain
from lab.errors import Refused
from lab.events import Event, announce
from lab.models import Counter, Laboratory, StoredFile, User
from lab.roles import Permission
from lab.services import lock, required, service
from reports.display.document import compose
from reports.display.rendering import as_pdf
from reports.display.seal import laboratory_seal, sealed
from reports.models import Mailing, Report, ReportedSample, ReportEnding
from reports.selectors.checklist import gaps_in, no_longer_current
from reports.selectors.draft import OPTIONS, Draft, samples_of
from reports.selectors.particulars import particulars_of
from reports.services.mailing import contacts_of, end_mailings, queue_mail
from samples.display.units import rounded_figures
from samples.models import Sample
from samples.selectors.review import approval_of


@service(Permission.APPROVE)
def issue_report(
    samples: Sequence[Sample], *, by: User, mail: bool = False, entry_key: UUID | None = None, **options: Any
) -> Report:
    """`options` are a `Draft`'s. A second call with the same `entry_key` returns the first one's report."""
    draft = Draft(_locked(samples), **options)
    return _already_issued(entry_key) or _issue(draft, by, entry_key, mail=mail)


@service(Permission.APPROVE)
def amend_report(
    report: Report,
    *,
    by: User,
    reason: str,
    samples: Sequence[Sample] | None = None,
    mail: bool = False,
    entry_key: UUID | None = None,
    **options: Any,
) -> Report:
    """A new report in place of `report`, from the records as they are now.

    It is mailed to whoever got `report`, and with `mail` also to the customer's present addresses.
    """
    before = samples_of(report)
    draft = Draft.amending(report, before if samples is None else samples, reason=required(reason), **options)
    locked = _locked([*before, *draft.samples])
    if known := _already_issued(entry_key):
        return known
    report = lock(report)
    draft = replace(draft, samples=[sample for sample in locked if sample in draft.samples], replaces=report)
    amendment = _issue(draft, by, entry_key, mail=mail)
    ReportEnding.objects.create(
        report=report, status=Report.Status.REPLACED, ended_at=amendment.issued_at, by=by, reason=reason
    )
    _release(sample for sample in locked if sample not in draft.samples)
    successor = {"id": amendment.pk, "number": amendment.number}
    announce(Event.REPORT_REPLACED, _event(report) | {"reason": reason, "replaced_by": successor})
    return amendment


@service(Permission.APPROVE)
def withdraw_report(report: Report, *, by: User, reason: str) -> Report:
    """It stays on record, and its samples can be reported again. Whoever got it by mail is told."""
    samples = _locked(samples_of(report))
    report = lock(report)
    if not report.is_current:
        raise Refused(no_longer_current(report))
    ReportEnding.objects.create(
        report=report, status=Report.Status.WITHDRAWN, ended_at=timezone.now(), by=by, reason=required(reason)
    )
    _release(samples)
    queue_mail(report, end_mailings(report), Mailing.Kind.WITHDRAWAL)
    announce(Event.REPORT_WITHDRAWN, _event(report) | {"reason": reason})
    return report


def _issue(draft: Draft, by: User, entry_key: UUID | None, *, mail: bool) -> Report:
    if gaps := gaps_in(draft):
        raise Refused(" ".join([_("The report cannot be issued yet."), *(gap.message for gap in gaps)]))
    addresses = [
        *(end_mailings(draft.replaces) if draft.replaces else []),
        *(contacts_of(draft.customer) if mail else []),
    ]
    laboratory, issued_at = Laboratory.current(), timezone.now()
    series = f"R{laboratory.day_of(issued_at):%y}"
    report = Report(
        number=f"{series}-{Counter.take(series)[0]:05}",
        customer=draft.customer,
        issued_at=issued_at,
        issued_by=by,
        replaces=draft.replaces,
        particulars=particulars_of(draft),
        logo=laboratory.logo,
        chain_head=str(chain.head()),
        public_key=secrets.token_urlsafe(16),
        entry_key=entry_key,
        **{name: getattr(draft, name) for name in OPTIONS} | {"language": draft.chosen_language},
    )
    report.content = compose(draft, report.particulars, report)
    _store_pdf(report)
    report.save(force_insert=True)
    for sample, stated in zip(draft.samples, report.particulars["samples"], strict=True):
        _include(report, sample, stated)
    queue_mail(report, addresses)
    announce(Event.REPORT_ISSUED, _event(report))
    return report


def _store_pdf(report: Report) -> None:
    pdf = as_pdf(report.content, report.logo, report.issued_at)
    if seal := laboratory_seal():
        pdf = sealed(pdf, seal)
    report.pdf = StoredFile.keep(f"{report.number}.pdf", pdf)
    report.sha256, report.is_sealed = hashlib.sha256(pdf).hexdigest(), seal is not None


def _include(report: Report, sample: Sample, stated: dict[str, Any]) -> None:
    unit = stated["units"][0]
    values = [_as_printed(value, unit) for value in stated["values"]]
    signature = approval_of(sample)
    assert sample.result and signature
    ReportedSample.objects.create(
        report=report,
        sample=sample,
        result=sample.result,
        signature=signature,
        values=values,
        conformity=stated["conformity"],
    )
    sample.status = Sample.Status.REPORTED
    sample.save(update_fields=["status"])


def _as_printed(value: dict[str, Any], unit: str) -> dict[str, Any]:
    figure, uncertainty = rounded_figures(value, unit)
    kept = ("kind", "basis", "j_g", "expanded_uncertainty_j_g", "coverage_factor")
    return {name: value[name] for name in kept} | {
        "unit": unit,
        "value": figure,
        "expanded_uncertainty": uncertainty,
    }


def _release(samples: Iterable[Sample]) -> None:
    for sample in samples:
        if sample.status == Sample.Status.REPORTED:
            sample.status = Sample.Status.APPROVED
            sample.save(update_fields=["status"])


def _locked(samples: Sequence[Sample]) -> list[Sample]:
    wanted = Sample.objects.filter(pk__in=[sample.pk for sample in samples])
    return list(wanted.select_for_update(no_key=True).order_by("id"))


def _already_issued(entry_key: UUID | None) -> Report | None:
    return Report.objects.filter(entry_key=entry_key).first() if entry_key else None


def _event(report: Report) -> dict[str, Any]:
    return {
        "id": report.pk,
        "number": report.number,
        "status": report.status.value,
        "customer": report.customer_id,
        "samples": list(report.items.order_by("sample").values_list("sample", flat=True)),
        "replaces": report.replaces_id,
        "sha256": report.sha256,
        "public_url": report.public_url,
    }
