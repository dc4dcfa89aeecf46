from pathlib import Path

from celery import shared_task
from django.conf import settings
from django.core.management import call_command

from joulebook.backups.nightly import back_up_into
from lab import schedule


@shared_task(queue="slow")
def back_up() -> None:
    if settings.BACKUP_FOLDER:
        back_up_into(Path(settings.BACKUP_FOLDER), keep=settings.BACKUPS_KEPT)


@shared_task(queue="slow")
def clear_expired_sessions() -> None:
    call_command("clearsessions")


schedule.daily(back_up, hour_utc=settings.BACKUP_HOUR_UTC)
schedule.daily(clear_expired_sessions, hour_utc=settings.BACKUP_HOUR_UTC, minute=30)
