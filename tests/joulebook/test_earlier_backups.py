"""Every version must restore the backups of those before it. `scripts/backup-fixture` adds one."""

import hashlib
from pathlib import Path

import pytest

from joulebook.backups.archive import checked_manifest
from lab.version import software_version
from tests.support.clients import api_session
from tests.support.installation import Installation
from tests.support.services import Throwaway

BACKUPS = Path(__file__).with_name("backups")


def test_this_version_has_left_one():
    assert (BACKUPS / f"{software_version()}.zip").exists(), "Run scripts/backup-fixture."


@pytest.mark.parametrize("backup", sorted(BACKUPS.glob("*.zip")), ids=lambda file: file.stem)
def test_it_is_restored_and_served_on_outside_services(backup, tmp_path):
    rows = {table.name: table.rows for table in checked_manifest(backup).tables}
    with Throwaway() as servers:
        outside = {"DATABASE_URL": servers.postgres.url, "REDIS_URL": servers.broker.url}
        with Installation(tmp_path, **outside) as installation:
            assert "The audit trail is intact" in installation.run("restore", backup).stdout
            viewer = api_session(installation.run("token", "viewer").stdout.strip())
            installation.serve()
            assert installation.running() == {"web", "worker", "slow-worker", "scheduler"}

            api = f"{installation.url}/api/v1"
            samples, reports = (
                viewer.get(f"{api}/{kind}/").json()["results"] for kind in ("samples", "reports")
            )
            assert (len(samples), len(reports)) == (rows["samples_sample"], rows["reports_report"])
            for report in reports:
                pdf = viewer.get(f"{api}/reports/{report['id']}/pdf/").content
                assert hashlib.sha256(pdf).hexdigest() == report["sha256"]
