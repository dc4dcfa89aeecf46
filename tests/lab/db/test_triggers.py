import pytest
from django.apps import apps
from django.db import IntegrityError, connection, transaction

from lab.audit.context import Via, acting
from lab.audit.selectors import entries_of
from lab.db.triggers import Audited
from lab.models import AuditEntry, Counter, Record
from samples.models import Customer
from samples.services.customers import update_customer


def sql(statement, *params):
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("SET CONSTRAINTS ALL IMMEDIATE")
        cursor.execute(statement, params)


def test_every_record_has_its_triggers(db):
    records = [model for model in apps.get_models() if issubclass(model, Record)]
    with connection.cursor() as cursor:
        cursor.execute("SELECT tgrelid::regclass::text FROM pg_trigger WHERE tgname = 'record_change'")
        audited = {table for (table,) in cursor.fetchall()}
    assert {model._meta.db_table for model in records} == audited
    assert all(any(isinstance(rule, Audited) for rule in model._meta.constraints) for model in records)


def test_a_change_holds_old_and_new_values_who_and_why(customer, analyst):
    with acting(via=Via.PAGE, reason="50% 'misspelt' \\ %s"):
        update_customer(customer, by=analyst, name="Example Heat")
    entry = entries_of([customer]).last()
    assert (entry.old_values, entry.new_values) == ({"name": "Example Power"}, {"name": "Example Heat"})
    assert (entry.user_id, entry.user_name, entry.via) == (analyst.pk, "Test analyst", "page")
    assert entry.reason == "50% 'misspelt' \\ %s"


def test_saving_without_a_change_adds_nothing(customer, analyst):
    saved = update_customer(customer, by=analyst, name=customer.name)
    assert entries_of([customer]).count() == 1
    assert (saved.revision, saved.updated_at) == (1, customer.updated_at)


def test_bulk_updates_are_recorded_and_count_a_revision(customer):
    Customer.objects.update(contact="")
    customer.refresh_from_db()
    assert customer.revision == 2
    assert entries_of([customer]).last().old_values == {"contact": "fuel@example.org"}


def test_sql_from_outside_the_application_is_marked_as_such(transactional_db, customer):
    connection.connection.execute("UPDATE samples_customer SET name = 'x'")
    entry = entries_of([customer]).last()
    assert (entry.via, entry.user_id) == ("database", None)
    assert entry.via_name == connection.settings_dict["USER"]


def test_a_password_never_appears(analyst):
    assert analyst.password not in str(entries_of([analyst]).get().new_values)


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM samples_customer",
        "TRUNCATE samples_customer CASCADE",
        "UPDATE lab_auditentry SET reason = 'x'",
        "UPDATE lab_auditentry SET user_id = NULL",
        "DELETE FROM lab_auditentry",
        "TRUNCATE lab_auditentry CASCADE",
        "UPDATE samples_result SET provisional = true",
        "UPDATE lab_signature SET signer_name = 'x'",
    ],
)
def test_postgresql_refuses(approved, statement):
    before = AuditEntry.objects.count()
    with pytest.raises(IntegrityError, match="is refused"):
        sql(statement)
    assert AuditEntry.objects.count() == before


def test_a_number_taken_in_a_failed_transaction_is_given_again(db):
    assert list(Counter.take("test", 2)) == [1, 2]
    with pytest.raises(ZeroDivisionError), transaction.atomic():
        Counter.take("test")
        raise ZeroDivisionError
    assert list(Counter.take("test")) == [3]
