"""The faults. Each strikes while the clients work, and leaves the recovery to `serve`."""

import contextlib
import os
import shutil
import signal
import time
from dataclasses import dataclass
from random import Random

from celery import Celery

from joulebook.runtime.process import wait_until
from joulebook.runtime.valkey import Valkey
from tests.faults.clients import Clients
from tests.support.installation import PARTS, Installation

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

    def halfway_through_issuing(self):
        """The report has its number and its PDF, but not yet its samples."""
        return self.caught_writing("web", "reports_reportedsample")


def kill_the_worker_in_the_middle_of_a_task(scene):
    with scene.caught_writing("worker", "samples_result"):
        scene.installation.kill("worker")


def kill_the_broker_and_lose_its_queue(scene):
    installation, client = scene.installation, scene.clients.spare
    with scene.unsupervised():
        installation.kill("worker")
        queued = client.register()
        client.record(queued, 2.5)
        client.record(queued, 2.504)
        installation.kill("broker")
        shutil.rmtree(installation.folder.path / "broker")

        never_queued = client.register()
        assert client.record(never_queued, 2.5)["calculation_pending"]
        assert client.record(never_queued, 2.504)["calculation_pending"]
        page = client.page(f"/samples/{never_queued['id']}/")
        assert "the calculation is waiting" in page, page
    client.finish(queued)
    client.finish(never_queued)


def kill_the_site_while_it_issues_a_report(scene):
    with scene.unsupervised(), scene.halfway_through_issuing():
        scene.installation.kill("web")


def kill_the_database_while_a_report_is_issued(scene):
    with scene.unsupervised(), scene.halfway_through_issuing():
        scene.installation.kill("database")


def kill_everything_at_once(scene):
    time.sleep(scene.chance.random())
    scene.installation.kill("serve", *PARTS)
    scene.installation.serve()


def deliver_tasks_twice_and_out_of_order(scene):
    with Celery(broker=Valkey(scene.installation.folder).url, set_as_current=False) as sender:
        for _ in range(5):
            latest = [sample["id"] for sample in scene.clients.ledger.samples[-10:]]
            tasks = [("samples.tasks.calculate_sample", [sample_id]) for sample_id in latest]
            tasks += [("samples.tasks.sweep_calculations", []), ("lab.audit.tasks.seal_trail", [])]
            for name, arguments in scene.chance.sample(2 * tasks, 2 * len(tasks)):
                sender.send_task(name, arguments)
            time.sleep(0.2)


def fill_the_disk(scene):
    installation, setbacks = scene.installation, scene.clients.ledger.setbacks
    ballast, seen = installation.folder.path.parent / "ballast", len(setbacks)
    try:
        with ballast.open("wb", buffering=0) as file, contextlib.suppress(OSError):
            while True:
                file.write(bytes(2**20))
        assert shutil.disk_usage(ballast).free < 2**20
        scene.clients.wait_for(lambda: 507 in setbacks[seen:], "a refusal that says the disk is full")
        refusal = installation.run("backup", ballast.with_name("lab.zip"), status=1).stderr
        assert "No space left" in refusal, refusal
    finally:
        ballast.unlink()


FAULTS = [
    kill_the_worker_in_the_middle_of_a_task,
    kill_the_broker_and_lose_its_queue,
    kill_the_site_while_it_issues_a_report,
    kill_the_database_while_a_report_is_issued,
    kill_everything_at_once,
    deliver_tasks_twice_and_out_of_order,
    fill_the_disk,
]
