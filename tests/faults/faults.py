"""The faults. Each strikes while the clients work, and leaves the recovery to `serve`."""

import contextlib
import shutil
import sys
import time

import psycopg
from celery import Celery
from redis import Redis

from joulebook.runtime.process import Process
from joulebook.runtime.valkey import Valkey
from lab.version import CHECKOUT
from tests.faults.scene import OUTAGE_S
from tests.support.installation import PARTS, Installation
from tests.support.services import Throwaway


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


def kill_the_site_and_the_database_during_a_nonconformity(scene):
    client = scene.clients.spare
    equipment = scene.installation.call("tests.support.furnishing.spare_bomb", f"{scene.chance.random():.6f}")
    sample = client.report_a_sample(equipment["bomb"])
    check = {"mass_g": 1, "rise_k": 2.6234, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}  # 300 J/g low
    scene.send_through_a_crash("web", "desk_affectedsample", client.analyst, "checks/", check | equipment)
    (opened,) = client.send(client.qa, f"samples/{sample['id']}/")["open_nonconformities"]

    path = f"nonconformities/{opened}/"
    signing = {"digest": client.send(client.qa, path)["digest"], "password": client.laboratory["password"]}
    decision = {"decision": "stands", "all_undecided": True, "reason": "Water was spilt", **signing}
    scene.send_through_a_crash("database", "desk_decision", client.qa, f"{path}decide/", decision)
    assert client.send(client.qa, f"samples/{sample['id']}/")["open_nonconformities"] == []


def leave_the_sweep_to_a_worker_whose_clock_is_ahead(scene):
    installation, client = scene.installation, scene.clients.spare
    ahead = Process("ahead", installation.home)
    with scene.unsupervised():
        installation.kill("worker")
        sample = client.register()
        client.record(sample, 2.5)
        client.record(sample, 2.504)
        time.sleep(OUTAGE_S)  # the site queues a task after its answer
        Redis(unix_socket_path=str(Valkey(installation.folder).socket)).delete("celery")
        command = [sys.executable, "-m", "tests.support.odd_worker", "600", "fork", "--queue", "celery"]
        ahead.start(command, tied=True, env=installation.variables | {"LOG_LEVEL": "error"}, cwd=CHECKOUT)
        try:
            client.wait_for_the_worker(sample)
        finally:
            ahead.stop()
    client.finish(sample)


def kill_the_nightly_backup(scene):
    installation, of_the_backup = scene.installation, "WHERE name = 'joulebook.tasks.back_up'"
    folder = installation.folder.path / "backups"
    with contextlib.closing(installation.database()) as holder:
        holder.execute("BEGIN; LOCK TABLE lab_numbergap")  # which only a backup reads
        make_due = (
            f"UPDATE lab_taskstate SET succeeded_at = now() - interval '2 days' {of_the_backup} RETURNING 1"
        )
        scene.clients.wait_for(lambda: scene.query(make_due), "the scheduler to know the backup")
        scene.wait_until_held("worker", "lab_numbergap")
        installation.kill("slow-worker")
    assert list(folder.glob(".backup-*"))
    is_made = f"SELECT FROM lab_taskstate {of_the_backup} AND succeeded_at > now() - interval '1 hour'"
    scene.clients.wait_for(lambda: scene.query(is_made), "the backup to be made again")
    assert list(folder.glob("nightly-*.zip"))
    assert not list(folder.glob(".backup-*"))


def restore_a_backup_that_lacks_the_latest_reports(scene):
    installation, ledger = scene.installation, scene.clients.ledger
    backup = installation.folder.subfolder("backups") / "earlier.zip"
    installation.run("backup", backup)
    scene.clients.wait_for_progress()
    given = [record["number"].split("-") for record in (*ledger.samples, *ledger.reports)]
    with Throwaway() as servers:
        Installation(installation.home / "restored", **servers.variables).run("restore", backup)
        with psycopg.connect(servers.postgres.url) as database:
            last = dict(database.execute("SELECT series, last FROM lab_counter"))
            assert database.execute("SELECT count(*) FROM reports_report").fetchone()[0] < len(ledger.reports)
    assert all(int(serial) <= last[series] for series, serial in given), "A number would be given out again."
    backup.unlink()


FAULTS = [
    kill_the_worker_in_the_middle_of_a_task,
    kill_the_broker_and_lose_its_queue,
    kill_the_site_while_it_issues_a_report,
    kill_the_database_while_a_report_is_issued,
    kill_everything_at_once,
    deliver_tasks_twice_and_out_of_order,
    fill_the_disk,
    kill_the_site_and_the_database_during_a_nonconformity,
    leave_the_sweep_to_a_worker_whose_clock_is_ahead,
    kill_the_nightly_backup,
    restore_a_backup_that_lacks_the_latest_reports,
]
