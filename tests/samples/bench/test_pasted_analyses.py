"""A sample's analyses, copied from a spreadsheet into its form."""

from playwright.sync_api import expect

from samples.models import Sample
from tests.calibration.steps import send
from tests.support.browser import sign_in

PASTE = """(field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def test_one_row_fills_every_analysis_and_anything_else_fills_none(site, page, analyst, customer):
    sign_in(page, site, "analyst")
    page.goto(f"{site.url}/samples/add/")
    first = page.locator("[name=moisture_analysis_pct]")
    for unfit in ("Ash\t12.1", "2.0\t10\r\n2.1\t11\r\n", "\t".join("123456789")):
        first.evaluate(PASTE, unfit)
        expect(page.locator("#not-pasted")).to_be_visible()
        expect(first).to_be_empty()
    first.evaluate(PASTE, "2,0\t10.0\t<0.01\t4.50\t\t1.4\t12.1 %\r\n")
    send(page, "Register", customer=str(customer.pk), description="Steam coal")
    assert Sample.objects.get().analyses == {
        "moisture_analysis_pct": "2.0",
        "moisture_total_pct": "10.0",
        "sulfur_analysis_pct": "<0.01",
        "hydrogen_dry_pct": "4.50",
        "nitrogen_dry_pct": "1.4",
        "ash_dry_pct": "12.1",
    }
