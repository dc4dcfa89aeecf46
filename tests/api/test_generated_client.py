"""A Python client, generated from docs/openapi.yaml and left as it is, against a real site."""

import hashlib
import inspect
import pkgutil
import subprocess
import sys
from importlib import import_module
from io import BytesIO
from pathlib import Path

import attrs
import httpx
import pytest
from django.core import signals
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections

from calorimetry import worked_examples
from lab.accounts.tokens import mint
from samples.models import Sample
from tests.support.clients import COAL
from tests.support.fixtures import PASSWORD

DOCUMENT = Path(__file__).parents[2] / "docs/openapi.yaml"
PACKAGE = "generated_client"


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    """The generator must understand every operation: a warning fails."""
    folder = tmp_path_factory.mktemp("client")
    (folder / "config.json").write_text('{"post_hooks": []}')
    options = ["--path", DOCUMENT, "--output-path", PACKAGE, "--config", "config.json", "--meta", "none"]
    command = [sys.executable, "-m", "openapi_python_client", "generate", "--fail-on-warning", *options]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        yield import_module(f"{PACKAGE}.models")


def caller(user, url, **httpx_args):
    """`call("samples.samples_create", …)` gives the parsed answer of that operation."""
    client = import_module(PACKAGE).AuthenticatedClient(
        base_url=url, token=mint(user, name="Generated")[1], httpx_args={"trust_env": False, **httpx_args}
    )

    def call(operation, *arguments, status=None, **options):
        answer = import_module(f"{PACKAGE}.api.{operation}").sync_detailed(
            *arguments, client=client, **options
        )
        assert answer.status_code == status if status else answer.status_code < 300, (
            operation,
            answer.content,
        )
        return answer.parsed

    return call


def test_a_sample_from_its_registration_to_its_pdf(models, site, calibration, customer, analyst, qa):
    bench, desk = caller(analyst, site.url), caller(qa, site.url)
    sample = bench("samples.samples_create", body=models.SampleSummaryRequest(customer=customer.pk, **COAL))
    for rise_k in (2.5, 2.504):
        observed = {"mass_g": 1, "rise_k": rise_k, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}
        request = models.RunRequest(sample=sample.id, bomb=calibration.bomb_id, **observed)
        run = bench("runs.runs_create", body=request, wait=True)
    assert (run.gross_j_g, run.analyst_name) == (pytest.approx(25_040 - 80), "Test analyst")

    bench("samples.samples_submit_create", sample.id)
    seen = desk("samples.samples_retrieve", sample.id)
    signing = models.ApprovalRequest(password=PASSWORD, digest=seen.digest)
    assert desk("samples.samples_approve_create", sample.id, body=signing, if_match='"1"', status=412).detail
    desk("samples.samples_approve_create", sample.id, body=signing, if_match=f'"{seen.revision}"')
    report = desk("reports.reports_create", body=models.IssueRequest(samples=[sample.id]))
    pdf = bench("reports.reports_pdf_retrieve", report.id).payload.read()
    assert (pdf[:5], hashlib.sha256(pdf).hexdigest()) == (b"%PDF-", report.sha256)
    amendment = models.AmendRequest.from_dict({"reason": "The customer asked for kWh/kg", "unit": "kwh_kg"})
    assert desk("reports.reports_amend_create", report.id, body=amendment).replaces == report.id

    table = import_module(f"{PACKAGE}.types").File(BytesIO(b"description\nSteam coal\n"), "samples.csv")
    batch = bench("imports.imports_create", body=models.UploadRequest(files=[table], customer=customer.pk))
    assert site.wait_until_idle()
    bench("imports.imports_check_create", batch.id, body=models.CheckAgainRequest(reason="Once more"))

    case = models.Case.from_dict(worked_examples()["iso-coal"]["input"])
    assert bench("calculate.calculate_create", body=case).runs[0].gross_j_g == pytest.approx(24_995, abs=0.5)


def test_it_parses_every_list_and_the_newest_record_of_each(models, everyone, request):
    for signal in (signals.request_started, signals.request_finished):  # to stay in the test's transaction
        signal.disconnect(close_old_connections)
        request.addfinalizer(lambda signal=signal: signal.connect(close_old_connections))
    call = caller(everyone, "http://localhost", transport=httpx.WSGITransport(get_wsgi_application()))
    api = import_module(f"{PACKAGE}.api")
    operations = {
        module.name.removeprefix(f"{api.__name__}."): import_module(module.name).sync_detailed
        for module in pkgutil.walk_packages(api.__path__, f"{api.__name__}.")
        if module.name.endswith(("_list", "_retrieve"))
    }
    lists = [name for name, send in operations.items() if name.endswith("_list") and not required(send)]
    assert len(lists) > 25
    for name in lists:
        newest = call(name).results[0]
        if (detail := name.removesuffix("_list") + "_retrieve") in operations:
            record = call(detail, newest.id)
            assert (record.id, undescribed(record)) == (newest.id, set()), detail
    reported = Sample.objects.filter(status="reported").latest("pk")
    assert undescribed(call("samples.samples_retrieve", reported.pk)) == set()


def undescribed(value):
    """The keys, at any depth, of objects that the document describes without them."""
    if isinstance(value, list):
        return set().union(*map(undescribed, value))
    if not attrs.has(type(value)):
        return set()
    parts = attrs.asdict(value, recurse=False)
    others = parts.pop("additional_properties", {})
    return set(others if parts else ()) | undescribed([*parts.values(), *others.values()])


def required(send):
    parameters = inspect.signature(send).parameters.values()
    return [each.name for each in parameters if each.default is each.empty and each.name != "client"]
