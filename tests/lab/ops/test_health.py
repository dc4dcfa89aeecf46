from datetime import timedelta

import pytest
from django.utils import timezone

from lab.ops import health


@pytest.fixture(autouse=True)
def silence():
    health.forget_heartbeats()
    yield
    health.forget_heartbeats()


def test_each_part_is_told_apart(client, db):
    health.beat("worker")
    answer = client.get("/healthz")
    assert answer.status_code == 503
    assert answer.json() == {
        "status": "down",
        "database": "ok",
        "broker": "ok",
        "worker": "ok",
        "slow_worker": "down",
        "scheduler": "down",
    }


def test_a_probe_needs_neither_the_host_name_nor_tls(client, db, settings):
    settings.SECURE_SSL_REDIRECT = True
    for part in health.PARTS:
        health.beat(part)
    assert client.get("/healthz", headers={"Host": "container"}).status_code == 200


def test_an_old_heartbeat_is_remembered_but_does_not_count():
    assert health.last_seen("scheduler") is None
    health.beat("scheduler")
    (key,) = health.broker().keys("*heartbeat*")
    health.broker().pexpire(key, health.REMEMBERED_FOR - timedelta(minutes=5))
    assert not health.is_alive("scheduler")
    assert (timezone.now() - health.last_seen("scheduler")).total_seconds() == pytest.approx(300, abs=10)


def test_without_the_broker_nothing_is_known_of_the_workers(client, db, services):
    services.broker.stop()
    try:
        found = client.get("/healthz").json()
    finally:
        services.broker.ensure_running()
    assert (found["database"], found["broker"], found["worker"]) == ("ok", "down", "unknown")
    assert health.broker_is_up()
