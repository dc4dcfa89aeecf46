"""Taking a backup, and what restoring refuses. test_deployment.py moves a whole laboratory."""

import dataclasses
import os
import random
import stat
from concurrent.futures import ThreadPoolExecutor
from io import StringIO
from zipfile import ZipFile

import pytest
from django.core.management import call_command
from django.db import connection

from joulebook.backups import writing
from joulebook.backups.archive import FORMAT, Manifest, Table, checked_manifest
from joulebook.backups.nightly import back_up_into
from joulebook.backups.restoring import restore_backup
from joulebook.backups.trial import compare_with_this_installation
from joulebook.backups.writing import write_backup
from joulebook.failures import BadInput, Failure
from lab.audit import chain
from samples.models import Customer
from tests.support import records
from tests.support.installation import Installation
from tests.support.services import Throwaway

pytestmark = pytest.mark.django_db(transaction=True)

AWKWARD = 'Уголь\t"A" \\N \\. ; DROP TABLE'


@pytest.fixture
def backup(customer, tmp_path):
    write_backup(tmp_path / "lab.zip")
    return tmp_path / "lab.zip"


@pytest.fixture
def empty(services, tmp_path):
    addresses = {"DATABASE_URL": services.new_database("restored"), "REDIS_URL": services.broker.url}
    with Installation(tmp_path / "empty", **addresses) as installation:
        yield installation


def rewrite(file, change=lambda name, content: content, **fields):
    """With `fields`, the manifest changes and its digest follows."""
    with ZipFile(file) as archive:
        manifest = Manifest.read(archive)
        members = {name: archive.read(name) for name in archive.namelist()}
    with ZipFile(file, "w") as archive:
        for name, content in members.items():
            if not (fields and name.startswith("manifest")):
                archive.writestr(name, change(name, content))
        if fields:
            dataclasses.replace(manifest, **fields).write(archive)


def count_tables(installation):
    with installation.database() as database:
        return database.execute("SELECT count(*) FROM pg_tables WHERE schemaname = 'public'").fetchone()[0]


def test_it_is_private_and_leaves_sessions_out(analyst, client_of, tmp_path):
    client_of(analyst)
    tables = {table.name: table.rows for table in write_backup(tmp_path / "lab.zip").tables}
    assert tables["lab_user"] == 1
    assert "django_session" not in tables
    assert [stat.S_IMODE(file.stat().st_mode) for file in tmp_path.iterdir()] == [0o600]


def test_work_goes_on_meanwhile_and_stays_out_of_the_snapshot(analyst, customer, tmp_path, monkeypatch):
    write_table = writing._write_table

    def add_customer(name):
        records.make_customer(analyst, f"Added during {name}")
        connection.close()

    def write_between_saves(archive, name, columns):
        if name in ("lab_auditentry", "samples_customer"):
            with ThreadPoolExecutor(1) as elsewhere:
                elsewhere.submit(add_customer, name).result(timeout=30)
        return write_table(archive, name, columns)

    monkeypatch.setattr(writing, "_write_table", write_between_saves)
    write_backup(tmp_path / "lab.zip")

    assert Customer.objects.count() == 3
    with ZipFile(tmp_path / "lab.zip") as archive:
        everything = b"".join(map(archive.read, archive.namelist()))
    assert customer.name.encode() in everything
    assert b"Added during" not in everything


def test_a_failed_backup_leaves_the_last_one_whole(backup, monkeypatch):
    def no_room(*arguments):
        raise OSError(28, "No space left on device")

    before = backup.read_bytes()
    monkeypatch.setattr(writing, "_write_table", no_room)
    with pytest.raises(Failure, match="No space left"):
        write_backup(backup)
    assert [file.read_bytes() for file in backup.parent.iterdir()] == [before]


def test_only_the_oldest_nightly_backups_are_removed(tmp_path):
    for name in ("nightly-2020-01-01.zip", "nightly-2020-01-02.zip", "before-upgrade-2019.zip"):
        (tmp_path / name).touch()
    back_up_into(tmp_path, keep=2)
    upgrade, older, latest = sorted(tmp_path.iterdir())
    assert (upgrade.name, older.name) == ("before-upgrade-2019.zip", "nightly-2020-01-02.zip")
    assert checked_manifest(latest).tables


def test_damage_anywhere_is_refused_or_changes_nothing(backup):
    whole, manifest, chance = backup.read_bytes(), checked_manifest(backup), random.Random(1)
    refused = 0
    for _ in range(200):
        at = chance.randrange(len(whole))
        backup.write_bytes(whole[:at] + bytes([whole[at] ^ 1 << chance.randrange(8)]) + whole[at + 1 :])
        try:
            assert checked_manifest(backup) == manifest  # a ZIP file's dates, for one, mean nothing
        except BadInput:
            refused += 1
    assert refused > 50


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda file: file.unlink(), "no such file"),
        (lambda file: file.write_bytes(file.read_bytes()[:-100]), "damaged"),
        (lambda file: rewrite(file, lambda _, text: text.replace(b"Power", b"Tower")), "has changed"),
        (lambda file: rewrite(file, lambda _, text: text.replace(b'"rows": 1', b'"rows": 2')), "manifest"),
        (lambda file: rewrite(file, format=FORMAT + 1), "later version"),
        (lambda file: rewrite(file, migrations=[["lab", "9999_later"]]), "later version"),
        (lambda file: rewrite(file, tables=[Table("accounts_cacheentry", [], 0, "")]), "no backup holds"),
        (lambda file: None, "not empty"),
    ],
    ids=[
        "absent",
        "cut",
        "edited row",
        "edited manifest",
        "later format",
        "later schema",
        "pickle",
        "in use",
    ],
)
def test_restoring_refuses(backup, spoil, message):
    spoil(backup)
    with pytest.raises(BadInput, match=message):
        restore_backup(backup)
    assert Customer.objects.get().name == "Example Power"


