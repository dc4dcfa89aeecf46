"""Each scheduled task's last success, and whether it is late."""

import logging
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from django.db import DatabaseError, InterfaceError, models
from django.db.models import F
from django.db.models.functions import Now
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from lab.audit.sql import rows
from lab.models import TaskState

from .schedule import Scheduled, scheduled_tasks

logger = logging.getLogger(__name__)

LATE_AFTER = timedelta(minutes=5)
LONGEST_RUN = timedelta(hours=6)  # beyond it, a task that is still running is late too
LOCK_CLASS = 1928  # the first half of each task's advisory lock
_RUNNING = f"""
    SELECT objid FROM pg_locks WHERE locktype = 'advisory' AND classid = {LOCK_CLASS} AND objsubid = 2
        AND granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
"""


class Verdict(models.TextChoices):
    OK = "ok", _("On time")
    RUNNING = "running", pgettext_lazy("task", "Running")
    LATE = "late", _("Late")
    FAILED = "failed", pgettext_lazy("task", "Failed")


@dataclass(frozen=True)
class Status:
    scheduled: Scheduled
    state: TaskState
    is_running: bool
    now: datetime

    @property
    def overdue_by(self) -> timedelta:
        """Negative until it is due."""
        return self.now - self.scheduled.due_after(self.state.succeeded_at or self.state.known_since)

    @property
    def verdict(self) -> Verdict:
        running_for = self.now - (self.state.queued_at or self.now)
        if self.is_running and self.state.attempts <= 1 and running_for < LONGEST_RUN:
            return Verdict.RUNNING
        if self.state.attempts > self.is_running:
            return Verdict.FAILED
        return Verdict.LATE if self.overdue_by > LATE_AFTER else Verdict.OK

    @property
    def is_well(self) -> bool:
        return self.verdict in (Verdict.OK, Verdict.RUNNING)

    @property
    def remark(self) -> str:
        if self.verdict == Verdict.FAILED and not self.state.remark:
            return gettext("It was interrupted.")
        return self.state.remark and gettext(self.state.remark)


def statuses() -> list[Status]:
    """Reads only. A task that has no row yet counts as new."""
    [(now,)] = rows("SELECT statement_timestamp()")
    # Before and after, so that a task which begins or ends meanwhile is not taken for interrupted.
    running, states = set(rows(_RUNNING)), TaskState.objects.in_bulk()
    running |= set(rows(_RUNNING))
    return [
        Status(
            scheduled,
            states.get(name) or TaskState(name=name, known_since=now, remark="", attempts=0),
            (_lock_key(name),) in running,
            now,
        )
        for name, scheduled in scheduled_tasks().items()
    ]


def note_all_tasks() -> None:
    """From now on they can be late."""
    if new := set(scheduled_tasks()).difference(TaskState.objects.values_list("name", flat=True)):
        TaskState.objects.bulk_create([TaskState(name=name) for name in new], ignore_conflicts=True)


def note_outcome(name: str, outcome: Any) -> None:
    """`outcome` is what the task returned or raised. A text that it returns is shown as a remark."""
    fields: dict[str, Any]
    if isinstance(outcome, BaseException):
        fields = {"remark": f"{type(outcome).__name__}: {outcome}"[:500]}
    else:
        remark = outcome if isinstance(outcome, str) else ""
        fields = {
            "succeeded_at": Now(),
            "remark": remark,
            "attempts": 0,
            "queued_at": None,
            "mail_due_at": None,
        }
    try:
        TaskState.objects.bulk_create(
            [TaskState(name=name, **fields)],
            update_conflicts=True,
            update_fields=list(fields),
            unique_fields=["name"],
        )
    except (DatabaseError, InterfaceError) as error:
        logger.warning("The outcome of %s could not be stored: %s", name, error)


def note_attempt(name: str) -> None:
    TaskState.objects.filter(name=name).update(attempts=F("attempts") + 1, remark="")


@contextmanager
def running_alone(name: str) -> Iterator[bool]:
    """False if it is running elsewhere. PostgreSQL frees the lock of a process that is killed."""
    [(is_ours,)] = rows("SELECT pg_try_advisory_lock(%s, %s)", LOCK_CLASS, _lock_key(name))
    try:
        yield is_ours
    finally:
        if is_ours:
            with suppress(DatabaseError, InterfaceError):
                rows("SELECT pg_advisory_unlock(%s, %s)", LOCK_CLASS, _lock_key(name))


def _lock_key(name: str) -> int:
    return zlib.crc32(name.encode()) >> 1
