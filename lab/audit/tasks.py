import logging

from celery import shared_task

from lab import schedule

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
    if verdict.problems:
        logger.error("The audit trail is not intact. First: %s", verdict.problems[0])
    else:
        logger.info("The audit trail is intact. Head: %s", verdict.head)
    Verification.objects.create(head=str(verdict.head), problems="\n".join(verdict.problems))


schedule.every(seal_trail, seconds=SEAL_EVERY_S)
schedule.daily(verify_trail, hour_utc=2)
