"""Each way of tampering, done as a superuser with the triggers off, is found and named."""

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, transaction

from lab.audit import chain
from lab.audit.models import Link, Verification
from lab.audit.selectors import entries_of
from lab.audit.tasks import verify_if_missed, verify_trail
from reports.services.issuing import issue_report
from samples.services.customers import update_customer
from tests.support.mail import MailServer

COLUMNS = (
    "at, table_name, record_id, action, old_values, new_values, user_id, user_name, via, via_name, reason"
)


def sql(statement):
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(statement)


def tamper(statement):
    sql(f"SET LOCAL session_replication_role = replica; {statement}; RESET session_replication_role")


@pytest.fixture
def entry(customer, analyst):
    """A sealed change, with a gap in the ids just before it and another change after it."""
    sql("SELECT nextval(pg_get_serial_sequence('lab_auditentry', 'id'))")
    update_customer(customer, by=analyst, name="Second name")
    update_customer(customer, by=analyst, name="Third name")
    chain.seal()
    assert chain.verify().problems == []
    return entries_of([customer])[1]


def test_a_whole_day_of_work_verifies(approved, capsys):
    head = chain.seal()
    call_command("audit", "verify", "--head", str(head))
    said = capsys.readouterr().out
    assert f"intact: {head.position} entries, 0 of them not yet sealed" in said
    assert str(head) in said


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE lab_auditentry SET user_name = 'Somebody else'",
        "UPDATE lab_auditentry SET reason = 'Another reason'",
        "DELETE FROM lab_auditentry",
        "TRUNCATE lab_auditentry",
        "UPDATE audit_link SET entry_id = -entry_id",
        "DELETE FROM audit_link",
        "TRUNCATE audit_link",
    ],
)
def test_postgresql_refuses_to_alter_history(entry, statement):
    with pytest.raises(DatabaseError, match="is refused"):
        sql(statement)


@pytest.mark.parametrize(
    "assignment",
    [
        """new_values = '{"name": "Forged"}'""",
        "old_values = '{}'",
        "user_name = 'Somebody else'",
        "user_id = user_id + 1",
        "reason = 'Another reason'",
        "via = 'worker'",
        "via_name = 'another token'",
        "at = at + interval '1 microsecond'",
    ],
)
def test_a_changed_entry(entry, assignment):
    tamper(f"UPDATE lab_auditentry SET {assignment} WHERE id = {entry.pk}")
    assert chain.verify().problems[0] == f"Entry {entry.pk} was changed after it was sealed."


def test_a_removed_entry_ends_the_command_with_1(entry):
    tamper(f"DELETE FROM lab_auditentry WHERE id >= {entry.pk}")
    with pytest.raises(CommandError, match=f"First: Entry {entry.pk} was removed") as failure:
        call_command("audit", "verify")
    assert failure.value.returncode == 1


def test_an_entry_removed_with_its_link(entry):
    tamper(
        f"DELETE FROM lab_auditentry WHERE id = {entry.pk};DELETE FROM audit_link WHERE entry_id = {entry.pk}"
    )
    assert chain.verify().problems[0] == f"The chain was cut just before entry {entry.pk + 1}."


@pytest.mark.parametrize("offset", [-1, 1000], ids=["in a gap", "beyond the end"])
def test_an_inserted_entry_is_not_adopted_by_the_next_seal(entry, offset):
    tamper(
        f"INSERT INTO lab_auditentry (id, {COLUMNS}) "
        f"SELECT id + {offset}, {COLUMNS} FROM lab_auditentry WHERE id = {entry.pk}"
    )
    chain.seal()
    assert chain.verify().problems[0] == f"Entry {entry.pk + offset} was inserted: it is not in the chain."


def test_a_copy_of_an_entry_appended_in_the_ordinary_way(entry):
    tamper(
        f"INSERT INTO lab_auditentry ({COLUMNS}) SELECT {COLUMNS} FROM lab_auditentry WHERE id = {entry.pk}"
    )
    chain.seal()
    assert f"entry {entry.pk + 2} does not follow" in chain.verify().problems[0]


