from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.db import transaction

from lab.accounts.management.errors import as_bad_input
from lab.accounts.tokens import DEFAULT_DAYS, mint
from lab.models import User


class Command(BaseCommand):
    help = "Print a new API token, to be sent as `Authorization: Bearer …`."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("user", metavar="USER", help="the user name of the person it acts as")
        parser.add_argument("--name", default="command line", help="what the audit trail calls it")
        parser.add_argument("--days", type=int, default=DEFAULT_DAYS, help="until it expires (%(default)s)")
        parser.add_argument("--read-only", action="store_true", help="let it change nothing")

    def handle(self, *, user: str, name: str, days: int, read_only: bool, **options: Any) -> None:
        person = User.objects.filter(username__iexact=user).first()
        if person is None:
            raise CommandError(f"USER: nobody has the user name {user!r}.", returncode=2)
        with as_bad_input(), transaction.atomic():
            _token, secret = mint(person, name=name, days=days, read_only=read_only)
        self.stdout.write(secret)
