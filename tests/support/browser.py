"""Steps that many browser tests share."""

from tests.support.fixtures import PASSWORD


def sign_in(page, site, username, password=PASSWORD):
    page.context.clear_cookies()
    page.goto(f"{site.url}/accounts/login/")
    page.locator("input[name=login], input[name=username]").fill(username)
    page.locator("input[name=password]").fill(password)
    page.locator("input[name=password]").press("Enter")
    page.get_by_role("search").wait_for()