def test_a_changed_record(entry):
    tamper("UPDATE samples_customer SET contact = 'Forged'")
    assert chain.verify().problems == [
        f"Customer {entry.record_id} (samples_customer): it no longer matches its history in contact."
    ]


def test_a_changed_record_stays_found_after_an_honest_edit(entry, customer, analyst):
    tamper("UPDATE samples_customer SET name = 'Forged'")
    update_customer(customer, by=analyst, name="Third name")
    assert "does not follow from the entries before it" in chain.verify().problems[0]


def test_a_changed_password(entry):
    tamper("UPDATE lab_user SET password = 'forged'")
    assert chain.verify().problems[0].endswith("no longer matches its history in password.")


def test_a_deleted_record(entry):
    tamper("DELETE FROM samples_customer")
    assert chain.verify().problems[0].endswith("the record was deleted.")


def test_an_inserted_record(entry):
    tamper(
        "INSERT INTO samples_customer SELECT (jsonb_populate_record(c, "
        """'{"id": 999999, "name": "Forged"}')).* FROM samples_customer c"""
    )
    assert chain.verify().problems == ["Customer 999999 (samples_customer): it has no history."]


def test_a_trigger_left_off(entry):
    sql("SET CONSTRAINTS ALL IMMEDIATE; ALTER TABLE samples_customer DISABLE TRIGGER record_change")
    assert chain.verify().problems == [
        "The trigger record_change on samples_customer is missing or switched off."
    ]


def rewrite_chain(entry):
    tamper(
        f"UPDATE lab_auditentry SET user_name = 'Somebody else' WHERE id = {entry.pk}; DELETE FROM audit_link"
    )
    chain.seal()


def test_a_rewritten_chain_shows_against_a_head_noted_before(entry):
    noted = chain.head()
    rewrite_chain(entry)
    assert chain.verify().problems == []
    with pytest.raises(CommandError, match="The chain was rewritten"):
        call_command("audit", "verify", "--head", str(noted))


def test_a_rewritten_chain_shows_against_an_issued_report(entry, approved, qa):
    report = issue_report([approved], by=qa)
    assert chain.verify().problems == []
    rewrite_chain(entry)
    assert chain.verify().problems == [
        f"The chain was rewritten: it lacks the head noted in {report.number}."
    ]


def test_a_shortened_chain_shows_against_a_head_noted_before(entry):
    noted = chain.head()
    tamper(f"DELETE FROM audit_link WHERE position = {noted.position}")
    assert chain.verify([("a backup", noted)]).problems == [
        "The chain does not reach the head noted in a backup."
    ]


def test_the_nightly_task_records_and_tells_what_it_finds(qa, entry, caplog, mailoutbox, client_of):
    verify_if_missed()
    verify_if_missed()
    assert Verification.objects.get().problems == ""
    rewrite_chain(entry)
    verify_trail()
    assert Verification.objects.latest("id").problems.startswith("The chain was rewritten")
    assert "not intact" in caplog.text
    assert [message.to for message in mailoutbox] == [[qa.email]]
    assert "The chain was rewritten" in client_of(qa).get("/audit/").text


def test_one_refused_mailbox_does_not_silence_the_alarm(qa, admin, entry, settings):
    verify_trail()
    rewrite_chain(entry)
    with MailServer().use_in(settings) as server:
        server.refused.add(qa.email)
        verify_trail()
        assert [message["To"] for message in server.messages] == [admin.email]
        server.refused.add(admin.email)
        with pytest.raises(OSError, match="reached nobody"):
            verify_trail()


def test_a_mistyped_head_is_bad_input(db):
    with pytest.raises(CommandError, match="--head") as failure:
        call_command("audit", "verify", "--head", "12:abc")
    assert failure.value.returncode == 2
    assert not Link.objects.exists()
