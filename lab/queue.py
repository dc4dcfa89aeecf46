"""Handing work to the workers."""

import logging
from typing import Any

from celery import Task
from django.db import transaction
from kombu.exceptions import OperationalError

logger = logging.getLogger(__name__)


def enqueue(task: "Task[Any, Any]", *args: Any) -> None:
    """Queue a task after the commit. If the broker is down the save stands, and a sweep finds the work."""

    def send() -> None:
        try:
            task.apply_async(args, retry=False)
        except OperationalError as error:
            logger.warning("%s%r waits for the sweep: %s", task.name, args, error)

    transaction.on_commit(send, robust=True)
