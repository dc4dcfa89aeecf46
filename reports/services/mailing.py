"""Mailing reports to the customer. A mail is recorded with its report, and a worker sends it afterwards."""

from collections.abc import Iterable

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from lab.errors import Refused
from lab.models import User
from lab.ops.mail import mail_is_set_up
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import lock, service
from reports.models import Mailing, Report
from reports.selectors.checklist import no_longer_current
from reports.selectors.mailings import addresses_of, addresses_to_mail
from reports.tasks import send_mailing
from samples.models import Customer

State = Mailing.State


@service(Permission.APPROVE)
def mail_report(report: Report, *, by: User) -> Report:
    """Send it to the customer's addresses, also once more. Of a withdrawn one, retry its failed notices."""
    report = lock(report)
    if report.is_current:
        queue_mail(report, contacts_of(report.customer))
    elif addresses := addresses_to_mail(report):
        queue_mail(report, addresses, Mailing.Kind.WITHDRAWAL)
    else:
        raise Refused(no_longer_current(report))
    return report


def contacts_of(customer: Customer) -> list[str]:
    """Raises where a report cannot be mailed, so that nobody believes that it was."""
    if not mail_is_set_up():
        raise ValidationError(
            {"mail": _("No mail server is set up. Ask the administrator to set EMAIL_URL.")}
        )
    if not customer.report_emails:
        text = _("%(customer)s has no address to mail reports to. Add one on the customer's page.")
        raise ValidationError({"mail": text % {"customer": customer}})
    return customer.report_emails


def queue_mail(report: Report, addresses: Iterable[str], kind: str = Mailing.Kind.REPORT) -> None:
    """One mail to each address that has none waiting."""
    waiting = report.mailings.filter(kind=kind, state=State.PENDING).values_list("address", flat=True)
    known = {address.casefold() for address in waiting}
    for address in addresses:
        if address.casefold() not in known:
            known.add(address.casefold())
            enqueue(send_mailing, Mailing.objects.create(report=report, kind=kind, address=address).pk)


def end_mailings(report: Report) -> list[str]:
    """Stop sending a report that is no longer valid. Returns everyone who must be told."""
    report.mailings.filter(state=State.PENDING).update(state=State.CANCELLED, next_attempt_at=None)
    return addresses_of(report)
