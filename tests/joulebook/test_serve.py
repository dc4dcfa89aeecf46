"""`joulebook serve` with its embedded services. The tests share one, so they leave it running."""

import json
import os
import signal
import socket
import stat

import pytest
import requests

from joulebook.backups.archive import checked_manifest
from joulebook.runtime.process import wait_until
from tests.support.installation import PARTS, Installation


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    home = tmp_path_factory.mktemp("private")
    home.chmod(0o700)
    with Installation(home, data="my lab's data") as installation:
        installation.child = installation.serve()
        yield installation


def test_it_is_healthy_once_it_prints_its_address(installation):
    assert f"running at {installation.url}" in installation.output()
    assert f"first administrator at {installation.url}/" in installation.output()
    assert '"level"' not in installation.output()  # no warning and no error
    answer = requests.get(f"{installation.url}/healthz")
    assert answer.status_code == 200
    assert set(answer.json().values()) == {"ok"}


def test_nobody_else_can_read_its_data(installation):
    data = installation.folder.path
    for path in (installation.home, data, installation.folder.sockets, *data.iterdir()):
        assert stat.S_IMODE(path.stat().st_mode) == 0o700, path
    assert stat.S_IMODE((data / "secrets" / "secret-key").stat().st_mode) == 0o600


def test_requests_are_logged_as_json(installation):
    requests.get(f"{installation.url}/nowhere/", headers={"X-Request-ID": "from-the-proxy"})
    lines = map(json.loads, (installation.folder.path / "logs" / "joulebook.log").read_text().splitlines())
    assert [line["path"] for line in lines if line["request_id"] == "from-the-proxy"] == ["/nowhere/"]


def test_a_second_serve_is_refused_and_disturbs_nothing(installation):
    assert "already running" in installation.run("serve", "--port", "0", status=1).stderr
    assert installation.running() == set(PARTS)


def test_a_command_shares_the_services_and_leaves_them_running(installation):
    assert "scheduler: ok" in installation.run("health").stdout
    assert installation.running() == set(PARTS)


def test_parts_that_die_are_started_again(installation):
    before = {name: installation.part(name).pid for name in PARTS}
    installation.kill(*PARTS)
    installation.wait_until_whole()
    assert all(installation.part(name).pid != pid for name, pid in before.items())


def test_it_recovers_from_being_killed_with_its_data_and_its_key(installation):
    key = (installation.folder.path / "secrets" / "secret-key").read_text()
    with installation.database() as database:
        database.execute("INSERT INTO auth_group (name) VALUES ('kept')")
    os.kill(installation.part("web").pid, signal.SIGSTOP)  # a leftover that hangs on to the port
    installation.kill("serve")

    installation.child = installation.serve()

    assert "Creating the database" not in installation.output()
    assert (installation.folder.path / "secrets" / "secret-key").read_text() == key
    with installation.database() as database:
        assert database.execute("SELECT name FROM auth_group").fetchall() == [("kept",)]


def test_one_interrupt_stops_everything_and_commands_still_work(installation):
    installation.child.send_signal(signal.SIGINT)
    assert installation.child.wait(60) == 0
    assert wait_until(lambda: not installation.running(), 1)
    assert not installation.address.is_listening()

    assert "database: ok" in installation.run("health", "database").stdout
    assert not installation.running()


def test_an_upgrade_begins_with_a_backup(installation):
    installation.run("migrate", "sessions", "zero")  # as an earlier version would have left it
    assert "not up to date" in installation.run("audit", "verify", status=1).stderr

    installation.run("prepare")

    (backup,) = installation.folder.path.glob("backups/before-upgrade-*.zip")
    assert "sessions" not in dict(checked_manifest(backup).migrations)
    installation.run("audit", "verify")


def test_a_taken_port_is_named_before_anything_starts(tmp_path):
    with Installation(tmp_path) as other, socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} is already in use" in other.run("serve", "--port", port, status=1).stderr
        assert not (other.folder.path / "database").exists()
