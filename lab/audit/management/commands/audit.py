from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from lab.audit import chain


class Command(BaseCommand):
    help = "verify: check the audit trail and the records against it. seal: seal now. head: print the head."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("action", choices=["verify", "seal", "head"])
        parser.add_argument(
            "--head",
            action="append",
            default=[],
            help="a head from a report or a backup, which the chain must still hold; may be repeated",
        )

    def handle(self, *, action: str, head: list[str], **options: Any) -> None:
        if action != "verify":
            self.stdout.write(str(chain.seal() if action == "seal" else chain.head()))
            return
        try:
            heads = [(f"--head {text}", chain.Head.parse(text)) for text in head]
        except ValueError as error:
            raise CommandError(f"--head: {error}", returncode=2) from error
        verdict = chain.verify(heads)
        if verdict.problems:
            self.stdout.write("\n".join(verdict.problems))
            raise CommandError(f"The audit trail is not intact. First: {verdict.problems[0]}", returncode=1)
        self.stdout.write(
            f"The audit trail is intact: {verdict.entry_count} entries, "
            f"{verdict.unsealed_count} of them not yet sealed.\nHead: {verdict.head}"
        )
