from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from joulebook import installation
from joulebook.database.roles import grant_use
from lab.ops import health
from lab.services.people import first_administrator_link

DEMO_USERS = "analyst, qa, viewer or admin"


class Command(BaseCommand):
    help = "Bring the database up to date, and say how to sign in. Run it before starting the other parts."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--demo", action="store_true", help="load a simulated laboratory")
        parser.add_argument("--grant", metavar="ROLE", help="the database role of the site and the workers")

    def handle(self, *, demo: bool, grant: str | None, **options: Any) -> None:
        installation.upgrade()
        if grant:
            grant_use(grant)
        if demo:
            password = installation.load_demo()
            self.stdout.write(f"The laboratory is simulated. Sign in as {DEMO_USERS}.\nPassword: {password}")
        elif link := first_administrator_link():
            self.stdout.write(f"Create the first administrator at {settings.JOULEBOOK_URL}{link}")
        health.forget_heartbeats()
