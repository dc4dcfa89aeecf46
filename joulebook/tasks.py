from pathlib import Path

from celery import shared_task
from django.conf import settings
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from joulebook.backups.nightly import back_up_into
from joulebook.backups.numbers import note_last_numbers
from lab.ops import schedule


@shared_task(queue="slow")
def back_up() -> str | None:
    if not settings.BACKUP_FOLDER:
        return gettext_noop("No backup was made, because BACKUP_FOLDER is not set.")
    back_up_into(Path(settings.BACKUP_FOLDER), keep=settings.BACKUPS_KEPT)
    return None


@shared_task(queue="slow")
def note_numbers() -> None:
    note_last_numbers()


schedule.daily(back_up, hour_utc=settings.BACKUP_HOUR_UTC, label=_("Nightly backup"))
schedule.every(note_numbers, seconds=10, label=_("Noting the last numbers, for a restore"))
