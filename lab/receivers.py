"""Gives every database connection and every task what the audit trail needs, and notes how a task ended."""

from contextlib import ExitStack
from typing import Any

from celery import Task, signals
from django.db import close_old_connections
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.backends.signals import connection_created
from django.dispatch import receiver

from lab.audit.context import Via, acting, send_with_writes
from lab.models import Laboratory
from lab.ops.schedule import DECLARED
from lab.ops.task_states import note_outcome


@receiver(connection_created)
def attribute_writes(connection: BaseDatabaseWrapper, **kwargs: Any) -> None:
    if send_with_writes not in connection.execute_wrappers:
        connection.execute_wrappers.insert(0, send_with_writes)


@signals.task_prerun.connect
def enter_task(task: "Task[Any, Any]", **kwargs: Any) -> None:
    # Here, and not in the worker's command, which a spawned process never runs.
    if not task.request.is_eager:
        close_old_connections()  # as before a request: the database may have been restarted
    stack = ExitStack()
    stack.enter_context(acting(via=Via.WORKER))
    stack.enter_context(Laboratory.remembered())
    task.request.laboratory_stack = stack  # type: ignore[attr-defined]


@signals.task_postrun.connect
def leave_task(task: "Task[Any, Any]", retval: Any = None, **kwargs: Any) -> None:
    if task.name in DECLARED:
        note_outcome(task.name, retval)
    task.request.laboratory_stack.close()  # type: ignore[attr-defined]
