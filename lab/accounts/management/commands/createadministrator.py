import sys
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from lab.accounts.management.errors import as_bad_input
from lab.services.people import add_administrator


class Command(BaseCommand):
    help = "Create an administrator. Without a password they can use a token: see `joulebook token`."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", metavar="USER", help="the new user name")
        parser.add_argument("--full-name", default="", help="as the audit trail gives it (the user name)")
        parser.add_argument("--email", default="", help="for password resets")
        parser.add_argument(
            "--password-stdin", action="store_true", help="read a password from standard input"
        )

    def handle(self, *, user: str, full_name: str, email: str, password_stdin: bool, **options: Any) -> None:
        password = sys.stdin.readline().rstrip("\r\n") if password_stdin else ""
        if password_stdin and not password:
            raise CommandError("password: standard input held none.", returncode=2)
        with as_bad_input():
            person = add_administrator(
                username=user, full_name=full_name or user, email=email, password=password
            )
        self.stdout.write(f"{person.username} is an administrator.")
