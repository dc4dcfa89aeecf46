"""The OpenAPI document, its committed copy and its interactive page."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import pytest
import yaml
from django.core.management import call_command
from playwright.sync_api import expect

from lab.accounts.tokens import issue_token
from lab.api.examples import REQUESTS

DOCS = Path(__file__).parents[2] / "docs"
REGENERATE = "scripts/run spectacular --file docs/openapi.yaml"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    """Without the database, so it cannot depend on a laboratory's records."""
    path = tmp_path_factory.mktemp("schema") / "openapi.yaml"
    call_command("spectacular", "--validate", "--fail-on-warn", file=path)
    return path.read_text()


@pytest.fixture(scope="module")
def document(generated):
    return yaml.load(generated, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def test_the_committed_document_is_up_to_date(generated):
    if (DOCS / "openapi.yaml").read_text() != generated:
        pytest.fail(f"The API has changed. Run `{REGENERATE}`, read the difference and commit it.")


def test_operations_have_unique_ids_and_their_examples(document):
    operations = [operation for path in document["paths"].values() for operation in path.values()]
    ids = [operation["operationId"] for operation in operations]
    assert len(set(ids)) == len(ids)
    with_examples = {
        operation["operationId"]
        for operation in operations
        if any("examples" in body for body in operation.get("requestBody", {}).get("content", {}).values())
    }
    assert with_examples >= set(REQUESTS)


def test_every_measured_number_is_described(document):
    schemas = document["components"]["schemas"]
    assert schemas["Run"]["properties"]["gross_j_g"]["description"] == "In J/g."
    bare = {
        name
        for schema in schemas.values()
        for name, field in schema.get("properties", {}).items()
        if field.get("type") == "number" and not field.get("description")
    }
    pure = {"coverage_factor", "acid_multiplier", "fuse_multiplier"}
    assert bare <= pure | {"minimum", "maximum", "tolerance"}  # these have their unit beside them


def test_a_request_requires_what_the_server_always_needs(document):
    required = {
        name: schema.get("required", []) for name, schema in document["components"]["schemas"].items()
    }
    assert all("mass_g" in required[f"{firing}Request"] for firing in ("Run", "Check", "CalibrationRun"))
    assert (required["IssueRequest"], required["AmendRequest"]) == (["samples"], ["reason"])


def test_a_schema_is_described_only_by_its_own_words(document):
    schemas = document["components"]["schemas"]
    assert "description" not in schemas["Customer"]
    assert "latest result" in schemas["Run"]["description"]


def test_the_manual_names_every_resource(document):
    resources = {path.split("/")[3] for path in document["paths"]}
    table = (DOCS / "api.md").read_text().partition("## Resources")[2]
    assert set(re.findall(r"`([\w-]+)/`", table)) == resources


def test_the_site_serves_the_same_document_to_several_at_once(site, document):
    def fetch(language):
        request = Request(
            f"{site.url}/api/v1/schema/", headers={"Accept": "application/json", "Accept-Language": language}
        )
        with build_opener(ProxyHandler({})).open(request, timeout=120) as answer:
            return json.load(answer)

    with ThreadPoolExecutor() as pool:
        assert all(served == document for served in pool.map(fetch, ["ru", "en", "ru"]))


def test_the_interactive_page_sends_a_request_and_needs_nothing_from_outside(site, page, viewer):
    outside, errors = [], []
    page.route(
        lambda url: not url.startswith(f"{site.url}/"),
        lambda route: (outside.append(route.request.url), route.abort()),
    )
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.set_default_timeout(60_000)
    response = page.goto(f"{site.url}/api/v1/docs/")
    assert "script-src 'self'" in response.headers["content-security-policy"]

    page.get_by_role("button", name="Authorize").click()
    page.locator(".modal-ux input").fill(issue_token(by=viewer, name="Docs")[1])
    page.get_by_role("button", name="Apply credentials").click()
    page.locator(".modal-ux .btn-done").click()
    page.locator("#operations-tag-me").click()
    page.locator("#operations-me-me_retrieve .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    expect(page.locator(".live-responses-table")).to_contain_text("Test viewer", timeout=30_000)
    assert (outside, errors) == ([], [])
