"""The data folder: the embedded database and queue, generated secrets, logs and backups."""

import contextlib
import hashlib
import os
import re
import secrets
import shutil
import stat
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from joulebook.failures import Failure

# A socket's whole path must fit in about 100 bytes, and it travels inside URLs.
FIT_FOR_SOCKETS = re.compile(r"[\w./-]{1,80}", re.ASCII)
LOG_LIMIT_BYTES = 20 * 2**20
LEAST_ROOM_BYTES = 48 * 2**20  # three segments of PostgreSQL's write-ahead log


@dataclass(frozen=True)
class DataFolder:
    path: Path

    @classmethod
    def chosen(cls, *, demo: bool = False) -> Self:
        if named := os.environ.get("JOULEBOOK_DATA"):
            return cls(Path(named).expanduser().resolve())
        shared = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
        return cls((shared / "joulebook" / ("demo" if demo else "laboratory")).resolve())

    def subfolder(self, name: str) -> Path:
        """A private folder inside, made on first use. Existing permissions are left as they are."""
        try:
            self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            (self.path / name).mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise Failure(
                f"The data folder {self.path} cannot be used: {error.strerror}. "
                "Name another in JOULEBOOK_DATA."
            ) from error
        return self.path / name

    @property
    def run(self) -> Path:
        """Where the locks of running processes are."""
        folder = self.subfolder("run")
        if folder.stat().st_uid != os.geteuid():
            raise Failure(f"The data folder {self.path} is another user's. Run joulebook as its owner.")
        return folder

    @property
    def sockets(self) -> Path:
        if FIT_FOR_SOCKETS.fullmatch(str(self.run)):
            return self.run
        digest = hashlib.sha256(os.fsencode(self.path)).hexdigest()[:16]
        # Not TMPDIR: every command must arrive at the same path, whatever its environment.
        folder = Path("/tmp") / f"joulebook-{os.geteuid()}-{digest}"
        folder.mkdir(mode=0o700, exist_ok=True)
        found = folder.lstat()
        if found.st_uid != os.geteuid() or found.st_mode & 0o077 or not stat.S_ISDIR(found.st_mode):
            raise Failure(f"{folder} should be a private folder of this user. Remove it and try again.")
        return folder

    def is_full(self) -> bool:
        return shutil.disk_usage(self.path).free < LEAST_ROOM_BYTES

    def secret(self, name: str, *, random_bytes: int) -> str:
        """A secret that is generated once and then kept, readable by this user alone."""
        file = self.subfolder("secrets") / name
        if not file.exists():
            with tempfile.NamedTemporaryFile("w", dir=file.parent) as draft:
                draft.write(secrets.token_hex(random_bytes))
                draft.flush()
                os.fsync(draft.fileno())
                with contextlib.suppress(FileExistsError):  # another command was quicker
                    os.link(draft.name, file)
        return file.read_text().strip()


def rotate(log: Path) -> None:
    if log.exists() and log.stat().st_size > LOG_LIMIT_BYTES:
        log.replace(log.with_suffix(".old.log"))
