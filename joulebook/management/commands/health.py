from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.database import migrations
from joulebook.failures import Failure
from joulebook.runtime.address import Address, add_address_arguments
from joulebook.runtime.services import embedded_folder
from lab.ops import health
from lab.ops.task_states import statuses


class Command(BaseCommand):
    help = "Say which parts are up and which scheduled tasks are late. Exits with 1 if anything is wrong."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("part", nargs="?", choices=["web", "database", "broker", *health.PARTS, "tasks"])
        add_address_arguments(parser)
        if (folder := embedded_folder()) and (served := Address.noted_in(folder.run)):
            parser.set_defaults(host=served.host, port=served.port)

    def handle(self, *, part: str | None, host: str, port: int, **options: Any) -> None:
        states = health.states()
        if part in (None, "web"):
            states["web"] = "ok" if Address(host, port).is_listening() else "down"
        asked = {name: state for name, state in states.items() if part in (None, name)}
        problems = {"database": health.database_problem, "broker": health.broker_problem}
        for name, state in asked.items():
            self.stdout.write(f"{name}: {state}")
            if state == "down" and name in problems:
                self.stdout.write(f"  {problems[name]()}")
        tasks_are_well = part not in (None, "tasks") or self.write_tasks(states["database"])
        if set(asked.values()) - {"ok"}:
            raise Failure("Not everything is up.")
        if not tasks_are_well:
            raise Failure("Not every scheduled task is on time.")

    def write_tasks(self, database: str) -> bool:
        if database != "ok" or migrations.State().is_behind():
            self.stdout.write("tasks: unknown")
            return False
        found = statuses()
        all_well = all(status.is_well for status in found)
        self.stdout.write(f"tasks: {'ok' if all_well else 'late'}")
        for status in found:
            at = status.state.succeeded_at
            last = f"last success {at:%Y-%m-%d %H:%M:%S %Z}" if at else "no success yet"
            self.stdout.write(
                f"  {status.scheduled.label}: {status.verdict}, {last}. {status.remark}".rstrip()
            )
        return all_well
