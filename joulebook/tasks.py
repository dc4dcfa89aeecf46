from pathlib import Path

from celery import shared_task
from django.conf import settings

from joulebook.backups.nightly import back_up_into
from lab.ops import schedule


@shared_task(queue="slow")
def back_up() -> None:
    if settings.BACKUP_FOLDER:
        back_up_into(Path(settings.BACKUP_FOLDER), keep=settings.BACKUPS_KEPT)


schedule.daily(back_up, hour_utc=settings.BACKUP_HOUR_UTC)
