"""The QA manager's two stories, in Chromium against the real site and worker."""

from datetime import timedelta

import pytest
from django.db.models import F
from django.urls import reverse
from playwright.sync_api import expect

from calibration.models import Calibration
from calibration.quality.tasks import remind
from qa.models import Nonconformity
from tests.support import records
from tests.support.browser import sign_in
from tests.support.checks import make_lot, rise_for
from tests.support.fixtures import PASSWORD


@pytest.fixture(autouse=True)
def patience(site, page):
    expect.set_options(timeout=30_000)


def follow(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).first.click()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def fire(page, rise_k):
    page.locator("[data-constants]").evaluate("details => details.open = true")
    page.locator("#id_acid_route").select_option("nitric")
    for name, value in {"fuse_j": "50", "ignition_j": "0", "nitric_j": "30", "mass_g": "1.0000"}.items():
        page.locator(f"#id_{name}").fill(value)
    page.locator("#id_rise_k").fill(rise_k)
    with page.expect_navigation():
        page.locator("#id_rise_k").press("Enter")


def run_series(page, site, deviations_j_g):
    follow(page, "Dashboard", "Calibrate")
    press(page, "Begin")
    page.wait_for_url(lambda url: "bomb=" not in url)
    series_url = site.url + Calibration.objects.latest("id").get_absolute_url()
    page.goto(series_url)
    for deviation_j_g in deviations_j_g:
        if not page.locator("#id_rise_k").count():
            follow(page, "Record a run")
        fire(page, rise_for(deviation_j_g))
    page.goto(series_url)
    return series_url


def sign_decision(page, decision, reason):
    page.get_by_role("radio", name=decision).check()
    page.get_by_label("Reason").fill(reason)
    page.get_by_label("Your password").fill(PASSWORD)
    with page.expect_navigation():
        press(page, "Sign the decision")
    expect(page.get_by_text("The decision is signed.")).to_be_visible()


def expect_state(page, *words):
    follow(page, "Dashboard")
    for text in words:
        expect(page.get_by_role("region", name="Calorimeters and bombs")).to_contain_text(text)


def test_from_due_through_lock_out_and_two_series_to_fit_again(site, page, bomb, sample, analyst, qa):
    make_lot()
    records.make_calibration(bomb, days_ago=180)
    sign_in(page, site, "analyst")
    expect_state(page, "Due soon", "Recalibration: due today")

    remind.delay()
    assert site.wait_until_idle(60)
    follow(page, "Reminders raised")
    expect(page.get_by_role("row").filter(has_text="Recalibration")).to_contain_text("Due today")

    a_day = timedelta(days=1)
    Calibration.objects.update(valid_from=F("valid_from") - a_day, due_on=F("due_on") - a_day)
    expect_state(page, "Out of service", "Recalibrate before burning the fuel")
    page.goto(site.url + reverse("samples:run-add", args=[sample.pk]))
    expect(page.locator("[data-bomb-notice]")).to_contain_text("The calibration was valid through")

    run_series(page, site, [0, 150, -150, 100, -100])
    expect(page.get_by_text("is above the limit of").first).to_be_visible()
    follow(page, "Close as failed")
    page.get_by_label("Reason").fill("A draught")
    press(page, "Close as failed")
    expect(page.get_by_text("Closed as failed.")).to_be_visible()
    expect_state(page, "Out of service", "A newer series")

    series_url = run_series(page, site, [0, 10, -10, 5, -5])
    sign_in(page, site, "qa")
    page.goto(series_url)
    follow(page, "Review and accept")
    page.get_by_label("Your password").fill(PASSWORD)
    page.get_by_label("Your password").press("Enter")
    expect(page.get_by_text("Accepted and signed.")).to_be_visible()
    expect_state(page, "Fit for use", "10 000.0")

    follow(page, "History")
    expect(page.get_by_role("region", name="Calibrations").get_by_role("row")).to_contain_text(
        ["Status", "Accepted", "A draught", "Accepted"]
    )


def test_from_a_failed_check_to_a_closed_nonconformity(site, page, drift):
    sign_in(page, site, "qa")
    expect_state(page, "Out of service", "must record the cause")
    follow(page, "Control charts")
    point = page.locator(".chart .trace").last.locator(".point")
    point.wait_for()
    point.click(force=True)  # plotly lays its own surface over the points
    expect(page.get_by_role("heading", level=1)).to_have_text(f"{drift.failed} Failed")

    follow(page, "Dashboard", str(Nonconformity.objects.get()))
    follow(page, "Compare every value with another calibration")
    page.get_by_label("Compare with calibration").select_option(str(drift.newer.pk))
    press(page, "Compare")
    row = (
        page.get_by_role("region", name="Affected samples")
        .locator("tbody")
        .filter(has_text=drift.report.number)
    )
    expect(row).to_contain_text("−153")  # 60 J/K × 2.502 K on 0.98 g of dry coal

    follow(page, str(Nonconformity.objects.get()))
    expect(page.get_by_role("region", name="Affected samples")).not_to_contain_text(drift.before.number)
    row = page.get_by_role("row").filter(has_text=drift.report.number)
    expect(row).to_contain_text("−181")  # the check is 190 J/g too high
    page.get_by_role("checkbox", name=drift.reported.number).check()
    page.get_by_label("To amend, calculate the affected runs under").select_option(str(drift.newer.pk))
    sign_decision(page, "Amend the result", "The heat capacity had drifted")
    expect(row).to_contain_text("To be amended")
    page.get_by_label("All samples that await a decision").check()
    sign_decision(page, "Test again", "There is material left")

    follow(page, "Close the nonconformity")
    page.get_by_label("Corrective action").fill("The pipette was replaced")
    page.get_by_label("Yes").check()
    press(page, "Close the nonconformity")
    expect(page.get_by_text("Fill this in before closing")).to_be_visible()
    page.get_by_label("Cause").fill("The pipette leaked")
    press(page, "Close the nonconformity")
    expect(page.get_by_role("heading", level=1)).to_contain_text("Closed")
    follow(page, "Dashboard")
    expect(page.get_by_role("region", name="Open nonconformities")).to_contain_text(drift.report.number)

    page.goto(site.url + drift.failed.get_absolute_url())
    follow(page, "Record the cause")
    page.get_by_label("Cause, and what was done about it").fill("The pipette leaked")
    press(page, "Save")
    follow(page, "Record a check")
    fire(page, rise_for(160))
    expect(page.get_by_role("heading", level=1)).to_contain_text("Passed")
    expect_state(page, "Fit for use")
