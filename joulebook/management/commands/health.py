from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.failures import Failure
from joulebook.runtime.address import Address, add_address_arguments
from lab.ops import health


class Command(BaseCommand):
    help = "Say which parts are up. The exit status is 1 if any that was asked about is not."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("part", nargs="?", choices=["web", "database", "broker", *health.PARTS])
        add_address_arguments(parser)

    def handle(self, *, part: str | None, host: str, port: int, **options: Any) -> None:
        states = health.states()
        if part in (None, "web"):
            states["web"] = "ok" if Address(host, port).is_listening() else "down"
        asked = {part: states[part]} if part else states
        for name, state in asked.items():
            self.stdout.write(f"{name}: {state}")
        if set(asked.values()) != {"ok"}:
            raise Failure("Not everything is up.")
