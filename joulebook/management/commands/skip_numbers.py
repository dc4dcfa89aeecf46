from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.backups.numbers import leave_out, parse_number


class Command(BaseCommand):
    help = "Go on numbering after a number that a lost sample or report bears. The audit trail shows the gap."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("number", metavar="NUMBER", help="such as R26-00017")
        parser.add_argument("--reason", default="Used by a record that was lost.")

    def handle(self, *, number: str, reason: str, **options: Any) -> None:
        gap = leave_out(*parse_number(number), reason)
        self.stdout.write(f"Left out: {gap}." if gap else f"The numbering has passed {number} already.")
