"""A whole installation, driven from outside as its administrator would: by commands and signals."""

import json
import os
import signal
import subprocess
from pathlib import Path

import psutil
import psycopg

from joulebook.runtime.address import Address
from joulebook.runtime.folder import DataFolder
from joulebook.runtime.parts import environment, is_healthy, joulebook_command
from joulebook.runtime.postgres import Postgres
from joulebook.runtime.process import Process, wait_until
from joulebook.runtime.valkey import Valkey
from tests.support.services import INSTALLATION_VARIABLES

LIMIT_S = 300
PARTS = ("database", "broker", "web", "worker", "slow-worker", "scheduler")


class Installation:
    def __init__(self, home: Path, *, data="data", **variables):
        """`home` is an empty folder; `variables` go into every command's environment."""
        home.mkdir(parents=True, exist_ok=True)
        self.home = home
        self.folder = DataFolder(home / data)
        self.address = Address.free("127.0.0.1", 0)
        self.url = f"http://{self.address}"
        ours = {name: value for name, value in environment().items() if name not in INSTALLATION_VARIABLES}
        self.variables = {**ours, "JOULEBOOK_DATA": str(self.folder.path), **variables}
        self.started = {}

    def run(self, *arguments, status=0, **variables):
        done = subprocess.run(
            joulebook_command(*map(str, arguments)),
            env=self.variables | variables,
            cwd=self.home,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=LIMIT_S,
        )
        assert done.returncode == status, f"{arguments} gave {done.returncode}:\n{done.stdout}{done.stderr}"
        assert "Traceback" not in done.stderr, done.stderr
        return done

    def start(self, name, *arguments, **variables):
        """Run a command in the background. `output(name)` is what it has printed."""
        process = Process(name, self.home)
        with (self.home / f"{name}.out").open("wb") as output:
            child = process.start(
                joulebook_command(*map(str, arguments)),
                tied=True,
                env=self.variables | variables,
                cwd=self.home,
                stdout=output,
                stderr=output,
            )
        self.started[name] = process
        return child

    def output(self, name="serve"):
        return (self.home / f"{name}.out").read_text()

    def serve(self, *arguments):
        child = self.start("serve", "serve", "--port", self.address.port, *arguments)
        wait_until(lambda: "Ctrl-C" in self.output() or child.poll() is not None, LIMIT_S)
        assert "Ctrl-C" in self.output(), self.output()
        return child

    def part(self, name):
        return Process(name, self.folder.run)

    def running(self):
        return {name for name in PARTS if self.part(name).is_running()}

    def kill(self, *names):
        """As a power cut would: the parts and all their children at once, with no time to tidy up."""
        doomed = []
        for name in names:
            process = self.started.get(name) or self.part(name)
            if process.is_running():
                leader = psutil.Process(process.pid)
                doomed += [leader] if name == "serve" else [leader, *leader.children(recursive=True)]
        for victim in doomed:
            try:
                os.kill(victim.pid, signal.SIGKILL)
            except ProcessLookupError:
                continue
        wait_until(lambda: not any(map(_is_alive, doomed)), 10)

    def wait_until_whole(self):
        assert wait_until(lambda: self.running() == set(PARTS) and is_healthy(self.address), 120), (
            self.output()
        )

    def database(self):
        return psycopg.connect(
            self.variables.get("DATABASE_URL") or Postgres(self.folder).url, autocommit=True
        )

    def call(self, function, argument):
        """Call a function, named by its dotted path, with Django on this installation's database."""
        module = function.rpartition(".")[0]
        script = f"import json, {module}; print(json.dumps({function}({argument!r})))"
        return json.loads(self.run("shell", "--no-imports", "--command", script).stdout)

    def ask_to_stop(self):
        for process in self.started.values():
            process.ask_to_stop()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.ask_to_stop()
        for process in self.started.values():
            process.finish(patience_s=30)
        if (self.folder.path / "run").exists():
            for kind in (Valkey, Postgres):
                kind(self.folder).stop()


def _is_alive(process):
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
