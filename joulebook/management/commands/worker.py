import gc
import os
import socket
import warnings
from argparse import ArgumentParser
from typing import Any

from celery.exceptions import CPendingDeprecationWarning, SecurityWarning
from django.core.management.base import BaseCommand

from joulebook.celery import app
from joulebook.heartbeats import WorkerHeartbeat
from lab.ops.health import PART_OF_QUEUE


class Command(BaseCommand):
    help = "Run a worker alone."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--queue",
            choices=PART_OF_QUEUE,
            help="celery has the calculations; slow has imports, backups, mail and webhooks (both)",
        )
        parser.add_argument("--processes", type=int, default=2, help="how many tasks run at once (2)")

    def handle(self, *, queue: str | None, processes: int, **options: Any) -> None:
        app.steps["consumer"].add(WorkerHeartbeat)
        app.loader.import_default_modules()
        gc.freeze()  # so that the forked processes go on sharing the code's memory
        gc.set_threshold(20_000)  # the default searches a long import for cycles again and again
        warnings.simplefilter("ignore", SecurityWarning)  # as root; it advises an option that we do not have
        worker = app.Worker(
            hostname=f"{queue or 'all'}-{os.getpid()}@{socket.gethostname()}",
            queues=[queue] if queue else list(PART_OF_QUEUE),
            concurrency=processes,
            quiet=True,
            without_gossip=True,
            without_heartbeat=True,
            without_mingle=True,
        )
        warnings.simplefilter("ignore", CPendingDeprecationWarning)  # making the worker switches these on
        worker.start()
        raise SystemExit(worker.exitcode)
