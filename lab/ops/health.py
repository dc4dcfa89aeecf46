"""Whether the database, the broker, the workers and the scheduler are there.

Workers and schedulers leave a heartbeat in the broker. Its age is read from the key's remaining life,
so only the broker's clock counts and the machines' clocks need not agree.
"""

import contextlib
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import cache
from typing import Literal, get_args

import redis
from django.conf import settings
from django.db import DatabaseError, InterfaceError, connection
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.utils import timezone
from redis.backoff import NoBackoff
from redis.retry import Retry

from .tls import explained

Part = Literal["worker", "slow_worker", "scheduler"]
PARTS: tuple[Part, ...] = get_args(Part)
PART_OF_QUEUE: dict[str, Part] = {"celery": "worker", "slow": "slow_worker"}

BEAT_EVERY_S = 2
SILENT_AFTER = timedelta(seconds=10)
REMEMBERED_FOR = timedelta(days=30)


@cache
def _client(url: str) -> redis.Redis:
    # One more try, at once, gets past a connection that a restart of the broker has closed.
    return redis.Redis.from_url(
        url.replace("redis+socket://", "unix://", 1).replace("virtual_host=", "db="),
        socket_timeout=1,
        socket_connect_timeout=1,
        retry=Retry(NoBackoff(), 1),
    )


def broker() -> redis.Redis:
    return _client(settings.CELERY_BROKER_URL)


def _key(part: Part) -> str:
    return f"joulebook:heartbeat:{part}"


def beat(part: Part) -> None:
    with contextlib.suppress(redis.RedisError):
        broker().set(_key(part), 1, px=REMEMBERED_FOR)


def forget_heartbeats() -> None:
    """Before a fresh start, so that the last run's heartbeats are not taken for this one's."""
    with contextlib.suppress(redis.RedisError):
        broker().delete(*map(_key, PARTS))


def last_seen(part: Part) -> datetime | None:
    """When the part last gave a sign of life; None if it never has, or the broker cannot say."""
    try:
        remaining_ms = broker().pttl(_key(part))
    except redis.RedisError:
        return None
    if remaining_ms < 0:
        return None
    return timezone.now() - (REMEMBERED_FOR - timedelta(milliseconds=remaining_ms))


def is_alive(part: Part) -> bool:
    seen = last_seen(part)
    return seen is not None and timezone.now() - seen < SILENT_AFTER


def has_a_worker(queue: str) -> bool:
    return is_alive(PART_OF_QUEUE[queue])


def broker_problem() -> str:
    """Why the broker does not answer; empty if it does."""
    try:
        broker().ping()
    except redis.RedisError as error:
        return explained(error)
    return ""


def broker_is_up() -> bool:
    return not broker_problem()


def database_problem() -> str:
    """Why the database does not answer; empty if it does."""
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except (DatabaseError, InterfaceError) as error:
        return " ".join(explained(error).split())
    return ""


def database_is_up() -> bool:
    return not database_problem()


def states() -> dict[str, str]:
    """Each part as "ok" or "down". Without the broker, those who report through it are "unknown"."""
    word = {True: "ok", False: "down"}
    heard = broker_is_up()
    return {
        "database": word[database_is_up()],
        "broker": word[heard],
        **{part: word[is_alive(part)] if heard else "unknown" for part in PARTS},
    }


class HealthMiddleware:
    """Answers /healthz ahead of the host, TLS and sign-in checks, which a load balancer's probe fails."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        if request.path_info not in ("/healthz", "/healthz/"):
            return self.get_response(request)
        found = states()
        healthy = all(state == "ok" for state in found.values())
        response = JsonResponse(
            {"status": "ok" if healthy else "down", **found},
            status=200 if healthy else 503,
            headers={"Cache-Control": "no-store"},
        )
        response._has_been_logged = True  # type: ignore[attr-defined]  # a probe's 503 is no error of ours
        return response
