"""Where the site listens."""

import argparse
import contextlib
import errno
import socket
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from joulebook.failures import BadInput, Failure

EVERYWHERE = {"0.0.0.0": "127.0.0.1", "::": "::1"}
NOTE_FILE = "address"


def add_address_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="the site's address (127.0.0.1)")
    parser.add_argument("--port", default=8000, type=int, help="the site's port (8000); 0 picks one")


@dataclass(frozen=True)
class Address:
    host: str
    port: int

    def __str__(self) -> str:
        return f"{self.url_host}:{self.port}"

    @classmethod
    def free(cls, host: str, port: int) -> Self:
        """The address, once it is known that we can listen there."""
        if not 0 <= port <= 65535:
            raise BadInput(f"--port: {port} is not between 0 and 65535.")
        try:
            with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as trial:
                trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                trial.bind((host, port))
                return cls(host, trial.getsockname()[1])
        except (OSError, TypeError) as error:
            code = getattr(error, "errno", None)
            if code == errno.EADDRINUSE:
                raise Failure(f"Port {port} is already in use. Choose another with --port.") from error
            if code == errno.EACCES:
                raise Failure(f"This user may not use port {port}. Choose another with --port.") from error
            raise BadInput(f"--host: {host} is not an address of this machine.") from error

    def note_in(self, folder: Path) -> None:
        """For `joulebook health`. A full disk must not keep the site from starting."""
        with contextlib.suppress(OSError):
            (folder / NOTE_FILE).write_text(f"{self.host} {self.port}")

    @classmethod
    def noted_in(cls, folder: Path) -> Self | None:
        try:
            host, port = (folder / NOTE_FILE).read_text().split(" ")
            return cls(host, int(port))
        except (OSError, ValueError):
            return None

    def is_listening(self) -> bool:
        with contextlib.suppress(OSError), socket.create_connection((self.from_here.host, self.port), 2):
            return True
        return False

    @property
    def url_host(self) -> str:
        return f"[{self.host}]" if ":" in self.host else self.host

    @property
    def from_here(self) -> "Address":
        """How this machine reaches the site."""
        return Address(EVERYWHERE.get(self.host, self.host), self.port)

    @property
    def from_elsewhere(self) -> "Address":
        """The best guess at how others reach it."""
        return Address(socket.gethostname(), self.port) if self.host in EVERYWHERE else self
