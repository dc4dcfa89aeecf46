from threading import Thread
from typing import Any

from django.core.management.base import BaseCommand

from joulebook.celery import app
from joulebook.scheduler import keep_watching


class Command(BaseCommand):
    help = "Run the scheduler alone. An installation needs exactly one."
    requires_system_checks = ()

    def handle(self, **options: Any) -> None:
        Thread(target=keep_watching, daemon=True).start()
        app.Beat(scheduler_cls="joulebook.scheduler:Scheduler", quiet=True).run()
