from typing import Any

from django.core.management.base import BaseCommand

from joulebook.celery import app


class Command(BaseCommand):
    help = "Run the scheduler alone. An installation needs exactly one."
    requires_system_checks = ()

    def handle(self, **options: Any) -> None:
        app.Beat(scheduler_cls="joulebook.scheduler:Scheduler", quiet=True).run()