def test_rows_that_do_not_fit_leave_the_database_untouched(backup, empty):
    tables = checked_manifest(backup).tables
    gone = [dataclasses.replace(table, columns=["gone", *table.columns[1:]]) for table in tables]
    rewrite(backup, tables=gone)
    assert "nothing was changed" in empty.run("restore", backup, status=2).stderr
    assert count_tables(empty) == 0


def test_a_started_but_unused_installation_takes_every_row_as_it_was(analyst, approved, empty, tmp_path):
    records.make_customer(analyst, AWKWARD)
    head = chain.seal()
    before = write_backup(tmp_path / "before.zip")
    empty.run("prepare")

    assert (
        "The audit trail is intact" in empty.run("restore", "--nothing-since", tmp_path / "before.zip").stdout
    )

    with empty.database() as database:
        assert (AWKWARD,) in database.execute("SELECT name FROM samples_customer").fetchall()
        assert database.execute("SELECT DISTINCT tgenabled FROM pg_trigger").fetchall() == [("O",)]
    empty.run("backup", tmp_path / "after.zip")
    after = checked_manifest(tmp_path / "after.zip")
    assert after.audit_head == str(head)
    assert after.tables == before.tables
    assert after.sequences == before.sequences


def test_restoring_tells_of_a_chain_that_was_cut_short(backup, empty):
    rewrite(backup, audit_head=str(chain.seal()))  # a head beyond the links in the file
    assert "does not reach the head noted in the backup" in empty.run("restore", backup, status=1).stderr


def test_a_backup_that_does_not_read_back_is_not_kept(backup, monkeypatch):
    def spoil(descriptor):
        os.pwrite(descriptor, bytes(200), 60)

    before = backup.read_bytes()
    monkeypatch.setattr(writing.os, "fsync", spoil)
    with pytest.raises(Failure, match="did not read back"):
        write_backup(backup)
    assert [file.read_bytes() for file in backup.parent.iterdir()] == [before]


def test_the_newest_backup_is_restored_on_trial_and_compared(analyst, customer, settings, tmp_path):
    settings.BACKUP_FOLDER = str(tmp_path)
    (tmp_path / ".backup-killed").mkdir()
    records.make_sample(analyst, customer)
    chain.seal()
    back_up_into(tmp_path, keep=1)
    (file,) = tmp_path.iterdir()
    records.make_sample(analyst, customer)

    call_command("check_backup", stdout=(printed := StringIO()))
    assert "The audit trail is intact" in printed.getvalue()
    assert "Samples: 1 in the backup, 2 now." in printed.getvalue()
    rewrite(file, audit_head=f"1:{'0' * 64}")
    with pytest.raises(Failure, match="not this installation's"):
        compare_with_this_installation(file)


def test_another_schema_than_public_is_restored_into_and_audited(backup, empty):
    with empty.database() as database:
        database.execute('CREATE SCHEMA "Fuel lab"; ALTER DATABASE restored SET search_path = "Fuel lab"')
    assert "The audit trail is intact" in empty.run("restore", backup).stdout
    with empty.database() as database:
        database.execute("UPDATE samples_customer SET contact = 'Changed'")
        last = database.execute(
            'SELECT new_values FROM "Fuel lab".lab_auditentry ORDER BY id DESC'
        ).fetchone()
    assert last == ({"contact": "Changed"},)
    assert count_tables(empty) == 0


def test_a_database_of_another_major_version_is_named_and_moved_across(backup, tmp_path):
    with Throwaway.of_debian() as older:
        older.postgres.stop(), older.broker.stop()
        programs = {"JOULEBOOK_POSTGRES_PROGRAMS": str(older.postgres.programs)}
        old = Installation(tmp_path / "old", data=older.folder.path)
        old.run("restore", "--nothing-since", backup, **programs)

        refusal = old.run("serve", "--port", 0, status=1).stderr
        assert "was made by PostgreSQL 15" in refusal
        assert f"JOULEBOOK_POSTGRES_PROGRAMS={older.postgres.programs} joulebook backup" in refusal
        old.run("backup", tmp_path / "across.zip", **programs)
    with Installation(tmp_path / "new") as new:
        assert (
            "The audit trail is intact"
            in new.run("restore", "--nothing-since", tmp_path / "across.zip").stdout
        )
