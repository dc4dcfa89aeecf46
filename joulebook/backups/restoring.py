"""Filling an empty installation from a backup."""

import hashlib
from collections.abc import Callable, Iterable
from datetime import datetime
from pathlib import Path
from zipfile import ZipFile

from django.contrib.auth import get_user_model
from django.core.management import call_command
from django.db import DataError, IntegrityError, ProgrammingError, connection, transaction
from psycopg import sql

from joulebook.backups.archive import (
    PORTABLE_TEXT,
    Manifest,
    Table,
    checked_manifest,
    copy_statement,
    member_name,
)
from joulebook.backups.numbers import Ask, continue_numbering
from joulebook.database import catalogue, migrations
from joulebook.failures import BadInput
from lab.models import NumberGap


def restore_backup(
    file: Path, *, ask: Ask = lambda series: None, tell: Callable[[NumberGap], None] = lambda gap: None
) -> Manifest:
    """Rebuild the schema as it was, load and compare the rows, migrate, and move the numbering on."""
    manifest = checked_manifest(file)
    recorded = {(app, name) for app, name in manifest.migrations}
    with migrations.one_at_a_time():
        if unknown := migrations.State().unknown(recorded):
            raise BadInput(f"{file} was made by a later version of Joulebook (it has {unknown[0]}).")
        try:
            with transaction.atomic():
                _require_empty()
                migrations.move_to(recorded)
                _load(file, manifest)
        except (DataError, IntegrityError, ProgrammingError) as error:
            raise BadInput(f"{file} could not be restored, and nothing was changed: {error}") from error
        call_command("migrate", verbosity=0, skip_checks=True)
        for gap in continue_numbering(file, datetime.fromisoformat(manifest.made_at), ask):
            tell(gap)
    return manifest


def _require_empty() -> None:
    """Starting an installation leaves a few rows, but nobody can have worked in one without users."""
    tables = set(catalogue.tables())
    if tables and catalogue.MIGRATIONS_TABLE not in tables:
        raise BadInput("The database is not empty: it holds another program's tables.")
    if (users := get_user_model()._meta.db_table) in tables:
        # The first look takes no lock, so that a refusal never holds up a working laboratory.
        if not catalogue.has_rows(users):
            catalogue.rows(sql.SQL("LOCK TABLE {}").format(sql.Identifier(users)))
        if catalogue.has_rows(users):
            raise BadInput(
                "This installation is not empty, so nothing was restored. "
                "Name a new data folder in JOULEBOOK_DATA, or a new database in DATABASE_URL."
            )


def _load(file: Path, manifest: Manifest) -> None:
    catalogue.rows(PORTABLE_TEXT)
    emptied = [sql.Identifier(name) for name in catalogue.tables() if name != catalogue.MIGRATIONS_TABLE]
    with ZipFile(file) as archive, catalogue.triggers_off():
        catalogue.rows(sql.SQL("TRUNCATE {}").format(sql.SQL(", ").join(emptied)))
        for table in manifest.tables:
            with (
                archive.open(member_name(table.name)) as member,
                connection.cursor() as cursor,
                connection.wrap_database_errors,
                cursor.copy(copy_statement(table.name, table.columns, "FROM STDIN")) as copy,
            ):
                while block := member.read(2**20):
                    copy.write(block)
            if not _is_as_in_the_file(archive, table):
                raise DataError(f"the database holds other rows of {table.name} than the file")
    catalogue.set_sequences(manifest.sequences)
    catalogue.rows("ANALYZE")


def _is_as_in_the_file(archive: ZipFile, table: Table) -> bool:
    with (
        archive.open(member_name(table.name)) as member,
        connection.cursor() as cursor,
        connection.wrap_database_errors,
        cursor.copy(copy_statement(table.name, table.columns, "TO STDOUT")) as copy,
    ):
        return _digest_in_any_order(copy) == _digest_in_any_order(member)


def _digest_in_any_order(rows: Iterable[bytes | memoryview]) -> int:
    return sum(int.from_bytes(hashlib.sha256(row).digest()) for row in rows)
