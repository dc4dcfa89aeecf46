"""Restoring a backup into a scratch database, to prove that it can be done."""

import subprocess
import tempfile
from pathlib import Path

from joulebook.backups.archive import Manifest, checked_manifest
from joulebook.database import catalogue
from joulebook.failures import BadInput, Failure
from joulebook.runtime.parts import environment, joulebook_command
from joulebook.runtime.services import EMBEDDED
from lab.audit.links import Head
from lab.audit.models import Link


def newest_backup(folder: str) -> Path:
    if not folder:
        raise BadInput("Name a file: BACKUP_FOLDER is not set.")
    if not (files := list(Path(folder).glob("*.zip"))):
        raise Failure(f"There is no backup in {folder}.")
    return max(files, key=lambda file: file.stat().st_mtime)


def restore_on_trial(file: Path, database_url: str | None) -> str:
    """What `joulebook restore` printed. Without a URL, the database is an embedded one that is removed."""
    with tempfile.TemporaryDirectory(prefix="joulebook-trial-") as scratch:
        variables = environment() | {
            "JOULEBOOK_DATA": scratch,
            "LOG_FILE": "",
            "BACKUP_FOLDER": "",
            EMBEDDED: "",
        }
        # With a database of the caller's there may be no embedded broker. Restoring only reads from one.
        variables |= {"DATABASE_URL": database_url} if database_url else {"DATABASE_URL": "", "REDIS_URL": ""}
        command = joulebook_command("restore", "--nothing-since", str(file.resolve()))
        done = subprocess.run(
            command, env=variables, stdin=subprocess.DEVNULL, capture_output=True, text=True
        )
    if done.returncode:
        raise Failure(f"{file} could not be restored.\n{done.stderr.strip().removeprefix('joulebook: ')}")
    return done.stdout.strip()


def compare_with_this_installation(file: Path) -> str:
    """The backup's audit trail must be the beginning of this installation's."""
    manifest = checked_manifest(file)
    head = Head.parse(manifest.audit_head) if manifest.audit_head else Head(0, "")
    if head.position and not Link.objects.filter(position=head.position, digest=bytes.fromhex(head.digest)):
        raise Failure(f"The audit trail in {file} is not this installation's. One of the two has changed.")
    return "\n".join(
        [
            "Its audit trail is the beginning of this installation's.",
            *(
                f"{label}: {_rows(manifest, table)} in the backup, {catalogue.count_rows(table)} now."
                for label, table in {
                    "Samples": "samples_sample",
                    "Reports": "reports_report",
                    "Audit entries": "lab_auditentry",
                }.items()
            ),
        ]
    )


def _rows(manifest: Manifest, name: str) -> int:
    return sum(table.rows for table in manifest.tables if table.name == name)
