"""A simulated balance at the bench, in Chromium."""

from django.urls import reverse
from playwright.sync_api import expect

from tests.calibration.balances.serial import SimulatedBalance, stable
from tests.support.browser import sign_in


def test_a_serial_balance_is_connected_once_and_fills_the_focused_field(site, page, analyst, balance):
    bench, field = SimulatedBalance(page), page.locator("[name=reading_g]")
    address = f"{site.url}{balance.get_absolute_url()}check/"
    sign_in(page, site, "analyst")
    page.goto(address)
    bench.connect()
    assert page.evaluate("simulatedBalance.options") == {
        "baudRate": 9600,
        "dataBits": 8,
        "parity": "odd",
        "stopBits": 1,
    }

    bench.print("+  20.0001    ")
    expect(bench.status).to_contain_text("not stable")
    bench.print(*(stable(f"20.00{digits}") for digits in range(10, 40)))
    expect(bench.status).to_contain_text("several weights")
    expect(field).to_have_value("")

    bench.print("12.03.2026 10:15", "N     +  20.0001 g  ", "T     +   0.0000 g  ")
    expect(bench.status).to_have_text("Read from the balance: 20.0001 g")
    expect(page.locator("[name=checked_at]")).to_be_focused()
    bench.print(stable("5.0000"))
    expect(bench.status).to_contain_text("Put the cursor in a mass field")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("main")).to_contain_text("20.0001 g read from the balance")

    page.goto(address)
    bench.wait_until_connected()
    bench.unplug()
    expect(bench.status).to_contain_text("unplugged")
    bench.plug_in()
    bench.wait_until_connected()
    bench.answer_with("+  20.0009 g  ")
    field.press("F2")
    expect(field).to_have_value("+  20.0009 g  ")
    assert page.evaluate("simulatedBalance.received") == "\x1bP\r\n"
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".alert-danger").last).to_contain_text("Do not weigh on this balance")
    expect(page.locator(".chart .point")).to_have_count(2, timeout=30_000)

    page.goto(address)
    bench.unplug()
    field.fill("20,0000")
    field.press("Enter")
    expect(page.locator("main")).to_contain_text("20.0000 g typed")


def test_a_keyboard_wedge_moves_on_and_does_not_send_the_form(site, page, analyst, balance):
    sign_in(page, site, "analyst")
    page.goto(f"{site.url}{balance.get_absolute_url()}check/")
    page.keyboard.type("US,+020.0003  g\n")
    expect(page.locator("#balance-bar")).to_contain_text("not stable")
    page.wait_for_timeout(300)
    page.keyboard.type("ST,+020.0001  g\n\n")
    expect(page.locator("[name=checked_at]")).to_be_focused()
    assert not balance.checks.exists()
    page.get_by_role("button", name="Save").click()
    assert balance.checks.get().print_line == "ST,+020.0001  g"


def test_a_fuel_run_is_weighed_without_typing(site, page, analyst, sample, calibration, balance):
    bench = SimulatedBalance(page)
    sign_in(page, site, "analyst")
    page.goto(site.url + reverse("samples:run-add", args=[sample.pk]))
    bench.connect()
    bench.print(stable("1.0400"))
    expect(page.locator("[name=rise_k]")).to_be_focused()
    page.keyboard.type("2.6")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    run = sample.runs.get()
    assert (run.observations["mass_g"], run.print_lines, run.balance) == (
        "1.0400",
        {"mass_g": stable("1.0400")},
        balance,
    )
    expect(page.locator("h1")).to_have_text(f"{sample}, run 2")
    bench.print(stable("1.0500"))  # the next form has taken the port over
    expect(page.locator("[name=mass_g]")).to_have_value(stable("1.0500"))
    expect(page.locator("[name=rise_k]")).to_be_focused()
    page.goto(site.url + run.get_absolute_url())
    expect(page.locator("main")).to_contain_text("read from the balance")
