"""One attempt to send a mail about a report, and its record."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from lab.ops.mail import mail_is_set_up
from lab.webhooks.tasks import CLAIMED_FOR, WAITS_S
from reports.display.mails import message_of
from reports.models import Mailing
from reports.selectors.mailings import due_mailings

LONGEST_ERROR = 500


def attempt(mailing_id: int) -> None:
    """No transaction is open while the mail server takes its time."""
    if not due_mailings().filter(pk=mailing_id).update(next_attempt_at=timezone.now() + CLAIMED_FOR):
        return
    mailing = Mailing.objects.select_related("report__pdf").get(pk=mailing_id)
    try:
        if not mail_is_set_up():
            raise OSError("EMAIL_URL is not set.")
        message_of(mailing).send()
    except (OSError, ValueError) as error:  # smtplib's errors are OSErrors
        _record_failure(mailing_id, str(error)[:LONGEST_ERROR] or type(error).__name__)
    else:
        sent = {"state": Mailing.State.SENT, "sent_at": timezone.now(), "next_attempt_at": None}
        Mailing.objects.filter(pk=mailing_id).update(**sent)


@transaction.atomic
def _record_failure(mailing_id: int, error: str) -> None:
    mailing = Mailing.objects.select_for_update().get(pk=mailing_id)
    if mailing.state == Mailing.State.PENDING:  # its report may have been withdrawn meanwhile
        if mailing.failures < len(WAITS_S):
            mailing.next_attempt_at = timezone.now() + timedelta(seconds=WAITS_S[mailing.failures])
        else:
            mailing.state, mailing.next_attempt_at = Mailing.State.FAILED, None
    mailing.failures, mailing.error = mailing.failures + 1, error
    mailing.save()
