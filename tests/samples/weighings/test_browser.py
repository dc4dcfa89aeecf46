"""The tray in Chromium."""

from decimal import Decimal

import pytest
from playwright.sync_api import expect

from samples.weighings.models import Weighing
from samples.weighings.selectors.history import mass_entries
from samples.weighings.services.trays import start_tray
from tests.samples.weighings.support import unweighed_sample
from tests.support.browser import sign_in


@pytest.fixture(autouse=True)
def patience():
    expect.set_options(timeout=20_000)


def enter(page, *values):
    for value in values:
        page.keyboard.insert_text(value)
        page.keyboard.press("Enter")


def saved(page):
    expect(page.locator("[data-sending]")).to_have_count(0)


def cell(page, dish, key):
    return page.locator(f'[id="dish-{dish.pk}-{key}"]')


@pytest.fixture
def dishes(site, page, sample, analyst):
    """Two, on a tray that is open in the browser."""
    tray = start_tray(by=analyst, samples=[sample], quantity="moisture_analysis", first_dish="M1")
    sign_in(page, site, "analyst")
    page.goto(site.url + tray.get_absolute_url())
    return list(tray.weighings.order_by("id"))


def test_forty_dishes_from_the_keyboard_alone_without_a_page_load(site, page, analyst, qa, customer):
    samples = [unweighed_sample(analyst, customer) for _ in range(20)]
    sign_in(page, site, "analyst")
    page.goto(f"{site.url}/weighings/trays/add/")
    expect(page.get_by_label("Quantity")).to_be_focused()
    for text in ("105", "", "M1", "", "\n".join(sample.number for sample in samples)):
        page.keyboard.press("Tab")
        page.keyboard.insert_text(text)
    page.keyboard.press("Shift+Tab")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tray_url, loads = page.url, []
    page.on("request", lambda request: request.is_navigation_request() and loads.append(request.url))
    expect(page.locator("input:focus")).to_have_attribute("data-next", "")
    enter(page, *(f"{20 + index / 100:.4f}" for index in range(40)))
    enter(page, *(f"{21 + index / 100:.4f}".replace(".", ",") for index in range(6)))
    saved(page)
    assert loads == []
    for dish in Weighing.objects.order_by("id")[6:]:  # the same again would only take time
        dry_g = dish.empty_g + Decimal("0.975")
        Weighing.objects.filter(pk=dish.pk).update(
            loaded_g=dish.empty_g + 1, heated_g=[dry_g] * 2, stage="done"
        )

    sign_in(page, site, "qa")
    page.goto(tray_url)
    loads.clear()
    # Each loses 2.5 %, but the second dish 3.0 %. The fourth and the sixth are slow to dry.
    dry_g = [20.975 + index / 100 - 0.005 * (index == 1) for index in range(6)]
    enter(
        page,
        *(f"{mass_g + (0.004 if index in (3, 5) else 0.0005):.4f}" for index, mass_g in enumerate(dry_g)),
    )
    expect(page.locator("tbody tr").first.locator("[data-key='heated_g.1'] input")).to_be_focused()
    enter(page, *(f"{mass_g:.4f}" for mass_g in dry_g))
    expect(page.locator("tbody tr").nth(3).locator("[data-key='heated_g.2'] input")).to_be_focused()
    expect(page.get_by_text("Heat again", exact=True)).to_have_count(2)
    enter(page, f"{dry_g[3]:.4f}", f"{dry_g[5]:.4f}")
    expect(page.get_by_text("Duplicates agree")).to_have_count(19)
    expect(page.locator("tbody").first).to_contain_text("Needs another dish")
    expect(page.locator("tbody").last).to_contain_text("2.50")
    assert loads == []
    assert [str(mass_g) for mass_g in samples[1].weighings.get(dish="M4").masses.values()] == [
        *("20.0300", "21.0300", "21.0090", "21.0050", "21.0050")
    ]

    page.get_by_role("button", name="Add a dish").press("Enter")
    expect(page.locator("tbody").first.locator(".tray-dish").nth(2)).to_be_focused()
    enter(page, "M41", "20.5000")
    saved(page)
    assert str(samples[0].weighings.get(dish="M41").empty_g) == "20.5000"


def test_a_refused_value_stays_in_its_field_and_a_correction_asks_why(page, dishes):
    first, second = dishes
    enter(page, "S D     21.4310 g")
    expect(cell(page, first, "empty_g")).to_have_accessible_description(
        "The balance was not stable. Wait, and send the weight again."
    )
    expect(cell(page, first, "empty_g")).to_be_focused()
    enter(page, "S S     21.4310 g", "20.8754", "2.24335")
    expect(page.get_by_role("alert")).to_contain_text("must be heavier than the empty dish, 21.431 g")
    expect(cell(page, first, "empty_g")).to_have_value("21.4310")
    page.reload()
    expect(cell(page, first, "loaded_g")).to_have_value("2.24335")
    enter(page, "22.4353")
    saved(page)

    page.keyboard.press("ArrowUp")
    enter(page, "22.4335")
    expect(page.get_by_label("Reason")).to_be_focused()
    enter(page, "Digits swapped")
    saved(page)
    expect(page.get_by_role("alert")).to_have_count(0)
    first.refresh_from_db()
    assert (str(first.loaded_g), first.print_lines) == ("22.4335", {"empty_g": "S S     21.4310 g"})

    cell(page, second, "dish").fill("m1")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Dish M1 is in use")
    page.keyboard.press("Escape")
    expect(cell(page, second, "dish")).to_have_value("M2")


def test_values_entered_while_the_server_is_away_are_saved_when_it_is_back(page, dishes):
    page.context.set_offline(True)
    enter(page, "21.4310", "20.8754", "22.4335")
    expect(page.get_by_text("The server cannot be reached")).to_be_visible()
    page.context.set_offline(False)
    saved(page)
    expect(page.get_by_text("The server cannot be reached")).to_be_hidden()
    for dish in dishes:
        dish.refresh_from_db()
    assert [list(map(str, dish.masses.values())) for dish in dishes] == [["21.4310", "22.4335"], ["20.8754"]]


def test_a_keyboard_wedge_that_sends_two_enters_skips_no_dish(page, dishes):
    page.keyboard.insert_text("ST,+021.4310  g")
    twice = """() => ["CR", "LF"].forEach(() =>
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", {key: "Enter", cancelable: true})))"""
    page.evaluate(twice)
    expect(cell(page, dishes[0], "empty_g")).to_have_value("21.4310")
    expect(cell(page, dishes[1], "empty_g")).to_be_focused()


def test_a_value_waits_for_its_author_to_sign_in_again(site, page, dishes, qa):
    other_tab = page.context.new_page()
    sign_in(other_tab, site, "qa")
    enter(page, "21.4310")
    expect(page.get_by_text("Someone else has signed in")).to_be_visible()
    assert not Weighing.objects.exclude(empty_g=None).exists()
    sign_in(other_tab, site, "analyst")
    saved(page)
    assert [entry.by for entry in mass_entries(dishes)] == ["Test analyst"]
