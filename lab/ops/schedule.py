"""Periodic tasks, declared beside their code in an app's tasks.py."""

from typing import Any

from celery import Task, current_app
from celery.schedules import crontab


def every(task: "Task[Any, Any]", *, seconds: float) -> None:
    # Expiring keeps a stopped worker from coming back to a pile of identical ticks.
    _add(task, seconds, {"expires": seconds})


def daily(task: "Task[Any, Any]", *, hour_utc: int, minute: int = 0) -> None:
    _add(task, crontab(hour=hour_utc, minute=minute), {})


def _add(task: "Task[Any, Any]", schedule: float | crontab, options: dict[str, Any]) -> None:
    current_app.conf.beat_schedule[task.name] = {"task": task.name, "schedule": schedule, "options": options}
