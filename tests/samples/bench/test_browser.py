"""The bench in Chromium, with a real server and a real worker."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from calibration.models import Calorimeter, Trace
from calorimetry import simulate_trace
from samples.models import Run, Sample
from samples.services.runs import record_run
from tests.support import records
from tests.support.browser import sign_in
from tests.support.fixtures import PASSWORD

TABLET = {"width": 768, "height": 1024}
WCAG_21_AA = {"runOnly": {"type": "tag", "values": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"]}}
PATIENCE_MS = 20_000


@pytest.fixture
def desk(site, page, analyst, calibration):
    """The analyst's page, signed in. A script that fails or is blocked fails the test."""
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    expect.set_options(timeout=PATIENCE_MS)
    sign_in(page, site, "analyst")
    yield page
    assert not faults


def type_in(page, *values):
    page.wait_for_load_state()
    expect(page.locator("#id_mass_g")).to_be_focused()
    for index, value in enumerate(values):
        if index:
            page.keyboard.press("Tab")
        page.keyboard.type(value)


def test_ten_samples_in_duplicate_from_the_keyboard(desk, site, analyst, calibration, burned):
    """`burned` leaves the analyst's usual constants: 80 J of fuse and acid. Sulfur takes 47 J/g."""
    samples = [records.make_sample(analyst, burned.customer) for _ in range(10)]
    desk.reload()
    desk.get_by_role("link", name="Record runs").press("Enter")
    for index, sample in enumerate(samples):
        for number, rise_k in ((1, f"2,5{index}00"), (2, f"2.5{index}40")):
            expect(desk.get_by_role("heading", level=1)).to_have_text(f"{sample}, run {number}")
            type_in(desk, "1.0000", rise_k)
            if (index, number) == (0, 2):
                expect(desk.locator("#preview .key-figure")).to_have_text("24\u202f913")
                expect(desk.locator("#preview .verdict .state-good")).to_be_visible()
            desk.keyboard.press("Enter")

    expect(desk.locator("#stage")).to_have_text("Ready to submit")
    assert site.wait_until_idle()
    found = (
        Sample.objects.filter(pk__gt=burned.pk)
        .order_by("id")
        .values_list("result__gross_analysis_j_g", flat=True)
    )
    assert list(found) == pytest.approx([24_893 + 100 * index for index in range(10)], abs=0.5)


def test_the_result_appears_without_a_reload_once_the_broker_is_back(desk, site, services, burned, analyst):
    services.broker.stop()
    desk.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    type_in(desk, "1.0000", "2.5080")
    desk.keyboard.press("Enter")
    expect(desk.locator("#live")).to_contain_text("the calculation is waiting")
    desk.evaluate("window.sameDocument = true")

    services.broker.ensure_running()
    site.start_scheduler()
    expect(desk.locator("#figures .key-figure").first).to_have_text("24\u202f910", timeout=60_000)
    assert desk.evaluate("window.sameDocument")


def test_an_expired_sign_in_loses_nothing(desk, site, burned):
    desk.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    type_in(desk, "1.0434", "2.6123")
    Session.objects.all().delete()
    desk.keyboard.press("Enter")
    desk.get_by_role("link", name="Sign in and carry on").click()
    desk.locator("input[name=login], input[name=username]").fill("analyst")
    desk.locator("input[name=password]").fill(PASSWORD)
    desk.keyboard.press("Enter")

    expect(desk.locator("#id_rise_k")).to_have_value("2.6123")
    with desk.expect_navigation():
        desk.locator("#id_rise_k").press("Enter")
    assert Run.objects.get(number=3).observations["mass_g"] == "1.0434"


