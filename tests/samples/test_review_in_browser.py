"""The review page, in Chromium against the real site."""

from playwright.sync_api import expect

from samples.services.review import submit_sample
from samples.services.runs import discard_run, update_run
from tests.support import records
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD


def test_the_reviewer_acknowledges_each_finding_and_the_report_prints_the_departure(
    site, page, sample, calibration, analyst, qa
):
    records.burn(sample, analyst, calibration.bomb, "2.45", "2.5", "2.53")
    low, _sound, mistyped = sample.runs.order_by("number")
    discard_run(low, by=analyst, reason="Too low")
    update_run(mistyped, by=analyst, rise_k="2.503", reason="A digit was left out")
    submit_sample(sample, by=analyst)

    sign_in(page, site, "qa")
    page.goto(f"{site.url}/review/")
    expect(page.get_by_role("row", name=sample.number)).to_contain_text("1 departure")
    page.get_by_role("link", name=sample.number).click()
    expect(page.locator("#sign")).to_contain_text("Before: 24873; 25173 J/g. After: 24873; 24903 J/g.")

    def sign():
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Approve and sign").click()

    page.get_by_label("Acknowledged", exact=True).check()
    sign()
    expect(page.get_by_text("Tick this, or send the sample back.")).to_have_count(1)
    page.get_by_label("Acknowledged, and printed on the report").check()
    sign()
    page.get_by_role("button", name="Issue the report").click()
    expect(page.get_by_text("without evidence")).to_be_visible()
