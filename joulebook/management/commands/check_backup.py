from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from joulebook.backups.trial import compare_with_this_installation, newest_backup, restore_on_trial


class Command(BaseCommand):
    help = (
        "Restore a backup into a scratch database, and compare it with the file and with this installation."
    )
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", metavar="FILE", type=Path, nargs="?", help="(the newest in BACKUP_FOLDER)"
        )
        parser.add_argument("--into", metavar="URL", help="an empty database (a temporary, embedded one)")

    def handle(self, *, file: Path | None, into: str | None, **options: Any) -> None:
        file = file or newest_backup(settings.BACKUP_FOLDER)
        self.stdout.write(f"Restoring {file} into a scratch database ...")
        self.stdout.write(restore_on_trial(file, into))
        self.stdout.write(compare_with_this_installation(file))
