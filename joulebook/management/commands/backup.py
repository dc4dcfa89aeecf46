from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.backups.writing import write_backup


class Command(BaseCommand):
    help = "Copy everything into one file. The laboratory can go on working meanwhile."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        manifest = write_backup(file)
        self.stdout.write(f"Backed up {manifest.rows} rows to {file}.")
