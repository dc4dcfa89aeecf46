"""Taking a backup while the laboratory works."""

import hashlib
import os
import tempfile
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.db import connection, transaction
from django.utils import timezone

from joulebook.backups.archive import (
    FORMAT,
    LEFT_OUT,
    PORTABLE_TEXT,
    Manifest,
    Table,
    copy_statement,
    member_name,
)
from joulebook.database import catalogue, migrations
from joulebook.failures import BadInput, Failure
from lab.audit import chain
from lab.audit.models import Link
from lab.version import software_version


def write_backup(file: Path) -> Manifest:
    """The file appears whole or not at all, and only its owner can read it."""
    if file.exists() and not file.is_file():
        raise BadInput(f"{file} is not a file. Name the file to write, such as joulebook.zip.")
    if not file.parent.is_dir():
        raise BadInput(f"{file}: there is no folder {file.parent}.")
    try:
        with tempfile.TemporaryDirectory(dir=file.parent, prefix=".backup-") as drafts:
            draft = Path(drafts) / "draft"
            draft.touch(mode=0o600)
            with draft.open("wb") as stream:
                with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                    manifest = _write_snapshot(archive)
                stream.flush()
                os.fsync(stream.fileno())
            draft.replace(file)
    except OSError as error:
        raise Failure(f"The backup could not be written to {file}: {error.strerror}.") from error
    return manifest


def _write_snapshot(archive: ZipFile) -> Manifest:
    with migrations.one_at_a_time():
        state = migrations.State()
        if not state.applied:
            raise Failure("There is nothing to back up: this database has never been used.")
        with transaction.atomic(durable=True):
            catalogue.rows("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            catalogue.rows(PORTABLE_TEXT)
            tables = catalogue.tables()
            manifest = Manifest(
                format=FORMAT,
                made_at=timezone.now().isoformat(timespec="seconds"),
                software_version=software_version(),
                postgresql_version=catalogue.rows("SHOW server_version")[0][0],
                migrations=sorted(map(list, state.applied)),
                # An interrupted first start may not have got as far as the chain.
                audit_head=str(chain.head()) if Link._meta.db_table in tables else None,
                tables=[_write_table(archive, name, tables[name]) for name in tables if name not in LEFT_OUT],
                # Sequences ignore snapshots. Read now, they are past every id in this one.
                sequences=catalogue.sequences(),
            )
    manifest.write(archive)
    return manifest


def _write_table(archive: ZipFile, name: str, columns: list[str]) -> Table:
    digest, rows = hashlib.sha256(), 0
    with (
        archive.open(member_name(name), "w", force_zip64=True) as member,
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(copy_statement(name, columns, "TO STDOUT")) as copy,
    ):
        for row in copy:
            member.write(row)
            digest.update(row)
            rows += 1
    return Table(name, columns, rows, digest.hexdigest())
