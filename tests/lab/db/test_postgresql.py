from datetime import UTC, datetime

import psycopg
import pytest
from django.db import connection
from django.utils import timezone

from lab.audit.sql import rows


def test_times_are_read_in_utc_whatever_the_active_zone(db):
    with timezone.override("Asia/Kolkata"):
        ((moment,),) = rows("SELECT '2026-03-01 12:00+05:30'::timestamptz")
    assert (moment, moment.tzinfo) == (datetime(2026, 3, 1, 6, 30, tzinfo=UTC), UTC)


@pytest.mark.django_db(transaction=True)
def test_a_connection_that_the_server_has_ended_is_found_out(services):
    ((process,),) = rows("SELECT pg_backend_pid()")
    assert connection.is_usable()
    with psycopg.connect(services.postgres.url) as other:
        other.execute("SELECT pg_terminate_backend(%s, 10000)", [process])
    assert not connection.is_usable()
    connection.close()
