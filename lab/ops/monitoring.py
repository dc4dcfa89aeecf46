"""Runs a scheduled task that was missed or has failed, and tells the administrators of one that is late."""

import logging
from collections.abc import Callable
from datetime import timedelta

from django.conf import settings
from django.urls import reverse
from django.utils.translation import gettext as _

from lab.models import TaskState
from lab.roles import Permission

from . import health
from .mail import mail_everyone_who_may
from .schedule import Scheduled
from .task_states import Status, Verdict, note_all_tasks, note_attempt, running_alone, statuses

logger = logging.getLogger(__name__)

LEFT_TO_THE_SCHEDULER = timedelta(minutes=1)
RETRY_WAITS_S = (10, 10, 60, 5 * 60, 15 * 60, 3600)  # by the number of attempts so far; the last repeats
TIME_TO_CATCH_UP = timedelta(minutes=3)  # after a night switched off, everything is late for a moment
MAIL_AGAIN_AFTER = timedelta(days=1)
RETRY_MAIL_AFTER = timedelta(minutes=15)


def watch(queue_catch_up: Callable[[Scheduled], object]) -> None:
    """Several processes may call this at once. Whoever changes a task's row first acts on it."""
    note_all_tasks()
    found = statuses()
    _tell_administrators([status for status in found if not status.is_well])
    for status in found:
        if _is_missed(status) and _has_waited(status) and health.has_a_worker(status.scheduled.queue):
            row = TaskState.objects.filter(name=status.state.name, queued_at=status.state.queued_at)
            if row.update(queued_at=status.now):
                queue_catch_up(status.scheduled)


def run_if_missed(name: str) -> None:
    with running_alone(name) as is_alone:
        status = next((status for status in statuses() if status.state.name == name), None)
        if is_alone and status and _is_overdue(status):
            note_attempt(name)
            status.scheduled.task.apply()


def _is_overdue(status: Status) -> bool:
    return status.overdue_by >= (timedelta() if status.scheduled.at else LEFT_TO_THE_SCHEDULER)


def _is_missed(status: Status) -> bool:
    return _is_overdue(status) and not status.is_running


def _has_waited(status: Status) -> bool:
    wait = timedelta(seconds=RETRY_WAITS_S[min(status.state.attempts, len(RETRY_WAITS_S) - 1)])
    return status.state.queued_at is None or status.now - status.state.queued_at >= wait


def _tell_administrators(unwell: list[Status]) -> None:
    if not (to_tell := [status for status in unwell if _claim_mail(status)]):
        return
    logger.error("Scheduled tasks are late or have failed: %s", ", ".join(s.state.name for s in to_tell))
    if not mail_everyone_who_may(Permission.ADMINISTER, lambda: _mail(unwell)):
        rows = TaskState.objects.filter(name__in=[status.state.name for status in to_tell])
        rows.exclude(mail_due_at=None).update(mail_due_at=to_tell[0].now + RETRY_MAIL_AFTER)


def _claim_mail(status: Status) -> bool:
    due_at = status.state.mail_due_at
    row = TaskState.objects.filter(
        name=status.state.name, mail_due_at=due_at, succeeded_at=status.state.succeeded_at
    )
    if due_at is None and status.verdict == Verdict.LATE:
        row.update(mail_due_at=status.now + TIME_TO_CATCH_UP)
        return False
    is_due = due_at is None or due_at <= status.now
    return is_due and bool(row.update(mail_due_at=status.now + MAIL_AGAIN_AFTER))


def _mail(unwell: list[Status]) -> tuple[str, str]:
    lines = [
        f"{status.scheduled.label}: {status.verdict.label}. {status.remark}".strip() for status in unwell
    ]
    text = "\n".join([*lines, "", settings.JOULEBOOK_URL + reverse("lab:status")])
    return _("Joulebook: a scheduled task is late or has failed"), text
