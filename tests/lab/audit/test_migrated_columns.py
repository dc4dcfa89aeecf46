"""A migration changes columns without the triggers seeing it. Verification must allow for that."""

import pytest
from django.db import connection, migrations, models

from lab.audit import chain, columns
from samples.models import Customer
from samples.services.customers import update_customer


def sql(statement):
    with connection.cursor() as cursor:
        cursor.execute(f"SET CONSTRAINTS ALL IMMEDIATE; {statement}")


@pytest.fixture
def migrated(monkeypatch):
    """Makes an operation the samples app's last."""
    real = columns.operations_of

    def add(step):
        monkeypatch.setattr(columns, "operations_of", lambda app: real(app) + [step] * (app == "samples"))

    return add


def old_customer():
    """Entered by an earlier version, whose table the test has put back."""
    with connection.cursor() as cursor:
        fields = [field for field in Customer._meta.concrete_fields if field.name not in ("id", "contact")]
        draft = Customer(name="Old customer")
        values = [field.get_db_prep_save(field.pre_save(draft, True), connection) for field in fields]
        names = [(field.column, value) for field, value in zip(fields, values, strict=True)]
        given = {name: value for name, value in names if not hasattr(value, "resolve_expression")}
        marks = ", ".join(["%s"] * len(given))
        cursor.execute(
            f"INSERT INTO samples_customer ({', '.join(given)}) VALUES ({marks})", [*given.values()]
        )


@pytest.mark.parametrize(
    ("before", "after", "step"),
    [
        (
            "DROP contact",
            "ADD contact varchar(200) NOT NULL DEFAULT 'unknown'",
            migrations.AddField("customer", "contact", models.CharField(max_length=200, default="unknown")),
        ),
        (
            "ALTER contact SET DEFAULT 'a@example.org'; ALTER TABLE samples_customer RENAME contact TO mail",
            "RENAME mail TO contact",
            migrations.RenameField("customer", "mail", "contact"),
        ),
    ],
    ids=["added", "renamed"],
)
def test_verification_follows_a_migration(analyst, migrated, before, after, step):
    sql(f"ALTER TABLE samples_customer {before}")
    old_customer()
    chain.seal()
    sql(f"ALTER TABLE samples_customer {after}")
    assert "contact" in chain.verify().problems[0]

    migrated(step)
    assert chain.verify().problems == []
    update_customer(Customer.objects.get(), by=analyst, contact="new@example.org")
    assert chain.verify().problems == []
