import os
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.demo.loading import load_demo
from joulebook.failures import Failure
from lab.models import Laboratory, User


class Command(BaseCommand):
    help = "Fill an empty installation with a simulated laboratory. `serve --demo` does this for you."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--small", action="store_true", help="leave out its two years of history")

    def handle(self, *, small: bool, **options: Any) -> None:
        if Laboratory.current().is_demo:
            return
        if User.objects.exists():
            raise Failure("This installation is in use. Leave out --demo, or give the demo an empty one.")
        if not (password := os.environ.get("JOULEBOOK_DEMO_PASSWORD")):
            raise Failure("JOULEBOOK_DEMO_PASSWORD: give the password of the demo's users.")
        self.stdout.write("Simulating a laboratory ...")
        load_demo(password, with_history=not small)