def test_the_next_form_opens_in_place_and_keeps_its_own_draft(desk, site, burned, analyst):
    sample = records.make_sample(analyst, burned.customer)
    desk.goto(f"{site.url}/samples/{sample.pk}/runs/add/")
    desk.evaluate("window.sameDocument = true")
    type_in(desk, "1.0000", "2.5000")
    desk.keyboard.press("Enter")
    expect(desk).to_have_title(f"{sample}, run 2 · Joulebook")
    expect(desk.locator(".alert-success")).to_contain_text(f"{sample}, run 1")
    assert desk.evaluate("window.sameDocument")

    type_in(desk, "1.0100", "x")
    desk.reload()
    expect(desk.locator("#id_mass_g")).to_have_value("1.0100")
    desk.locator("#id_rise_k").press("Enter")
    expect(desk.locator("#id_rise_k.is-invalid")).to_have_value("x")
    assert [run.observations["mass_g"] for run in sample.runs.all()] == ["1.0000"]


def test_what_is_typed_ahead_goes_into_the_next_form_and_is_not_sent(desk, site, burned, analyst):
    sample = records.make_sample(analyst, burned.customer)
    desk.goto(f"{site.url}/samples/{sample.pk}/runs/add/")
    type_in(desk, "1.0000", "2.5000")
    held = []
    desk.route("**/runs/add/", lambda route: held.append(route), times=1)
    with desk.expect_request("**/runs/add/"):
        desk.keyboard.press("Enter")
    for key in ["Enter", *"1.019", "Backspace", *"00", "Tab", *"2.5", "Enter"]:
        desk.keyboard.press(key)
    held[0].continue_()

    expect(desk).to_have_title(f"{sample}, run 2 · Joulebook")
    desk.keyboard.type("250")
    expect(desk.locator("#id_mass_g")).to_have_value("1.0100")
    expect(desk.locator("#id_rise_k")).to_have_value("2.5250")
    assert [run.observations["rise_k"] for run in sample.runs.all()] == ["2.5000"]


def test_a_second_enter_does_not_pass_over_a_weighed_run(desk, site, burned, analyst, calibration):
    sample = records.make_sample(analyst, burned.customer)
    first, second = (
        record_run(by=analyst, sample=sample, bomb=calibration.bomb, observations={"mass_g": mass_g})
        for mass_g in ("1.0000", "1.0100")
    )
    desk.goto(f"{site.url}/runs/{first.pk}/edit/")
    desk.locator("#id_rise_k").fill("2.5000")
    desk.keyboard.down("Enter")
    expect(desk).to_have_url(f"{site.url}/runs/{second.pk}/edit/")
    desk.keyboard.down("Enter")
    desk.keyboard.up("Enter")
    desk.keyboard.type("2.5250")
    desk.keyboard.press("Enter")

    expect(desk.locator("#stage")).to_be_visible()
    assert [run.observations["rise_k"] for run in sample.runs.all()] == ["2.5000", "2.5250"]


def test_a_run_is_not_saved_under_the_name_of_whoever_signed_in_since(desk, site, burned, qa):
    desk.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    type_in(desk, "1.0434", "2.6123")
    other_tab = desk.context.new_page()
    sign_in(other_tab, site, qa.username)
    token = other_tab.locator("[name=csrfmiddlewaretoken]").first.input_value()
    desk.evaluate("token => document.forms['draft-form'].csrfmiddlewaretoken.value = token", token)
    desk.keyboard.press("Enter")
    expect(desk.locator("[data-notice=someone-else]")).to_be_visible()
    assert Run.objects.count() == 2


def test_a_dropped_connection_loses_nothing_and_a_saved_draft_is_forgotten(desk, site, burned):
    url = f"{site.url}/samples/{burned.pk}/runs/add/"
    desk.goto(url)
    desk.context.set_offline(True)
    type_in(desk, "1.0434", "2.6123")
    expect(desk.locator("#preview")).to_contain_text("cannot be reached")
    desk.keyboard.press("Enter")
    expect(desk.locator("[data-notice=offline]")).to_be_visible()

    desk.context.set_offline(False)
    desk.goto(url)
    expect(desk.locator("#id_rise_k")).to_have_value("2.6123")
    with desk.expect_navigation():
        desk.locator("#id_rise_k").press("Enter")
    assert Run.objects.count() == 3

    desk.goto(url, wait_until="networkidle")
    expect(desk.locator("#id_mass_g")).to_have_value("")


