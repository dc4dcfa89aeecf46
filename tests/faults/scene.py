"""The installation and its clients, and ways to catch a part at the worst moment."""

import contextlib
import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from random import Random

from joulebook.runtime.process import wait_until
from tests.faults.clients import Clients
from tests.support.installation import Installation

OUTAGE_S = 1

WAITING = """
    SELECT FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE relation = %s::regclass AND NOT granted AND application_name = %s
"""


@dataclass
class Scene:
    installation: Installation
    clients: Clients
    chance: Random

    @contextlib.contextmanager
    def caught_writing(self, command, table):
        """Holds a part in the middle of a transaction, just as it comes to write to the table."""
        connect = self.installation.database
        with contextlib.closing(connect()) as watcher, contextlib.closing(connect()) as holder:
            holder.execute("BEGIN")

            def is_caught():
                return watcher.execute(WAITING, [table, f"joulebook {command}"]).rowcount > 0

            def try_to_catch():
                # Letting go between tries frees clients that the lock has stopped somewhere else.
                holder.execute(f"ROLLBACK; BEGIN; LOCK TABLE {table} IN SHARE MODE")
                return wait_until(is_caught, 2)

            self.clients.wait_for(try_to_catch, f"{command} to write to {table}")
            yield

    @contextlib.contextmanager
    def unsupervised(self):
        """What dies meanwhile stays down long enough for the clients to notice."""
        supervisor = self.installation.started["serve"].pid
        os.kill(supervisor, signal.SIGSTOP)
        try:
            yield
            time.sleep(OUTAGE_S)
        finally:
            os.kill(supervisor, signal.SIGCONT)

    def send_through_a_crash(self, part, table, session, path, body):
        """Kills the part as this request comes to write to the table. Returns the answer to its repeat."""
        with contextlib.closing(self.installation.database()) as holder, ThreadPoolExecutor(1) as pool:
            holder.execute(f"BEGIN; LOCK TABLE {table} IN SHARE MODE")
            answer = pool.submit(self.clients.spare.send, session, path, body)
            self.wait_until_held("web", table)
            with self.unsupervised():
                self.installation.kill(part)
                holder.close()
            return answer.result()

    def wait_until_held(self, command, table):
        with contextlib.closing(self.installation.database()) as watcher:
            waiting = [table, f"joulebook {command}"]
            self.clients.wait_for(lambda: watcher.execute(WAITING, waiting).rowcount, f"{command} at {table}")

    def query(self, statement):
        with contextlib.closing(self.installation.database()) as database:
            return database.execute(statement).fetchall()

    def halfway_through_issuing(self):
        """The report has its number and its PDF, but not yet its samples."""
        return self.caught_writing("web", "reports_reportedsample")
