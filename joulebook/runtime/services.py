"""The embedded services, shared by every command that uses one data folder.

The first command to need them starts them and the last one to leave stops them. So a command works
whether or not `serve` runs, and neither takes the database away from the other.
"""

import contextlib
import fcntl
import os
import shutil
from collections.abc import Iterator
from typing import Self

from joulebook.runtime.folder import DataFolder
from joulebook.runtime.postgres import Postgres
from joulebook.runtime.process import try_lock
from joulebook.runtime.valkey import Valkey

EMBEDDED = "JOULEBOOK_EMBEDDED"  # how child processes know


class Services:
    """While entered, whichever of the database and the broker the environment does not name is running."""

    def __init__(self, folder: DataFolder) -> None:
        self.folder = folder
        self.servers = [kind(folder) for kind in (Postgres, Valkey) if not os.environ.get(kind.variable)]
        self._entered_by = os.getpid()
        self._exits = contextlib.ExitStack()

    def export_settings(self) -> None:
        """Put all that Django's settings need into the environment."""
        os.environ["JOULEBOOK_DATA"] = str(self.folder.path)
        if not os.environ.get("SECRET_KEY"):
            os.environ["SECRET_KEY"] = self.folder.secret("secret-key", random_bytes=32)
        for server in self.servers:
            os.environ[server.variable] = server.url
            if isinstance(server, Postgres):
                os.environ[EMBEDDED] = "1"
                os.environ.setdefault("BACKUP_FOLDER", str(self.folder.path / "backups"))

    def __enter__(self) -> Self:
        self.export_settings()
        if self.servers:
            with contextlib.ExitStack() as exits:
                exits.enter_context(self._as_a_user())
                with self.turn():
                    for server in self.servers:
                        server.ensure_running()
                self._exits = exits.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        if os.getpid() == self._entered_by:  # forked web and worker processes leave through here too
            self._exits.close()

    @contextlib.contextmanager
    def turn(self) -> Iterator[None]:
        """One command at a time starts or stops a server."""
        with (self.folder.run / "turn.lock").open("a") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield

    @contextlib.contextmanager
    def _as_a_user(self) -> Iterator[None]:
        with (self.folder.run / "users.lock").open("a") as lock:
            fcntl.flock(lock, fcntl.LOCK_SH)
            try:
                yield
            finally:
                with self.turn():
                    if try_lock(lock):
                        self._stop()
                    fcntl.flock(lock, fcntl.LOCK_UN)

    def _stop(self) -> None:
        # Both, since a command that has already left may have started one that we did not need.
        for kind in (Valkey, Postgres):
            kind(self.folder).stop()
        if self.folder.sockets != self.folder.run:
            shutil.rmtree(self.folder.sockets)


def embedded_folder() -> DataFolder | None:
    """The data folder, if the database in use is the one inside it."""
    return DataFolder.chosen() if os.environ.get(EMBEDDED) else None
