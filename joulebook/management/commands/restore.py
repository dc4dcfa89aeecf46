from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.backups.restoring import restore_backup


class Command(BaseCommand):
    help = "Fill an empty installation from a backup, and verify its audit trail."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        manifest = restore_backup(file)
        self.stdout.write(f"Restored {manifest.rows} rows, as they were at {manifest.made_at}.")
