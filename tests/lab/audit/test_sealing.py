import psycopg
import pytest
from django.db import connection, transaction

from joulebook.runtime.process import wait_until
from lab.audit import chain
from lab.audit.models import Link, Verification
from lab.models import AuditEntry
from samples.services.customers import add_customer

RENAME = "UPDATE samples_customer SET name = 'Renamed' WHERE id = %s"


@pytest.fixture
def other_writer(transactional_db):
    with psycopg.connect(**connection.get_connection_params()) as other:
        other.execute("SET lock_timeout = '2s'")
        yield other


def test_an_entry_that_commits_late_is_sealed_late(other_writer, customer, analyst):
    other_writer.execute(RENAME, [customer.pk])
    add_customer(by=analyst, name="Committed first")
    before = chain.seal()
    other_writer.commit()
    assert chain.verify().problems == []
    assert chain.seal().position == before.position + 1 == AuditEntry.objects.count()
    late = AuditEntry.objects.get(pk=Link.objects.latest("position").entry_id)
    assert (late.via, late.new_values) == ("database", {"name": "Renamed"})
    assert chain.verify([("earlier", before)]).problems == []


def test_a_writer_does_not_wait_for_the_sealer(other_writer, customer):
    with transaction.atomic():  # holds whatever the sealer locks
        chain.seal()
        other_writer.execute(RENAME, [customer.pk])
        other_writer.commit()
    assert chain.verify().unsealed_count == 1


def test_the_scheduler_seals_within_a_minute_and_a_worker_verifies(site, customer, qa, api_of):
    site.start_scheduler()
    assert wait_until(lambda: chain.head().position == AuditEntry.objects.count(), 60)
    assert api_of(qa).post("/api/v1/audit/verifications/").status_code == 202
    assert wait_until(Verification.objects.exists, 30)
    assert api_of(qa).get("/api/v1/audit/verifications/").json()["results"][0]["problems"] == ""