def test_a_restored_draft_asks_for_its_file_again(desk, site, sample):
    trace = {"name": "firing.csv", "mimeType": "text/csv", "buffer": b"0,20.0\n1,20.1\n"}
    desk.goto(f"{site.url}/samples/{sample.pk}/runs/add/")
    desk.locator("#id_rise_entry").select_option("trace")
    desk.locator("#id_trace_file").set_input_files(trace)
    for _ in range(2):
        desk.reload()
        expect(desk.locator("[data-notice=restored]")).to_contain_text("Choose this one again: firing.csv")
    desk.locator("#id_trace_file").set_input_files(trace)
    expect(desk.get_by_text("Choose this one again")).to_have_count(0)


def test_a_restored_draft_shows_its_bomb_and_the_rise_as_it_was_given(desk, site, burned):
    other = records.make_bomb("2")
    Calorimeter.objects.update(rise_entry="rise")
    desk.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    desk.locator("#id_bomb").select_option(str(other.pk))
    desk.locator("#id_rise_entry").select_option("temperatures")
    desk.locator("#id_initial_c").fill("22.1")
    desk.reload()
    expect(desk.locator("[data-notice=restored]")).to_be_visible()
    for field, value in (("#id_bomb", str(other.pk)), ("#id_initial_c", "22.1")):
        expect(desk.locator(field)).to_be_visible()
        expect(desk.locator(field)).to_have_value(value)


def test_pasted_samples_get_labels_and_their_moisture_from_a_pasted_block(desk, site, customer):
    desk.goto(f"{site.url}/samples/paste/")
    desk.keyboard.insert_text("Pellets\tP-1\nChips\tP-2\n")
    desk.get_by_label("Customer").select_option(str(customer.pk))
    desk.get_by_role("button", name="Check the rows").click()
    desk.get_by_role("button", name="Register 2 samples").click()
    expect(desk.locator(".label")).to_have_count(2)

    desk.goto(f"{site.url}/samples/grid/")
    desk.context.grant_permissions(["clipboard-read", "clipboard-write"])
    desk.evaluate("text => navigator.clipboard.writeText(text)", "5,1\t8,5\r\n6,2\t41,0\r\n")
    desk.keyboard.press("ControlOrMeta+v")
    desk.keyboard.press("Enter")
    with desk.expect_navigation():
        desk.keyboard.press("Enter")
    assert list(Sample.objects.order_by("id").values_list("analyses", flat=True)) == [
        {"moisture_analysis_pct": "5.1", "moisture_total_pct": "8.5"},
        {"moisture_analysis_pct": "6.2", "moisture_total_pct": "41.0"},
    ]


@pytest.mark.parametrize("path", ["/", "/samples/{pk}/runs/add/"])
def test_a_scanned_label_opens_its_sample(desk, site, sample, path):
    desk.goto(site.url + path.format(pk=sample.pk), wait_until="networkidle")
    desk.keyboard.type(f"{sample.number}\n")
    expect(desk).to_have_url(site.url + sample.get_absolute_url())


def test_the_trace_stays_above_its_form_while_a_period_is_corrected(desk, site, sample, analyst, calibration):
    trace = Trace(readings=simulate_trace(2.5))
    run = record_run(by=analyst, sample=sample, bomb=calibration.bomb, mass_g="1.0000", trace=trace)
    assert site.wait_until_idle()
    desk.goto(site.url + run.get_absolute_url())
    desk.locator(".chart .scatterlayer .trace").first.wait_for()
    desk.set_viewport_size(TABLET)
    desk.get_by_label("Main period ends at minute").fill("14")
    desk.get_by_label("Reason").fill("Settled by then")
    with desk.expect_navigation():
        desk.get_by_role("button", name="Correct the periods").click()
    assert Run.objects.get().observations["main_end_min"] == "14"


