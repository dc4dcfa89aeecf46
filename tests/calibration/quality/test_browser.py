from playwright.sync_api import expect

from calibration.quality.models import CheckRun
from tests.support.browser import sign_in
from tests.support.checks import make_lot


def test_a_check_outlasts_an_expired_sign_in(site, page, calibration, analyst):
    make_lot()
    sign_in(page, site, analyst.username)
    page.goto(f"{site.url}/checks/new/")
    page.fill("#id_mass_g", "1.0012")
    page.context.clear_cookies()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_text("You are no longer signed in")).to_be_visible()

    sign_in(page, site, analyst.username)
    page.goto(f"{site.url}/checks/new/")
    expect(page.locator("#id_mass_g")).to_have_value("1.0012")
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("heading", level=1)).to_contain_text("Weighed")
    assert CheckRun.objects.get().observations["mass_g"] == "1.0012"
