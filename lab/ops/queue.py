"""Handing work to the workers."""

import logging
import threading
from contextvars import copy_context
from typing import Any

from celery import Task
from django.core.signals import request_finished, request_started
from django.db import transaction
from django.dispatch import receiver
from kombu.exceptions import OperationalError

from .tls import explained

logger = logging.getLogger(__name__)
_request = threading.local()


def enqueue(task: "Task[Any, Any]", *args: Any) -> None:
    """Queue a task after the commit, and in a request after the answer, so that nobody waits for the broker.

    If the broker is down the save is kept, and a sweep finds the work.
    """
    context = copy_context()  # it holds the request's id

    def sending() -> None:
        context.run(send, task, args)

    def committed() -> None:
        if hasattr(_request, "waiting"):
            _request.waiting.append(sending)
        else:
            sending()

    transaction.on_commit(committed, robust=True)


def send(task: "Task[Any, Any]", args: tuple[Any, ...], **options: Any) -> None:
    """At once. An absent broker is logged, and is no error."""
    try:
        task.apply_async(args, retry=False, **options)
    except OperationalError as error:
        logger.warning("%s%r waits for the sweep: %s", task.name, args, explained(error))


@receiver(request_started)
def _hold_back(**kwargs: Any) -> None:
    vars(_request).setdefault("waiting", [])


@receiver(request_finished)
def _send_what_waited(**kwargs: Any) -> None:
    for sending in vars(_request).pop("waiting", ()):
        sending()
