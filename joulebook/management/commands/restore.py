from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.backups.restoring import restore_backup
from joulebook.failures import Failure
from lab.audit import chain


class Command(BaseCommand):
    help = "Fill an empty installation from a backup, and verify its audit trail."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *, file: Path, **options: Any) -> None:
        manifest = restore_backup(file)
        self.stdout.write(f"Restored {manifest.rows} rows, as they were at {manifest.made_at}.")
        verdict = chain.verify([("the backup", manifest.audit_head)] if manifest.audit_head else [])
        if verdict.problems:
            raise Failure("\n".join(["The restored audit trail is not intact.", *verdict.problems]))
        self.stdout.write(f"The audit trail is intact: {verdict.entry_count} entries.")
