from celery import shared_task
from django.utils.translation import gettext_lazy

from calibration.quality.services.reminders import mail_reminders, raise_reminders
from lab.ops import schedule
from lab.ops.queue import enqueue

# More often than daily: the day begins at another hour in each time zone, and held-up mail goes again.
ROUND_EVERY_S = 15 * 60


@shared_task
def remind() -> None:
    """Raise and mail the reminders that are due. Runs every 15 minutes and after a failed check."""
    if reminders := raise_reminders():
        enqueue(send_reminders, [reminder.pk for reminder in reminders])


@shared_task(queue="slow")
def send_reminders(ids: list[int]) -> None:
    mail_reminders(ids)


schedule.every(remind, seconds=ROUND_EVERY_S, label=gettext_lazy("Sending reminders"))
