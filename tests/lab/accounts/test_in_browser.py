from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from lab.services.people import first_administrator_link
from tests.support.fixtures import PASSWORD


def test_from_the_servers_link_to_signing_in_with_a_code(site, page, laboratory, code_of):
    complaints = []
    page.on("console", lambda message: message.type == "error" and complaints.append(message.text))

    def send(button, **fields):
        complaints.extend(f"{page.url}: {each['id']}" for each in Axe().run(page).response["violations"])
        for name, value in fields.items():
            page.locator(f"[name={name}]").fill(value)
        page.get_by_role("button", name=button, exact=True).click()
        page.wait_for_load_state()

    page.goto(site.url + first_administrator_link())
    send(
        "Create the administrator",
        username="head",
        full_name="Test head",
        password=PASSWORD,
        password_again=PASSWORD,
    )
    page.goto(f"{site.url}/accounts/profile/")
    page.get_by_role("link", name="Add an authenticator app").click()
    send("Continue", password=PASSWORD)
    key = page.locator("#key").inner_text()
    send("Add the app", code=code_of(key))
    expect(page.get_by_role("heading")).to_have_text("Recovery codes")

    page.context.clear_cookies()
    page.goto(f"{site.url}/accounts/tokens/add/")
    send("Sign in", login="head", password=PASSWORD)
    send("Sign in", code=code_of(key, steps_ahead=1))
    send("Make the token", name="LIMS")
    headers = {"Authorization": f"Bearer {page.locator('#secret').inner_text()}"}
    assert page.request.get(f"{site.url}/api/v1/me/", headers=headers).json()["username"] == "head"
    assert complaints == []
