"""`joulebook serve`: run every part, start again whichever dies, and stop them all together."""

import contextlib
import os
import signal
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from joulebook.cli import main
from joulebook.failures import Failure
from joulebook.runtime.address import Address
from joulebook.runtime.folder import DataFolder, rotate
from joulebook.runtime.parts import environment, is_healthy, joulebook_command, load_shared_code, parts
from joulebook.runtime.process import Process, try_lock
from joulebook.runtime.services import Services

STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
STOP_PATIENCE_S = 8
LONGEST_PAUSE_S = 10
SETTLED_AFTER_S = 30


def serve(folder: DataFolder, *, host: str, port: int, demo: bool) -> None:
    for number in STOP_SIGNALS:
        signal.signal(number, _interrupt)
    with contextlib.suppress(KeyboardInterrupt), _the_only_serve(folder):
        supervisor = Supervisor(folder)
        supervisor.stop_parts(patience_s=1)  # any that a killed `serve` left behind
        address = Address.free(host, port)
        address.note_in(folder.run)
        if not os.environ.get("JOULEBOOK_URL"):
            os.environ["JOULEBOOK_URL"] = f"http://{address.from_elsewhere}"
        os.environ.setdefault("LOG_FILE", str(supervisor.log))
        with Services(folder) as services:
            try:
                supervisor.run(services, address, demo=demo)
            finally:
                _ignore_stop_signals()
                supervisor.stop_parts(STOP_PATIENCE_S)
    _tell("Joulebook has stopped.")


@dataclass
class Restarts:
    """A part that keeps dying is given ever longer pauses."""

    pause_s: float = 0.0
    last_at: float = 0.0

    def is_due(self) -> bool:
        since_s = time.monotonic() - self.last_at
        if since_s < self.pause_s:
            return False
        self.pause_s = 1 if since_s > SETTLED_AFTER_S else min(2 * self.pause_s + 1, LONGEST_PAUSE_S)
        self.last_at = time.monotonic()
        return True


class Supervisor:
    def __init__(self, folder: DataFolder) -> None:
        self.folder = folder
        self.processes = {name: Process(name, folder.run) for name in ("prepare", *parts(Address("", 0)))}
        self.restarts: dict[str, Restarts] = {}
        self.log = folder.subfolder("logs") / "joulebook.log"

    def run(self, services: Services, address: Address, *, demo: bool) -> None:
        sign_ins = self._prepare(demo=demo)
        load_shared_code()
        for name, arguments in parts(address).items():
            self._start(name, arguments)
        while not is_healthy(address):
            for name in parts(address):
                if not self.processes[name].is_running():
                    raise Failure(f"The {name} process stopped as it started. Its messages are above.")
            self._revive(services, address)
            time.sleep(0.1)
        print(f"\nJoulebook is running at {os.environ['JOULEBOOK_URL']}")
        print(f"{sign_ins}Data folder: {self.folder.path}\nPress Ctrl-C to stop.\n", flush=True)
        while True:
            time.sleep(0.5)
            self._revive(services, address)
            with self._told_if_failing():
                rotate(self.log)

    def stop_parts(self, patience_s: float) -> None:
        for process in self.processes.values():
            process.ask_to_stop()
        # Work that is cut short is not lost: its message goes back to the queue, or a sweep finds it.
        deadline = time.monotonic() + patience_s
        for process in self.processes.values():
            process.finish(deadline - time.monotonic())

    def _prepare(self, *, demo: bool) -> str:
        """Migrate in a process of its own, so that the parts inherit none of it. Returns how to sign in."""
        command = joulebook_command("prepare", *(["--demo"] if demo else []))
        child = self.processes["prepare"].start(command, tied=True, env=environment(), stdout=subprocess.PIPE)
        sign_ins, _ = child.communicate()
        if child.returncode:
            raise Failure("Joulebook did not start.")
        return sign_ins.decode()

    def _start(self, name: str, arguments: list[str]) -> None:
        self.processes[name].fork(partial(main, arguments))

    def _revive(self, services: Services, address: Address) -> None:
        for server in services.servers:
            with self._told_if_failing():
                if not server.process.is_running() and self._may_restart(server.name):
                    with services.turn():
                        server.ensure_running()
        for name, arguments in parts(address).items():
            with self._told_if_failing():
                if not self.processes[name].is_running() and self._may_restart(name):
                    self._start(name, arguments)

    def _may_restart(self, name: str) -> bool:
        if due := self.restarts.setdefault(name, Restarts()).is_due():
            _tell(f"The {name} process has stopped. Starting it again.")
        return due

    @contextlib.contextmanager
    def _told_if_failing(self) -> Iterator[None]:
        try:
            yield
        except (Failure, OSError) as error:
            _tell(str(error))


@contextlib.contextmanager
def _the_only_serve(folder: DataFolder) -> Iterator[None]:
    with (folder.run / "serve.lock").open("a") as lock:
        if not try_lock(lock):
            raise Failure(
                f"Joulebook is already running on the data folder {folder.path}. "
                "Stop it, or name another folder in JOULEBOOK_DATA."
            )
        yield


def _interrupt(number: int, frame: object) -> None:
    _ignore_stop_signals()  # a second Ctrl-C must not cut the tidying short
    raise KeyboardInterrupt


def _ignore_stop_signals() -> None:
    for number in STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)


def _tell(message: str) -> None:
    with contextlib.suppress(OSError):  # the terminal may have gone, or the log's disk be full
        print(message, file=sys.stderr, flush=True)
