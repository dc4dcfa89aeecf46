"""What the embedded database and the embedded broker have in common."""

import signal
from abc import ABC, abstractmethod
from importlib.util import find_spec
from pathlib import Path

from joulebook.failures import Failure
from joulebook.runtime.folder import DataFolder, rotate
from joulebook.runtime.process import Process, wait_until

RECOVERY_LIMIT_S = 600


def package_folder(name: str) -> Path:
    """Where a package keeps its programs; importing it would only cost time."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise Failure(f"The package {name} is not installed. Set DATABASE_URL and REDIS_URL instead.")
    return Path(spec.origin).parent


class Server(ABC):
    name: str
    variable: str
    """The environment variable that names such a server."""
    stop_signal = signal.SIGTERM

    def __init__(self, folder: DataFolder, *, throwaway: bool = False) -> None:
        """A `throwaway` server does not wait for the disk, and ends with the process that started it."""
        self.folder = folder
        self.throwaway = throwaway
        self.process = Process(self.name, folder.run, stop_signal=self.stop_signal)
        self.log = folder.subfolder("logs") / f"{self.name}.log"

    @property
    @abstractmethod
    def url(self) -> str: ...

    @abstractmethod
    def command(self) -> list[str | Path]: ...

    @abstractmethod
    def prepare(self) -> None:
        """Make the server's files fit to start from. Nothing is running on them."""

    @abstractmethod
    def answers(self) -> bool: ...

    def ensure_running(self) -> None:
        if self.process.is_running():
            self._wait_for_answer()
        if self.process.is_running():
            return
        self.process.stop()
        self.prepare()
        rotate(self.log)
        with self.log.open("ab") as log:
            self.process.start(self.command(), tied=self.throwaway, stdout=log, stderr=log, cwd="/")
        self._wait_for_answer()
        if not self.answers():
            ending = "\n".join(self.log.read_text(errors="replace").splitlines()[-5:])
            raise Failure(f"The {self.name} did not start.{self._disk_hint()} {self.log} ends:\n{ending}")

    def stop(self) -> None:
        self.process.stop()

    def _wait_for_answer(self) -> None:
        wait_until(lambda: self.answers() or not self.process.is_running(), RECOVERY_LIMIT_S)

    def _disk_hint(self) -> str:
        return " The disk is full: free some space." if self.folder.is_full() else ""
