import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.backups.numbers import Series, leave_out, parse_number
from joulebook.backups.restoring import restore_backup
from joulebook.failures import BadInput, Failure
from lab.audit import chain
from lab.models import NumberGap


class Command(BaseCommand):
    help = "Fill an empty installation from a backup, and verify its audit trail."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument(
            "--last",
            metavar="NUMBER",
            action="append",
            default=[],
            help="the last number used, such as S26-00042; give it for samples and for reports",
        )
        parser.add_argument(
            "--nothing-since", action="store_true", help="no sample or report was made after the backup"
        )

    def handle(self, *, file: Path, last: list[str], nothing_since: bool, **options: Any) -> None:
        self.given, self.nothing_since = dict(map(parse_number, last)), nothing_since
        manifest = restore_backup(file, ask=self.last_used, tell=self.tell)
        for name, serial in self.given.items():  # of a series that the backup does not know
            self.tell(leave_out(name, serial, "The last number used was given at a restore."))
        self.stdout.write(f"Restored {manifest.rows} rows, as they were at {manifest.made_at}.")
        verdict = chain.verify([("the backup", manifest.audit_head)] if manifest.audit_head else [])
        if verdict.problems:
            raise Failure("\n".join(["The restored audit trail is not intact.", *verdict.problems]))
        self.stdout.write(f"The audit trail is intact: {verdict.entry_count} entries.")

    def last_used(self, series: Series) -> int | None:
        given = self.given.get(series.name)
        if given is not None and given >= series.known:
            return given
        if self.nothing_since or not series.may_have_grown:
            return series.known
        if given is not None:
            self.stdout.write(f"{series.number(given)} cannot have been the last number.")
        self.stdout.write(
            f"{series.name}: {series.known} numbers were used by {series.known_at:%Y-%m-%d %H:%M %Z}."
        )
        if (answer := self.ask(series) if sys.stdin.isatty() else None) is None:
            self.stdout.write(
                f"The last one used is not known, so numbering goes on after {series.number(series.safe)}. "
                "If a higher number was used, run `joulebook skip_numbers NUMBER` before anyone works."
            )
        return answer

    def ask(self, series: Series) -> int | None:
        while True:
            try:
                typed = input("Type the last number used, or press Enter if you do not know it: ").strip()
            except (EOFError, KeyboardInterrupt):  # the rows are restored, so the numbering must follow
                return None
            if not typed:
                return None
            try:
                name, serial = parse_number(f"{series.name}-{typed}" if typed.isdecimal() else typed)
            except BadInput as error:
                self.stdout.write(str(error))
                continue
            if name == series.name and serial >= series.known:
                return serial
            self.stdout.write(f"Give {series.number(series.known)} or a later number of {series.name}.")

    def tell(self, gap: NumberGap | None) -> None:
        if gap:
            self.stdout.write(f"Left out, and recorded in the audit trail: {gap}.")
