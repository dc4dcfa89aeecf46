import logging
from datetime import timedelta

from celery import shared_task
from django.conf import settings
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, gettext_noop

from lab.ops import schedule
from lab.ops.mail import mail_everyone_who_may
from lab.roles import Permission

from . import chain
from .models import Verification

logger = logging.getLogger(__name__)

SEAL_EVERY_S = 10
NOT_INTACT = gettext_noop("The audit trail is not intact")


@shared_task
def seal_trail() -> None:
    chain.seal()


@shared_task(queue="slow")
def verify_trail() -> str | None:
    """Checks the chain against the last head, and logs the new one: a copy outside the database."""
    last = Verification.objects.filter(problems="").order_by("id").last()
    verdict = chain.verify([(f"{last.created_at:%Y-%m-%d}", last.head)] if last else [])
    Verification.objects.create(head=str(verdict.head), problems="\n".join(verdict.problems))
    if not verdict.problems:
        logger.info("The audit trail is intact. Head: %s", verdict.head)
        return None
    logger.error("The audit trail is not intact. First: %s", verdict.problems[0])
    text = "\n".join([*verdict.problems, "", settings.JOULEBOOK_URL + reverse("audit:entry-list")])
    if not mail_everyone_who_may(Permission.AUDIT, lambda: (_(NOT_INTACT), text)):
        raise OSError("The audit trail is not intact, and the mail about it reached nobody.")  # so: try again
    return NOT_INTACT


@shared_task(queue="slow")
def verify_if_missed() -> None:
    """Verifies unless that was done in the last day. Release 0.1 may have left it in the queue."""
    if not Verification.objects.filter(created_at__gt=timezone.now() - timedelta(hours=25)).exists():
        verify_trail()


schedule.every(seal_trail, seconds=SEAL_EVERY_S, label=gettext_lazy("Sealing the audit trail"))
schedule.daily(verify_trail, hour_utc=2, label=gettext_lazy("Verifying the audit trail"))
