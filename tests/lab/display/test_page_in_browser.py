"""What static/joulebook/page.js does on every page."""

from playwright.sync_api import expect

from tests.support.browser import sign_in


def test_menus_tabs_and_a_figures_steps(site, page, approved, analyst):
    page.set_viewport_size({"width": 768, "height": 1024})
    sign_in(page, site, analyst.username)
    page.goto(site.url + approved.get_absolute_url())

    for name, entry in (("Menu", "Customers"), (str(analyst), "Your account")):
        button, link = page.get_by_role("button", name=name), page.get_by_role("link", name=entry)
        expect(link).to_be_hidden()
        button.click()
        expect(link).to_be_visible()
        page.keyboard.press("Escape")
        expect(link).to_be_hidden()
        expect(button).to_be_focused()
        button.click()
        page.mouse.click(500, 700)
        expect(link).to_be_hidden()

    page.get_by_role("tab", name="Btu/lb").click()
    expect(page.get_by_role("tabpanel")).to_have_attribute("aria-label", "Btu/lb")
    page.keyboard.press("ArrowLeft")
    before = page.locator("[role=tab]:focus").inner_text()
    assert before != "Btu/lb"
    expect(page.get_by_role("tabpanel")).to_have_attribute("aria-label", before)

    figure = page.locator(".key-figure .explain").first
    figure.click()
    expect(page.get_by_role("dialog").locator(".step-answer")).to_be_visible()
    page.keyboard.press("Escape")
    page.locator(".values a.unit:visible").first.click()
    page.wait_for_url("**/uncertainty/**")
    page.go_back()
    page.context.clear_cookies()
    figure.click()
    page.wait_for_url("**/accounts/login/**")
