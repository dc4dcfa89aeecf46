"""From an empty installation to a downloaded PDF, in Chromium, with every part of `serve` running."""

import re

from playwright.sync_api import expect

from tests.calibration.steps import accept_series, begin_series, follow, record_run, send, set_up
from tests.reports.support import text_of
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD
from tests.support.installation import Installation

SIDE_HEATS = {"fuse_j": "50", "ignition_j": "0", "nitric_j": "30"}


def test_from_an_empty_installation_to_a_downloaded_pdf(page, tmp_path):
    expect.set_options(timeout=20_000)
    with Installation(tmp_path) as site:
        site.serve()
        page.goto(re.search(r"http\S+/accounts/first/\S+", site.output())[0])
        first = {"username": "admin", "full_name": "Test admin", "password": PASSWORD}
        send(page, "Create the administrator", **first, password_again=PASSWORD)
        set_up(page)
        for role in ("analyst", "qa"):
            page.goto(f"{site.url}/people/add/")
            page.locator(f"[name=roles][value={role}]").check()
            send(page, "Save", username=role, full_name=f"Test {role}", password=PASSWORD)

        # (26 460 + 80) / 2.654 = 10 000 J/K
        sign_in(page, site, "analyst")
        begin_series(page, site)
        series_url = page.url
        for rise_k in ("2.6540", "2,6545", "2.6535", "2.6542", "2.6538"):
            page.goto(series_url)
            record_run(page, mass_g="1.0000", rise_k=rise_k, **SIDE_HEATS)
        sign_in(page, site, "qa")
        page.goto(series_url)
        accept_series(page)

        sign_in(page, site, "analyst")
        page.goto(f"{site.url}/customers/add/")
        send(page, "Save", name="Example Power", address="2 Example Street")
        page.goto(f"{site.url}/samples/add/")
        page.locator("[name=customer]").select_option(label="Example Power")
        analyses = {"moisture_analysis_pct": "2,0", "moisture_total_pct": "10"}
        page.get_by_label("Sulfur", exact=True).fill("0.50")
        send(page, "Register", description="Steam coal", method="iso-1928", **analyses)
        sample_url = page.url
        follow(page, "Record the first run")
        for rise_k in ("2.5000", "2.5040"):
            send(page, "Save", mass_g="1.0000", rise_k=rise_k, **SIDE_HEATS)
        # (25 020 − 80 − 94.1 × 0.50) / 0.98 = 25 401 J/g, dry
        expect(page.get_by_role("main")).to_contain_text("25\u202f400")
        send(page, "Submit for review")

        sign_in(page, site, "qa")
        page.goto(sample_url)
        follow(page, "Review")
        for warning in page.get_by_label("Acknowledged").all():
            warning.check()
        send(page, "Approve and sign", password=PASSWORD)
        with page.expect_download() as download:
            page.get_by_role("button", name="Issue and download").click()

    text = text_of(download.value.path().read_bytes())
    for stated in ("Test laboratory", "Example Power", "ISO 1928:2020", "25 400", "Test qa"):
        assert stated in text
