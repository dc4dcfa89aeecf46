"""From review to an amended report, in Chromium and through a real worker."""

import pytest
from playwright.sync_api import expect

from reports.display.rendering import as_html
from reports.services.issuing import issue_report
from tests.reports.support import text_of
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD


def test_send_back_correct_approve_issue_amend(burned, page, site):
    def open_sample(username):
        sign_in(page, site, username)
        page.goto(site.url + burned.get_absolute_url())

    def follow(name):
        page.get_by_role("main").get_by_role("link", name=name, exact=True).first.click()

    def press(name):
        with page.expect_navigation():  # a form with a draft first asks whether the sign-in still holds
            page.get_by_role("button", name=name, exact=True).click()

    def correct_and_approve(moisture_total_pct, returned_for):
        open_sample("analyst")
        expect(page.get_by_role("main")).to_contain_text(returned_for)
        follow("Enter or correct")
        page.locator("#id_moisture_total_pct").fill(moisture_total_pct)
        page.get_by_label("Reason for a correction").fill("Read from the oven's log")
        press("Save")
        press("Submit for review")
        open_sample("qa")
        follow("Review")
        expect(page.get_by_role("main")).to_contain_text("Read from the oven's log")
        page.get_by_label("Your password").fill(PASSWORD)
        press("Approve and sign")

    def downloaded_text():
        with page.expect_download() as download:
            follow("Download the PDF")
        return text_of(download.value.path().read_bytes())

    open_sample("analyst")
    press("Submit for review")
    open_sample("qa")
    follow("Review")
    follow("Send back")
    page.get_by_label("Reason").fill("Check the total moisture")
    press("Send back")
    correct_and_approve("11,0", "Check the total moisture")

    page.get_by_role("button", name="Issue the report").dblclick()
    expect(page.get_by_role("article")).to_contain_text("21\u202f580")  # 24 546 × 0.89 − 24.43 × 11
    assert "21 580" in downloaded_text()
    first_url = page.url
    public_url = page.get_by_role("link", name="Scan to verify").get_attribute("href")

    follow(burned.number)
    follow("Reopen")
    page.get_by_label("Reason").fill("The customer questions the moisture")
    press("Reopen")
    correct_and_approve("12,0", "The customer questions the moisture")
    follow("Amend the report")
    expect(page.get_by_role("row", name="Total moisture")).to_contain_text("12.00")
    page.get_by_label("Reason").fill("The total moisture was misread.")
    press("Issue the amendment")
    expect(page.get_by_role("heading", level=1)).to_contain_text("-00002 Current")
    amendment = downloaded_text()
    assert all(
        text in amendment for text in ("-00001", "The total moisture was misread.", "21 580", "21 310")
    )

    page.goto(first_url)
    expect(page.get_by_role("heading", level=1)).to_contain_text("-00001 Replaced")
    page.context.clear_cookies()
    page.goto(public_url)
    expect(page.get_by_role("main")).to_contain_text("This report has been replaced.")


# Such tests run last. Once Playwright's event loop is up, the seal's tests cannot start theirs.
@pytest.mark.django_db(transaction=True)
def test_on_a_phone_the_number_is_on_one_line_and_the_qr_code_in_sight(page, approved, qa):
    report = issue_report([approved], by=qa, language="ru")
    page.set_viewport_size({"width": 360, "height": 800})
    page.set_content(as_html(report.content, None))
    assert page.locator("h2 span").evaluate("number => number.getClientRects().length") == 1
    code = page.locator(".report-title img").bounding_box()
    assert code["x"] + code["width"] <= 360
