"""The processes that make up a running Joulebook, as arguments of the `joulebook` command."""

import gc
import http.client
import os
import sys
from importlib import import_module

from joulebook.runtime.address import Address
from lab.version import CHECKOUT

LOADED_LATE_BY_CELERY = (
    "celery.apps.beat",
    "celery.apps.worker",
    "celery.concurrency.prefork",
    "celery.worker.consumer",
    "kombu.transport.redis",
)


def joulebook_command(*arguments: str) -> list[str]:
    return [sys.executable, "-P", "-m", "joulebook", *arguments]


def environment() -> dict[str, str]:
    """The environment for a child process, which then finds this code even if it is not installed."""
    if not (CHECKOUT / "manage.py").exists():
        return dict(os.environ)
    search = [str(CHECKOUT), *filter(None, [os.environ.get("PYTHONPATH")])]
    return {**os.environ, "PYTHONPATH": os.pathsep.join(search)}


def parts(address: Address) -> dict[str, list[str]]:
    return {
        "web": ["web", "--host", address.host, "--port", str(address.port)],
        "worker": ["worker", "--queue", "celery"],
        "slow-worker": ["worker", "--queue", "slow"],
        "scheduler": ["scheduler"],
    }


def load_shared_code() -> None:
    """Once, before the parts are forked, so that they share its memory. It connects to nothing."""
    import django

    from joulebook.celery import app

    django.setup()
    app.loader.import_default_modules()
    for name in LOADED_LATE_BY_CELERY:
        import_module(name)
    gc.freeze()


def is_healthy(address: Address) -> bool:
    connection = http.client.HTTPConnection(address.from_here.host, address.port, timeout=2)
    try:
        connection.request("GET", "/healthz")
        return connection.getresponse().status == http.client.OK
    except (OSError, http.client.HTTPException):
        return False
    finally:
        connection.close()
