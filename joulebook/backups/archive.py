"""The backup's format.

    manifest.json       a `Manifest`
    manifest.sha256     its digest
    tables/NAME.copy    each table's rows, in the text format of PostgreSQL's COPY

It holds no SQL: the schema is rebuilt by the migrations that the manifest lists.
"""

import hashlib
import json
import lzma
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self
from zipfile import BadZipFile, ZipFile

from psycopg import sql

from joulebook.database.catalogue import MIGRATIONS_TABLE
from joulebook.failures import BadInput

FORMAT = 1
MANIFEST = "manifest.json"
MANIFEST_DIGEST = "manifest.sha256"
MAX_MANIFEST_BYTES = 10 * 2**20

LEFT_OUT = {
    MIGRATIONS_TABLE,  # migrating fills it
    "django_session",  # whoever reads a backup could sign in as others
    "accounts_cacheentry",  # pickles, which run as code when they are read
    "axes_accessattempt",  # lockouts that will have expired
    "axes_accessattemptexpiration",
    "lab_taskstate",  # a restored installation has made no backup yet
}

# What COPY writes and reads must not depend on how either server is set up.
PORTABLE_TEXT = (
    "SET LOCAL datestyle = 'ISO'; SET LOCAL intervalstyle = 'postgres'; SET LOCAL timezone = 'UTC'; "
    "SET LOCAL extra_float_digits = 3; SET LOCAL bytea_output = 'hex'; SET LOCAL statement_timeout = 0"
)

# Damage to a ZIP file's headers can show as any of these.
DAMAGE = (BadZipFile, EOFError, LookupError, OSError, RuntimeError, TypeError, ValueError)
BAD_COMPRESSION = (lzma.LZMAError, zlib.error)


@dataclass(frozen=True)
class Table:
    name: str
    columns: list[str]
    rows: int
    sha256: str


@dataclass(frozen=True)
class Manifest:
    format: int
    made_at: str
    software_version: str
    postgresql_version: str
    migrations: list[list[str]]
    audit_head: str | None
    sequences: dict[str, int | None]
    tables: list[Table]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables)

    def write(self, archive: ZipFile) -> None:
        text = json.dumps(asdict(self), indent=1).encode()
        archive.writestr(MANIFEST, text)
        archive.writestr(MANIFEST_DIGEST, hashlib.sha256(text).hexdigest())

    @classmethod
    def read(cls, archive: ZipFile) -> Self:
        with archive.open(MANIFEST) as member:
            text = member.read(MAX_MANIFEST_BYTES)
        with archive.open(MANIFEST_DIGEST) as member:
            if member.read(64) != hashlib.sha256(text).hexdigest().encode():
                raise ValueError("the manifest has changed")
        fields = json.loads(text)
        if fields["format"] > FORMAT:
            raise BadInput(f"{archive.filename} was made by a later version of Joulebook. Install that one.")
        return cls(**{**fields, "tables": [Table(**table) for table in fields["tables"]]})


def member_name(table: str) -> str:
    return f"tables/{table}.copy"


def copy_statement(table: str, columns: list[str], direction: str) -> sql.Composed:
    listed = sql.SQL(", ").join(map(sql.Identifier, columns))
    return sql.SQL("COPY {} ({}) {}").format(sql.Identifier(table), listed, sql.SQL(direction))


def checked_manifest(file: Path) -> Manifest:
    """The manifest, once every table in the file has been read and found to match it."""
    if not file.is_file():
        raise BadInput(f"{file}: there is no such file.")
    try:
        with ZipFile(file) as archive:
            manifest = Manifest.read(archive)
            for table in manifest.tables:
                if table.name in LEFT_OUT:
                    raise ValueError(f"no backup holds the table {table.name}")
                digest = hashlib.sha256()
                with archive.open(member_name(table.name)) as member:
                    while block := member.read(2**20):
                        digest.update(block)
                if digest.hexdigest() != table.sha256:
                    raise ValueError(f"the table {table.name} has changed")
    except PermissionError as error:
        raise BadInput(f"{file}: {error.strerror}.") from error
    except (*DAMAGE, *BAD_COMPRESSION) as error:
        raise BadInput(f"{file} is damaged, or is not a Joulebook backup ({error}).") from error
    return manifest