def test_a_reason_is_kept_when_its_page_is_left(desk, site, sample):
    desk.goto(f"{site.url}/samples/{sample.pk}/void/")
    desk.get_by_label("Reason").fill("Spilled")
    desk.reload()
    expect(desk.get_by_label("Reason")).to_have_value("Spilled")


def test_the_run_form_passes_axe_with_its_result_and_with_an_error(desk, site, burned):
    """tests/joulebook/test_every_page.py has the pages as they open."""
    desk.set_viewport_size(TABLET)
    desk.goto(f"{site.url}/samples/{burned.pk}/runs/add/")
    type_in(desk, "1.0000", "2.5080")
    expect(desk.locator("#preview .verdict")).to_be_visible()
    assert not Axe().run(desk, options=WCAG_21_AA).response["violations"]

    desk.locator("#id_mass_g").fill("0")
    with desk.expect_navigation():
        desk.keyboard.press("Enter")
    expect(desk.locator("#id_mass_g_error")).to_be_visible()
    assert not Axe().run(desk, options=WCAG_21_AA).response["violations"]


def test_a_slip_shows_under_its_field_while_typing_and_goes_when_corrected(desk, site, burned):
    forms = {
        f"/samples/{burned.pk}/runs/add/": ("#id_mass_g", "10.021", "1.0021"),
        f"/samples/{burned.pk}/analyses/": ("#id_moisture_total_pct", "0.10", "10.0"),
        f"/samples/grid/?sample={burned.pk}": (f"[name='{burned.pk}-moisture_total']", "0.10", "10.0"),
    }
    for path, (field, wrong, right) in forms.items():
        desk.goto(site.url + path)
        if "runs" in path:
            desk.locator("#id_rise_k").fill("2.5060")
        desk.locator(field).fill(wrong)
        expect(desk.locator(f"#draft-form {field}.doubted")).to_be_focused()
        expect(desk.locator("#draft-form .slip").first).to_be_visible()
        assert not Axe().run(desk, options=WCAG_21_AA).response["violations"]
        desk.locator(field).fill(right)
        expect(desk.locator(".slip, .doubted")).to_have_count(0)


def test_a_new_sample_follows_the_customer_s_last_and_keeps_what_was_typed(desk, site, customer, analyst):
    sources = {"ash": {"kind": "measured", "detail": "ISO 18122"}}
    records.make_sample(
        analyst, customer, fuel="Chips", fuel_class="biofuel", method="en-14918", sources=sources
    )
    new_customer = records.make_customer(analyst, "New")
    desk.goto(f"{site.url}/samples/add/")
    desk.locator("#id_fuel").fill("Bark")
    desk.locator("#id_sulfur_basis").select_option("dry")
    desk.locator("#id_customer").select_option(str(customer.pk))
    expect(desk.locator("#id_ash_detail")).to_have_value("ISO 18122")
    for field, value in (("fuel", "Bark"), ("fuel_class", "biofuel"), ("sulfur_basis", "dry")):
        expect(desk.locator(f"#id_{field}")).to_have_value(value)
    desk.locator("#id_customer").select_option(str(new_customer.pk))
    expect(desk.locator("#id_ash_detail")).to_have_value("")


def test_the_worklist_is_up_to_date_after_the_grid(desk, site, customer, analyst, calibration):
    sample = records.make_sample(analyst, customer, moisture_total_pct=None)
    records.burn(sample, analyst, calibration.bomb, "2.5", "2.504")
    desk.goto(f"{site.url}/samples/grid/")
    expect(desk.locator(f"[name='{sample.pk}-moisture_total']")).to_be_focused()
    desk.keyboard.type("9.0\n")
    desk.get_by_role("button", name="Submit for review").click()
    expect(desk.get_by_text("1 sample is in review.")).to_be_visible()
