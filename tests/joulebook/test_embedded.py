"""The embedded services on their own, without Django."""

import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest

from joulebook.failures import Failure
from joulebook.runtime import postgres
from joulebook.runtime.folder import DataFolder
from joulebook.runtime.process import Process
from joulebook.runtime.services import Services
from joulebook.runtime.unprivileged import AS_NOBODY
from joulebook.runtime.valkey import Valkey
from tests.support.services import INSTALLATION_VARIABLES


@pytest.fixture
def bare_environment(monkeypatch):
    kept = {name: value for name, value in os.environ.items() if name not in INSTALLATION_VARIABLES}
    monkeypatch.setattr(os, "environ", kept)
    return kept


def test_the_demo_has_a_folder_of_its_own_unless_one_is_named(bare_environment, tmp_path):
    bare_environment["XDG_DATA_HOME"] = str(tmp_path)
    assert DataFolder.chosen(demo=True).path == tmp_path / "joulebook" / "demo"
    assert DataFolder.chosen().path == tmp_path / "joulebook" / "laboratory"
    bare_environment["JOULEBOOK_DATA"] = str(tmp_path / "named")
    assert DataFolder.chosen(demo=True).path == tmp_path / "named"


def test_commands_starting_together_agree_on_one_secret(tmp_path):
    with ThreadPoolExecutor(8) as pool:
        found = set(pool.map(lambda _: DataFolder(tmp_path).secret("key", random_bytes=32), range(8)))
    assert [len(secret) for secret in found] == [64]


def test_a_file_in_place_of_the_data_folder_is_explained(tmp_path):
    (tmp_path / "data").touch()
    with pytest.raises(Failure, match="JOULEBOOK_DATA"):
        DataFolder(tmp_path / "data").subfolder("run")


def test_a_reused_process_id_is_left_alone(tmp_path):
    with subprocess.Popen(["sleep", "60"], start_new_session=True) as stranger:
        (tmp_path / "web.pid").write_text(str(stranger.pid))
        assert not Process("web", tmp_path).is_running()
        Process("web", tmp_path).stop()
        assert stranger.poll() is None
        stranger.kill()


def test_the_last_command_to_leave_stops_the_services(bare_environment, tmp_path):
    bare_environment["DATABASE_URL"] = "postgresql:///unused"
    folder = DataFolder(tmp_path)
    first, second = Services(folder), Services(folder)
    first.__enter__()
    with second:
        first.__exit__()
        assert Valkey(folder).answers()
    assert not Valkey(folder).process.is_running()
    assert not (tmp_path / "database").exists()


def test_outside_services_and_a_key_need_no_local_disk(bare_environment, tmp_path):
    bare_environment.update(DATABASE_URL="postgresql:///unused", REDIS_URL="redis://unused", SECRET_KEY="k")
    with Services(DataFolder(tmp_path / "data")):
        assert list(tmp_path.iterdir()) == []


def test_a_damaged_queue_is_replaced(tmp_path):
    broker = Valkey(DataFolder(tmp_path))
    try:
        broker.ensure_running()
        broker.stop()
        next(tmp_path.glob("broker/*/*.incr.aof")).write_text("*1\r\nnonsense\r\n")
        broker.ensure_running()
        assert broker.answers()
    finally:
        broker.stop()


@pytest.mark.skipif(os.geteuid() != 0, reason="only root needs another account")
def test_without_namespaces_root_runs_the_database_as_nobody(monkeypatch, tmp_path):
    monkeypatch.setattr(postgres, "database_account", lambda: AS_NOBODY)
    tmp_path.chmod(0o700)
    server = postgres.Postgres(DataFolder(tmp_path / "data"), throwaway=True)
    try:
        server.ensure_running()
        with psycopg.connect(server.url) as database:
            assert database.execute("SELECT upper('уголь')").fetchone() == ("УГОЛЬ",)
    finally:
        server.stop()
    assert server.cluster.stat().st_uid == AS_NOBODY.uid
    assert tmp_path.stat().st_mode & 0o077 == 0
