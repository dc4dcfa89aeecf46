"""A laboratory moves from the embedded PostgreSQL to docker-compose.yml's processes on Debian's servers."""

import hashlib
import json
import secrets

import psycopg
import pytest

from joulebook.backups.archive import checked_manifest
from joulebook.runtime.parts import is_healthy
from joulebook.runtime.process import wait_until
from tests.support.clients import Client, Ledger, api_session
from tests.support.compose import SERVICES, Compose
from tests.support.installation import Installation
from tests.support.services import Throwaway

REPLICAS = {"web": 2, "worker": 2, "slow-worker": 1, "scheduler": 1}
PDFS = """
    SELECT report.id, content FROM (SELECT id, pdf_id FROM reports_report) report
    JOIN lab_storedfile file ON file.id = pdf_id
"""


@pytest.fixture(scope="module")
def demo(services, tmp_path_factory):
    """The demo's backup, with what the tests compare its new home with."""
    addresses = {"DATABASE_URL": services.new_database("demo"), "REDIS_URL": services.broker.url}
    with Installation(tmp_path_factory.mktemp("demo"), **addresses) as old:
        old.run("prepare")
        old.run("load_demo", "--small", JOULEBOOK_DEMO_PASSWORD=secrets.token_urlsafe())
        token = old.run("token", "viewer").stdout.strip()
        head = old.run("audit", "seal").stdout.strip()
        old.run("backup", "demo.zip")
        with old.database() as database:
            pdfs = dict(database.execute(PDFS).fetchall())
    return {"backup": old.home / "demo.zip", "token": token, "head": head, "pdfs": pdfs}


@pytest.fixture(scope="module")
def compose(demo, tmp_path_factory):
    with Throwaway.of_debian() as servers, Compose(tmp_path_factory.mktemp("compose"), servers) as compose:
        compose.run("prepare", "restore", demo["backup"])
        compose.run("prepare")
        for service, count in REPLICAS.items():
            for number in range(1, count + 1):
                compose.up(service, number)
        for web in sites(compose):
            assert wait_until(lambda web=web: is_healthy(web.address), 120), web.output("web")
        yield compose


def sites(compose):
    return [compose.container("web", number) for number in (1, 2)]


def log_of(compose, service, number=1):
    return [json.loads(line) for line in compose.container(service, number).output(service).splitlines()]


def test_every_part_of_the_file_is_tried_and_passes_its_health_check(compose):
    assert set(SERVICES) == {"postgres", "redis", "prepare", *REPLICAS}
    for service in REPLICAS:
        assert compose.check_health(service).stdout.endswith(": ok\n")


def test_an_older_postgresql_serves_the_same_pdfs_to_the_same_token(compose, demo):
    with compose.container("web").database() as database:
        major = database.info.server_version // 10_000
    assert major == 15 < int(checked_manifest(demo["backup"]).postgresql_version.split(".")[0])
    assert demo["pdfs"]
    viewer = api_session(demo["token"])
    for site in sites(compose):
        for report_id, pdf in demo["pdfs"].items():
            assert viewer.get(f"{site.url}/api/v1/reports/{report_id}/pdf/").content == pdf


def test_two_sites_and_two_workers_share_the_work(compose):
    laboratory = compose.container("web").call("tests.support.furnishing.furnish", 1)
    ledger = Ledger()
    client = Client(
        [site.url for site in sites(compose)], laboratory, laboratory["tokens"][0], ledger, seed=1
    )

    def calculations_of(worker):
        lines = log_of(compose, "worker", worker)
        return {line["request_id"] for line in lines if "calculate_sample" in line.get("task", "")}

    while len(ledger.reports) < 20 and not (calculations_of(1) and calculations_of(2)):
        client.report_a_sample()

    requests = {line["request_id"] for number in (1, 2) for line in log_of(compose, "web", number)}
    assert set() < calculations_of(1) <= requests and set() < calculations_of(2) <= requests
    assert ledger.setbacks == []
    report = ledger.reports[0]
    for _ in sites(compose):
        pdf = client.exchange(client.qa, f"reports/{report['id']}/pdf/").content
        assert hashlib.sha256(pdf).hexdigest() == report["sha256"]
        assert ledger.samples[0]["number"] in client.page(f"/samples/{ledger.samples[0]['id']}/")


def test_the_audit_trail_goes_on_from_the_old_head(compose, demo):
    assert "is intact" in compose.run("web", "audit", "verify", "--head", demo["head"]).stdout


@pytest.mark.parametrize(
    "statement",
    [
        "INSERT INTO lab_auditentry SELECT * FROM lab_auditentry LIMIT 1",
        "UPDATE lab_auditentry SET reason = 'tidied'",
        "DELETE FROM lab_auditentry",
        "TRUNCATE lab_auditentry",
        "UPDATE audit_link SET settled_id = 0",
        "DELETE FROM audit_link",
        "SELECT setval(pg_get_serial_sequence('lab_auditentry', 'id'), 1)",
        "ALTER TABLE samples_run DISABLE TRIGGER record_change",
        "DROP TRIGGER record_change ON samples_run",
        "SET session_replication_role = replica",
        "ALTER FUNCTION lab_record_change() SECURITY INVOKER",
        "CREATE TABLE stand_in ()",
        "CREATE TEMPORARY TABLE lab_auditentry ()",
        "SET ROLE joulebook_owner",
    ],
)
def test_the_sites_role_cannot_alter_history_or_its_triggers(compose, statement):
    with compose.container("web").database() as database, pytest.raises(psycopg.errors.InsufficientPrivilege):
        database.execute(statement)


def test_only_the_migrating_service_is_given_the_owners_password(compose):
    password = compose.dot_env["OWNER_PASSWORD"]
    assert [name for name in ("prepare", *REPLICAS) if password in str(compose.environment(name))] == [
        "prepare"
    ]


def test_the_slow_worker_takes_the_nightly_backup(compose):
    compose.run("web", "shell", "--command", "from joulebook.tasks import back_up; back_up.delay()")
    assert wait_until(lambda: any(compose.backups.glob("nightly-*.zip")), 60), log_of(compose, "slow-worker")
    assert checked_manifest(next(compose.backups.glob("nightly-*.zip"))).postgresql_version.startswith("15.")


def test_no_part_has_failed_or_kept_anything_on_its_disk(compose):
    assert list(compose.home.glob("*/disk/**/*")) == []
    for service, count in REPLICAS.items():
        for number in range(1, count + 1):
            assert [line for line in log_of(compose, service, number) if line["level"] == "error"] == []
