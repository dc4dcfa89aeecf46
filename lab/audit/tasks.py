import logging
from datetime import timedelta

from celery import shared_task
from django.conf import settings
from django.core.mail import send_mail
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _

from lab.models import User
from lab.ops import schedule
from lab.roles import Permission

from . import chain
from .models import Verification

logger = logging.getLogger(__name__)

SEAL_EVERY_S = 10


@shared_task
def seal_trail() -> None:
    chain.seal()


@shared_task(queue="slow")
def verify_trail() -> None:
    """Logs the head, so that a copy exists outside the database, and holds the chain to the last one."""
    last = Verification.objects.filter(problems="").order_by("id").last()
    verdict = chain.verify([(f"{last.created_at:%Y-%m-%d}", last.head)] if last else [])
    Verification.objects.create(head=str(verdict.head), problems="\n".join(verdict.problems))
    if verdict.problems:
        logger.error("The audit trail is not intact. First: %s", verdict.problems[0])
        _tell_auditors(verdict.problems)
    else:
        logger.info("The audit trail is intact. Head: %s", verdict.head)


@shared_task(queue="slow")
def verify_if_missed() -> None:
    """For a machine that is switched off at night."""
    if not Verification.objects.filter(created_at__gt=timezone.now() - timedelta(hours=25)).exists():
        verify_trail()


def _tell_auditors(problems: list[str]) -> None:
    for person in User.objects.exclude(email=""):
        if person.may(Permission.AUDIT):
            with translation.override(person.language or settings.LANGUAGE_CODE):
                body = "\n".join([*problems, "", settings.JOULEBOOK_URL + reverse("audit:entry-list")])
                send_mail(_("The audit trail is not intact"), body, None, [person.email])


schedule.every(verify_if_missed, seconds=3600)
schedule.every(seal_trail, seconds=SEAL_EVERY_S)
schedule.daily(verify_trail, hour_utc=2)
