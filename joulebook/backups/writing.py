"""Taking a backup while the laboratory works."""

import contextlib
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
    checked_manifest,
    copy_statement,
    member_name,
)
from joulebook.database import catalogue, migrations
from joulebook.failures import BadInput, Failure
from lab.audit import chain
from lab.audit.models import Link
from lab.version import software_version

DRAFT_PREFIX = ".backup-"


def write_backup(file: Path) -> Manifest:
    """The file appears once it has been read back and found whole. Only its owner can read it."""
    if file.exists() and not file.is_file():
        raise BadInput(f"{file} is not a file. Name the file to write, such as joulebook.zip.")
    if not file.parent.is_dir():
        raise BadInput(f"{file}: there is no folder {file.parent}.")
    try:
        with (
            migrations.one_at_a_time(),
            tempfile.TemporaryDirectory(dir=file.parent, prefix=DRAFT_PREFIX) as drafts,
        ):
            draft = Path(drafts) / "draft"
            draft.touch(mode=0o600)
            with draft.open("wb") as stream:
                with ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=3) as archive:
                    manifest = _write_snapshot(archive)
                stream.flush()
                os.fsync(stream.fileno())
                if hasattr(os, "posix_fadvise"):  # so that it is read from the disk, not from memory
                    os.posix_fadvise(stream.fileno(), 0, 0, os.POSIX_FADV_DONTNEED)
            _read_back(draft, manifest, file)
            draft.replace(file)
    except OSError as error:
        raise Failure(f"The backup could not be written to {file}: {error.strerror}.") from error
    return manifest


def _read_back(draft: Path, manifest: Manifest, file: Path) -> None:
    with contextlib.suppress(BadInput):
        if checked_manifest(draft) == manifest:
            return
    raise Failure(f"The backup {file} did not read back as it was written, and was not kept. Check the disk.")


def _write_snapshot(archive: ZipFile) -> Manifest:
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
