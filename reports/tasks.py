import time

from celery import shared_task
from django.utils.translation import gettext_lazy

from lab.ops import schedule
from reports.selectors.mailings import due_mailings
from reports.services.sending import attempt

SWEEP_EVERY_S = 30


@shared_task(queue="slow")
def send_mailing(mailing_id: int) -> None:
    """Sends one mail about a report, straight after it was recorded."""
    attempt(mailing_id)


@shared_task(queue="slow")
def send_due_mailings() -> None:
    """Retries failed mails, and sends those that the broker lost. Stops in time to let other work through."""
    until = time.monotonic() + SWEEP_EVERY_S
    for mailing_id in due_mailings().order_by("next_attempt_at").values_list("pk", flat=True)[:200]:
        if time.monotonic() > until:
            return
        attempt(mailing_id)


schedule.every(send_due_mailings, seconds=SWEEP_EVERY_S, label=gettext_lazy("Mailing reports"))
