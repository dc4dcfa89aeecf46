"""Logs as one JSON object a line. A request's id follows it into the tasks that it queues."""

import json
import logging
import re
import time
import uuid
from collections.abc import Callable
from contextvars import ContextVar
from datetime import UTC, datetime
from logging.handlers import WatchedFileHandler
from typing import Any

from celery import signals
from django.http import HttpRequest, HttpResponseBase

logger = logging.getLogger(__name__)

HEADER = "X-Request-ID"
ACCEPTABLE_ID = re.compile(r"[\w.-]{1,64}", re.ASCII)
# Links that carry a secret (first administrator, password reset, a report's check) hold a long token.
SECRET_IN_A_PATH = re.compile(r"(?<=/)(?![a-z-]+(?:/|$))[\w:-]{20,}(?=/|$)")

_request_id: ContextVar[str] = ContextVar("request_id", default="")


def current_request_id() -> str:
    """The id of the request being answered, or of the one that queued the running task."""
    return _request_id.get()


class JsonFormatter(logging.Formatter):
    """Whatever is logged with `extra={"fields": {...}}` becomes keys of the line."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "request_id": current_request_id() or None,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return json.dumps(line, default=str)


def configure(options: dict[str, str]) -> None:
    """Django's LOGGING_CONFIG. With a "file", standard error is left to warnings and errors."""
    handlers: list[logging.Handler] = [logging.StreamHandler()]
    if options["file"]:
        handlers[0].setLevel(logging.WARNING)
        handlers.append(WatchedFileHandler(options["file"], delay=True))
    for handler in handlers:
        handler.setFormatter(JsonFormatter())
    root = logging.getLogger()
    root.handlers = handlers
    root.setLevel(options["level"].upper())
    logging.raiseExceptions = False  # a log on a full disk must not bury the cause in tracebacks
    logging.captureWarnings(True)
    # Requests and tasks get one line each from this module; these would repeat it.
    logging.getLogger("django.request").setLevel(logging.ERROR)
    for talkative in ("axes", "celery", "fontTools", "pyhanko"):
        logging.getLogger(talkative).setLevel(logging.WARNING)


class RequestLogMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        offered = request.headers.get(HEADER, "")
        request_id = offered if ACCEPTABLE_ID.fullmatch(offered) else uuid.uuid4().hex
        request.id = request_id  # type: ignore[attr-defined]
        outer = _request_id.set(request_id)
        started = time.perf_counter()
        try:
            response = self.get_response(request)
            response[HEADER] = request_id
            fields = {
                "method": request.method,
                "path": SECRET_IN_A_PATH.sub("*", request.path),
                "status": response.status_code,
                "duration_ms": _ms_since(started),
            }
            logger.info("request", extra={"fields": fields})
            return response
        finally:
            _request_id.reset(outer)


@signals.setup_logging.connect
def _keep_our_configuration(**_: Any) -> None:
    """Celery leaves logging alone if this signal has a receiver."""


@signals.before_task_publish.connect
def _send_request_id(headers: dict[str, Any], **_: Any) -> None:
    headers["request_id"] = current_request_id()


@signals.task_prerun.connect
def _task_started(task: Any, task_id: str, **_: Any) -> None:
    request_id = task.request.get("request_id") or current_request_id() or task_id
    task.request.logged = (_request_id.set(request_id), time.perf_counter())


@signals.task_postrun.connect
def _task_ended(task: Any, state: str | None, **_: Any) -> None:
    outer, started = task.request.logged
    fields = {"task": task.name, "state": str(state).lower(), "duration_ms": _ms_since(started)}
    logger.info("task", extra={"fields": fields})
    _request_id.reset(outer)


def _ms_since(started: float) -> float:
    return round(1000 * (time.perf_counter() - started), 1)
