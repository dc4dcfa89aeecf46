import gc
from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand
from django.db import connections
from django.urls import get_resolver
from gunicorn.app.base import BaseApplication

from joulebook.runtime.address import Address, add_address_arguments

PROCESSES, THREADS = 2, 4  # each thread keeps a database connection, which takes about 8 MB


def site_options(bind: str, processes: int = PROCESSES, threads: int = THREADS) -> dict[str, Any]:
    return {
        "bind": bind,
        "workers": processes,
        "worker_class": "gthread",
        "threads": threads,
        "preload_app": True,
        "graceful_timeout": 5,
        "keepalive": 5,
        "loglevel": "warning",
        "control_socket_disable": True,
    }


class Site(BaseApplication):
    def __init__(self, options: dict[str, Any]) -> None:
        self.options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            if name in self.cfg.settings:  # older versions of gunicorn have no control socket
                self.cfg.set(name, value)

    def load(self) -> Any:
        from joulebook.wsgi import application

        # Loaded before forking and then left alone, the code's memory is shared by the processes.
        get_resolver().reverse_dict  # noqa: B018
        connections.close_all()
        gc.freeze()
        gc.set_threshold(5_000)  # the default collects dozens of times a page; much more makes long pauses
        return application


class Command(BaseCommand):
    help = "Run the site alone."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_address_arguments(parser)
        parser.add_argument("--processes", type=int, default=PROCESSES, help="best one a core (%(default)s)")
        parser.add_argument("--threads", type=int, default=THREADS, help="in each process (%(default)s)")

    def handle(self, *, host: str, port: int, processes: int, threads: int, **options: Any) -> None:
        Site(site_options(str(Address.free(host, port)), processes, threads)).run()
