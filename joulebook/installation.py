"""Bringing an installation's database to the state that this version of the code expects."""

import os
import sys

from django.core.management import call_command
from django.utils import timezone

from joulebook.backups.writing import write_backup
from joulebook.database import migrations
from joulebook.failures import Failure
from joulebook.runtime.folder import DataFolder
from joulebook.runtime.services import embedded_folder


def upgrade() -> None:
    """Migrate. An embedded database that has been in use is backed up first."""
    with migrations.one_at_a_time():
        state = migrations.State()
        if unknown := state.unknown(state.applied):
            raise Failure(
                f"The database was last used by a later version of Joulebook (it has {unknown[0]}). "
                "Install that version, or restore a backup into an empty installation."
            )
        if not state.is_behind():
            return
        if state.applied and (folder := embedded_folder()):
            file = folder.subfolder("backups") / f"before-upgrade-{timezone.now():%Y%m%dT%H%M%SZ}.zip"
            _tell(f"Backing up to {file} ...")
            write_backup(file)
        _tell("Upgrading the database ..." if state.applied else "Creating the database ...")
        call_command("migrate", verbosity=0, skip_checks=True)


def load_demo() -> str:
    """Load the simulated laboratory unless it is there already. Returns its users' password."""
    password = DataFolder.chosen(demo=True).secret("demo-password", random_bytes=8)
    os.environ["JOULEBOOK_DEMO_PASSWORD"] = password
    with migrations.one_at_a_time():
        call_command("load_demo", stdout=sys.stderr)
    return password


def make_usable(*, demo: bool) -> None:
    """Before a command: create a new embedded database, but leave upgrading to `serve` and `prepare`."""
    state = migrations.State()
    if not state.applied and embedded_folder():
        upgrade()
        if demo:
            load_demo()
    elif state.is_behind():
        raise Failure("The database is not up to date. Run `joulebook prepare`, or start `joulebook serve`.")


def _tell(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
