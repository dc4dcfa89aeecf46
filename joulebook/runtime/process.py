"""A long-running process that any later command can find, and stop.

The process and its children hold a lock on a file that names it. The kernel releases the lock
however they end, so a stale file or a reused process id is never mistaken for a running process.
"""

import contextlib
import ctypes
import fcntl
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import IO, Any

from joulebook.failures import Failure
from joulebook.runtime.forking import Fork

PR_SET_PDEATHSIG = 1


def wait_until(condition: Callable[[], object], seconds: float) -> bool:
    deadline = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > deadline:
            return False
        time.sleep(0.03)
    return True


def try_lock(file: IO[Any], mode: int = fcntl.LOCK_EX) -> bool:
    try:
        fcntl.flock(file, mode | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    return True


class Process:
    def __init__(self, name: str, run_folder: Path, *, stop_signal: int = signal.SIGTERM) -> None:
        self.name = name
        self.stop_signal = stop_signal
        self._file = run_folder / f"{name}.pid"
        self._child: subprocess.Popen[bytes] | Fork | None = None

    @property
    def pid(self) -> int | None:
        """The id under which it was last started."""
        try:
            return int(self._file.read_text())
        except (FileNotFoundError, ValueError):
            return None

    def is_running(self) -> bool:
        if self._is_gone() or (pid := self.pid) is None:
            return False
        try:
            os.kill(pid, 0)
        except ProcessLookupError:
            return False
        return True

    def start(self, command: Sequence[str | Path], *, tied: bool, **options: Any) -> subprocess.Popen[bytes]:
        """Clear the form. A `tied` process is stopped when this one dies, even by SIGKILL (on Linux)."""
        with self._claimed(tied=tied) as (lock, announce):
            self._child = child = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                pass_fds=[lock],
                start_new_session=True,  # Ctrl-C reaches only us, and we stop things in order
                preexec_fn=announce,
                **options,
            )
        return child

    def fork(self, main: Callable[[], int]) -> None:
        """As `start`, tied, for a function of ours that returns an exit status."""
        with self._claimed(tied=True) as (lock, announce):
            self._child = Fork(main, keep=lock, first=announce)

    @contextlib.contextmanager
    def _claimed(self, *, tied: bool) -> Iterator[tuple[int, Callable[[], None]]]:
        """The locked file for the new process to keep, and what that process does first."""
        self.stop()
        prctl = ctypes.CDLL(None).prctl if tied and sys.platform == "linux" else None
        # The id is overwritten in place, so that a restart needs no room on a full disk.
        with os.fdopen(os.open(self._file, os.O_RDWR | os.O_CREAT, 0o600), "r+b", buffering=0) as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            lock.write(b" " * 10)

            def announce() -> None:
                os.pwrite(lock.fileno(), b"%10d" % os.getpid(), 0)
                if prctl:
                    prctl(PR_SET_PDEATHSIG, int(self.stop_signal))

            yield lock.fileno(), announce

    def ask_to_stop(self) -> None:
        if self.is_running() and (pid := self.pid):
            with contextlib.suppress(ProcessLookupError):
                os.kill(pid, self.stop_signal)

    def stop(self, patience_s: float = 30) -> None:
        self.ask_to_stop()
        self.finish(patience_s)

    def finish(self, patience_s: float) -> None:
        """Wait for it to end, then kill whatever is left of it."""
        wait_until(lambda: not self.is_running(), patience_s)
        if not self._is_gone() and (pid := self.pid):
            with contextlib.suppress(ProcessLookupError):
                os.killpg(pid, signal.SIGKILL)
        if not wait_until(self._is_gone, 30):
            raise Failure(f"Something left of {self.name} (process {self.pid}) will not stop.")
        if self._child:
            wait_until(lambda: self._child and self._child.poll() is not None, 1)
            self._child = None

    def _is_gone(self) -> bool:
        if self._child:
            self._child.poll()  # until it is collected, a dead child still answers to its id
        try:
            with self._file.open("rb") as lock:
                return try_lock(lock, fcntl.LOCK_SH)
        except FileNotFoundError:
            return True
