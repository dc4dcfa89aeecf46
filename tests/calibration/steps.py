"""What people do in a browser to set a laboratory up and calibrate it."""

from playwright.sync_api import expect

from tests.support.fixtures import PASSWORD


def send(page, button, **typed):
    """Fill the fields with these names, in order, and press the button."""
    for name, value in typed.items():
        field = page.locator(f"main [name='{name}']")
        field.evaluate("field => field.closest('details')?.setAttribute('open', '')")
        if field.evaluate("field => field.tagName") == "SELECT":
            field.select_option(value)
        elif field.get_attribute("type") == "file":
            field.set_input_files(value)
        else:
            field.fill(value)
    with page.expect_navigation():
        page.get_by_role("button", name=button, exact=True).click()


def follow(page, link):
    with page.expect_navigation():
        page.locator("main").get_by_role("link", name=link, exact=True).click()


def set_up(page):
    """The guided start, without its two people."""
    typed = {"laboratory-name": "Test laboratory", "laboratory-address": "1 Example Road", "lot-lot": "BA-1"}
    send(page, "Set up", **typed, **{"lot-benzoic_acid_j_g": "26 460"})
    expect(page.get_by_role("heading", name="The laboratory is set up")).to_be_visible()


def begin_series(page, site):
    page.goto(f"{site.url}/calibrations/")
    follow(page, "Begin a series")
    send(page, "Begin")


def record_run(page, **typed):
    """From the series' page."""
    follow(page, "Record a run")
    send(page, "Save", **typed)


def accept_series(page, password=PASSWORD):
    """From the series' page."""
    follow(page, "Review and accept")
    for warning in page.locator("[name=acknowledged]").all():
        warning.check()
    send(page, "Accept and sign", password=password)
