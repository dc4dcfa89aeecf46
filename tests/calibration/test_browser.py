"""Set-up, a series and its acceptance, in Chromium."""

import pytest
from playwright.sync_api import expect

from calibration.models import Bomb, Calibration, CalibrationRun, ReferenceMaterial
from tests.calibration import steps
from tests.calibration.support import PELLET, RISES_K, logger_text, run_series
from tests.support import records
from tests.support.browser import sign_in
from tests.support.fixtures import make_user


def test_an_empty_installation_leads_its_administrator_through_the_set_up(site, page):
    make_user("admin", "admin")
    sign_in(page, site, "admin")
    expect(page.get_by_role("heading", name="Set up the laboratory")).to_be_visible()
    steps.set_up(page)

    assert Bomb.objects.get().calorimeter.name == "Calorimeter 1"
    assert ReferenceMaterial.objects.get().certified["benzoic_acid_j_g"] == 26_460
    page.goto(site.url)
    expect(page).to_have_url(f"{site.url}/")


def test_a_trace_is_uploaded_drawn_and_its_periods_corrected(site, page, analyst, bomb, lot):
    sign_in(page, site, "analyst")
    steps.begin_series(page, site)
    upload = {"name": "run.txt", "mimeType": "text/plain", "buffer": logger_text(2.655).encode()}
    steps.record_run(page, rise_entry="trace", trace_file=upload, **PELLET | {"mass_g": "0"})
    expect(page.locator("[data-field=mass_g] .field-error")).to_be_visible()
    expect(page.locator("[name=rise_k]")).to_be_hidden()
    steps.send(page, "Save", mass_g="1,0000")

    assert CalibrationRun.objects.get().figures["heat_capacity_j_k"] == pytest.approx(10_000, rel=0.001)
    expect(page.locator(".chart .scatterlayer .trace")).to_have_count(3, timeout=30_000)
    expect(page.locator(".chart")).to_contain_text("Main period")

    reading = page.locator(".chart .scatterlayer .point").nth(32)  # at 16 min
    reading.scroll_into_view_if_needed()
    box = reading.bounding_box()
    page.mouse.move(box["x"], box["y"])
    page.locator(".chart .hovertext").first.wait_for()
    page.mouse.click(box["x"], box["y"])
    expect(page.locator("[name=main_end_min]")).to_have_value("16")
    steps.send(page, "Correct the periods", reason="Still settling")
    expect(page.locator("main")).to_contain_text("over 10 min")
    assert CalibrationRun.objects.get().figures["trace"]["main_end_min"] == 16


def test_a_series_is_completed_explained_and_accepted(site, page, analyst, qa, bomb, lot):
    series = run_series(analyst, bomb, lot, RISES_K[:4])
    address = site.url + series.get_absolute_url()
    sign_in(page, site, "analyst")
    page.goto(address)
    expect(page.locator("main")).to_contain_text("Needs 1 more run")
    steps.record_run(page, rise_entry="temperatures", mass_g="1.0000", initial_c="22.3455", final_c="25.0000")
    page.locator(".key-figure .explain").first.click()
    expect(page.locator("#explanation .step-answer")).to_contain_text("= 10\u202f000.001 J/K")
    expect(page.get_by_role("link", name="Review and accept")).to_have_count(0)

    sign_in(page, site, "qa")
    page.goto(address)
    steps.accept_series(page)
    expect(page.get_by_role("heading", level=1)).to_contain_text("In force")
    expect(page.locator(".signature")).to_contain_text("Test qa")
    assert Calibration.objects.get().status == "accepted"


def test_the_folded_constants_follow_the_chosen_calorimeter(site, page, analyst, burned):
    other, unused = records.make_bomb("2"), records.make_bomb("3")
    records.burn(records.make_sample(analyst, burned.customer), analyst, other, "2.5", fuse_j="21")
    sign_in(page, site, "analyst")
    page.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    line = page.locator("[data-constants-line]")
    expect(line).to_contain_text("Heat of the fuse: 21 J")
    expect(page.locator("#id_fuse_j")).to_be_hidden()

    page.locator("#id_bomb").select_option(str(unused.pk))
    expect(page.locator("#id_fuse_j")).to_be_visible()
    expect(page.locator("#id_fuse_j")).to_have_value("")
    page.locator("#id_bomb").select_option(str(burned.runs.first().bomb_id))
    expect(page.locator("#id_fuse_j")).to_have_value("50")
    page.reload()
    expect(page.locator("[data-notice=restored]")).to_be_visible()
    steps.send(page, "Save", mass_g="1.0010", rise_k="2.5020")
    assert burned.runs.get(number=3).observations["fuse_j"] == "50"
