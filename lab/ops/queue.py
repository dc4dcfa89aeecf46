"""Handing work to the workers."""

import logging
import threading
from contextvars import copy_context
from functools import partial
from typing import Any

from celery import Task
from django.core.signals import request_finished, request_started
from django.db import transaction
from django.dispatch import receiver
from kombu.exceptions import OperationalError

logger = logging.getLogger(__name__)
_request = threading.local()


def enqueue(task: "Task[Any, Any]", *args: Any) -> None:
    """Queue a task after the commit, and in a request after the answer, so that nobody waits for the broker.

    If the broker is down the save stands, and a sweep finds the work.
    """
    send = partial(copy_context().run, _send, task, args)  # the context holds the request's id

    def committed() -> None:
        if hasattr(_request, "waiting"):
            _request.waiting.append(send)
        else:
            send()

    transaction.on_commit(committed, robust=True)


def _send(task: "Task[Any, Any]", args: tuple[Any, ...]) -> None:
    try:
        task.apply_async(args, retry=False)
    except OperationalError as error:
        logger.warning("%s%r waits for the sweep: %s", task.name, args, error)


@receiver(request_started)
def _hold_back(**kwargs: Any) -> None:
    vars(_request).setdefault("waiting", [])


@receiver(request_finished)
def _send_what_waited(**kwargs: Any) -> None:
    for send in vars(_request).pop("waiting", ()):
        send()
