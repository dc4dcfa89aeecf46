"""Scheduled tasks, declared beside their code in an app's tasks.py. `lab.ops.monitoring` watches them."""

from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from functools import cache
from typing import Any

from celery import Task, current_app
from django.utils.module_loading import autodiscover_modules
from django_stubs_ext import StrOrPromise

DAY = timedelta(days=1)


@dataclass(frozen=True)
class Scheduled:
    task: "Task[Any, Any]"
    label: StrOrPromise
    period: timedelta
    at: time | None = None  # of a daily task

    @property
    def queue(self) -> str:
        return getattr(self.task, "queue", None) or "celery"

    def due_after(self, moment: datetime) -> datetime:
        if self.at is None:
            return moment + self.period
        that_day = datetime.combine(moment.astimezone(UTC).date(), self.at)
        return that_day if that_day > moment else that_day + DAY


DECLARED: dict[str, Scheduled] = {}


def every(task: "Task[Any, Any]", *, seconds: float, label: StrOrPromise = "") -> None:
    """Its messages never expire: a worker would judge that by its own clock, which may be ahead."""
    DECLARED[task.name] = Scheduled(task, label or task.name, timedelta(seconds=seconds))
    current_app.conf.beat_schedule[task.name] = {"task": task.name, "schedule": seconds}


def daily(task: "Task[Any, Any]", *, hour_utc: int, minute: int = 0, label: StrOrPromise = "") -> None:
    """From that hour on it is tried until it succeeds, so a machine that was off at night catches up."""
    DECLARED[task.name] = Scheduled(task, label or task.name, DAY, time(hour_utc, minute, tzinfo=UTC))


@cache
def scheduled_tasks() -> dict[str, Scheduled]:
    autodiscover_modules("tasks")
    return DECLARED
