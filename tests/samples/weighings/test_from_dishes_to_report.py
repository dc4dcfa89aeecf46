"""From empty dishes to a signed report in Chromium, with every mass sent by a simulated serial balance."""

from playwright.sync_api import expect

from calibration.balances.services.equipment import add_balance
from samples.weighings.services.procedures import add_procedure
from tests.calibration.balances.serial import SimulatedBalance, stable
from tests.calibration.steps import follow, send
from tests.reports.support import text_of
from tests.samples.weighings.support import unweighed_sample
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD

# Column by column, for two dishes: empty, loaded, and after each of two heatings.
TRAYS = {
    "moisture_analysis": "21.4310 20.8754 22.4335 21.8741 22.4083 21.8484 22.4078 21.8479",  # 2.5935 %
    "moisture_total": "45.0000 46.0000 55.0000 56.0000 54.0110 54.9910 54.0100 54.9900",  # 10.00 %
    "ash": "18.2044 18.0000 19.2071 19.0000 18.3440 18.1392 18.3436 18.1388",  # 13.8813 %; dry, 14.2509 %
}


def test_from_empty_dishes_to_a_signed_report(site, page, calibration, customer, analyst, qa):
    expect.set_options(timeout=20_000)
    add_balance(by=qa, name="Balance 1")
    add_procedure(by=qa, name="SOP 13", quantity="ash", temperature_c="815")
    sample = unweighed_sample(analyst, customer, moisture_total_pct=None)
    balance = SimulatedBalance(page)
    sign_in(page, site, "analyst")
    for index, (quantity, masses_g) in enumerate(TRAYS.items()):
        page.goto(site.url + sample.get_absolute_url())
        follow(page, "Weigh for moisture or ash")
        send(page, "Start the tray", quantity=quantity, first_dish="D1")
        if index == 0:
            balance.connect()
        for mass_g in masses_g.split():
            expect(page.locator("input[data-next]:focus")).to_have_value("")
            balance.print(stable(mass_g))
        expect(page.get_by_text("Duplicates agree")).to_be_visible()

    page.goto(site.url + sample.get_absolute_url())
    follow(page, "Record the first run")
    for mass_g, rise_k in (("1.0000", "2.5000"), ("1.0016", "2.5040")):
        page.locator("main [name=mass_g]").focus()
        balance.print(stable(mass_g))
        send(page, "Save", rise_k=rise_k, fuse_j="50", ignition_j="0", nitric_j="30")
    page.goto(site.url + sample.get_absolute_url())
    send(page, "Submit for review")

    sign_in(page, site, "qa")
    page.goto(site.url + sample.get_absolute_url())
    follow(page, "Review")
    expect(page.get_by_label("Acknowledged")).to_have_count(0)
    send(page, "Approve and sign", password=PASSWORD)
    send(page, "Issue the report")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the PDF").click()

    # (25 000 − 80 − 94.1 × 0.50) / (1 − 0.025935) = 25 535 J/g dry, and 0.9 of that, 22 982 J/g, as received
    text = text_of(download.value.path().read_bytes())
    for stated in ("25 540", "22 980", "2.59", "14.25", "SOP 13", "815 °C", "Test qa"):
        assert stated in text
    sample.refresh_from_db()
    assert not [key for key in sample.analyses if key.startswith(("moisture", "ash"))]
    assert all(
        dish.print_lines.keys() == dish.masses.keys() and dish.balance for dish in sample.weighings.all()
    )
    assert all("mass_g" in run.print_lines for run in sample.runs.all())
