from celery import shared_task

from calibration.quality.services.reminders import mail_reminders, raise_reminders
from lab.ops import schedule
from lab.ops.queue import enqueue

# More often than daily: the day begins at another hour in each time zone, and held-up mail goes again.
ROUND_EVERY_S = 15 * 60


@shared_task
def remind() -> None:
    if reminders := raise_reminders():
        enqueue(send_reminders, [reminder.pk for reminder in reminders])


@shared_task(queue="slow")
def send_reminders(ids: list[int]) -> None:
    mail_reminders(ids)


schedule.every(remind, seconds=ROUND_EVERY_S)
