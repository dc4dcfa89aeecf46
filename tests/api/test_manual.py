"""The commands of docs/api.md, run as they stand against a real site and worker."""

import hashlib
import json
import re
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest

from joulebook.runtime.parts import environment, joulebook_command
from joulebook.runtime.process import wait_until
from lab.models import Laboratory, User
from reports.models import Report
from tests.reports.support import text_of
from tests.support.fixtures import PASSWORD
from tests.support.loopback import Receiver
from tests.support.services import missing

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page, language):
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", (DOCS / page).read_text(), re.M | re.S))


@pytest.fixture
def site_with_webhooks(_site, request, monkeypatch):
    """Its processes are started afresh, since they read the setting once."""
    _site.stop()
    monkeypatch.setenv("WEBHOOK_ALLOWED_NETWORKS", "127.0.0.1")
    yield request.getfixturevalue("site")
    _site.stop()


def test_the_manual_leads_from_nothing_to_a_report_and_its_webhook(
    transactional_db, site_with_webhooks, tmp_path
):
    if not (shutil.which("curl") and shutil.which("jq")):
        missing("curl or jq")
    assert not (User.objects.exists() or Laboratory.objects.exists())
    script = f'joulebook() {{ {shlex.join(joulebook_command())} "$@"; }}\n{blocks("api.md", "sh")}'
    with Receiver() as receiver:
        variables = {
            "JOULEBOOK_URL": site_with_webhooks.url,
            "HOOK_URL": receiver.url,
            "QA_PASSWORD": PASSWORD,
        }
        done = subprocess.run(
            ["bash", "-euo", "pipefail", "-c", script],
            cwd=tmp_path,
            env=environment() | variables | {"no_proxy": "*"},
            capture_output=True,
            text=True,
            timeout=300,
        )
        assert done.returncode == 0, done.stdout[-2000:] + done.stderr
        assert wait_until(lambda: receiver.requests, 60)

    report, pdf = Report.objects.get(), (tmp_path / "report.pdf").read_bytes()
    assert hashlib.sha256(pdf).hexdigest() == report.sha256
    series = json.loads((tmp_path / "series.json").read_text())
    assert series["heat_capacity_j_k"] == pytest.approx(10_131, abs=0.5)
    assert re.search(r"25\s?450", text_of(pdf))  # ISO 1928 E.1.1.4

    (message,) = receiver.requests
    event = json.loads(message.body)
    assert (event["type"], event["data"]["number"]) == ("report.issued", report.number)
    recipe = {}
    exec(blocks("webhooks.md", "python"), recipe)
    secret = (tmp_path / "webhook-secret").read_text().strip()
    assert recipe["is_genuine"](secret, message.headers, message.body)
    assert not recipe["is_genuine"](secret, message.headers, message.body + b" ")
