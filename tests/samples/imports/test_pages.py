from itertools import islice

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from playwright.sync_api import expect

from lab.models import Laboratory
from lab.tabular import write_xlsx
from samples.imports.importing.batch import process
from samples.imports.models import Profile
from samples.imports.progress import Progress
from samples.imports.services import confirm_import, keep_profile
from samples.imports.views.previews import FilePreview
from tests.samples.imports.examples import (
    ANALYSES,
    HEADER,
    PARR,
    RUNS,
    SAMPLES,
    TRACE,
    UNKNOWN_LAYOUT,
    WEIGHINGS,
)
from tests.support import records
from tests.support.browser import sign_in


def test_an_unknown_layout_from_upload_to_result(page, site, coal):
    sign_in(page, site, "analyst")
    page.goto(f"{site.url}/imports/add/")
    upload = {"name": "export.csv", "mimeType": "text/csv", "buffer": UNKNOWN_LAYOUT.encode()}
    page.get_by_label("Files", exact=False).first.set_input_files(upload)
    page.get_by_role("button", name="Show the preview").click()
    page.get_by_role("link", name="Correct or assign").click()
    for number, choice in enumerate(["sample", "mass_g:mg", "rise_k:K"], 1):
        page.get_by_label(f"Column {number} holds").select_option(choice)
    page.get_by_label("Keep as the profile").fill("Bench 2")
    page.get_by_role("button", name="Save and check again").click()
    page.get_by_role("button", name="Import", exact=True).click()
    expect(page.get_by_text("The files were imported.")).to_be_visible(timeout=30_000)
    site.wait_until_idle()
    assert coal.runs.get(number=1).gross_j_g == pytest.approx(10_000 * 2.5 - 94.1 * 0.5)
    assert Profile.objects.get().kind == "runs"


@pytest.mark.parametrize("kind", ["", "runs"])
def test_one_correction_makes_runs_of_a_workbook_taken_for_samples(
    bring, coal, bomb, client_of, analyst, kind
):
    """A workbook is checked by the worker, so its preview is still the old one when the profile is kept."""
    export = write_xlsx({"Export": (["Name", "EW", "Anstieg X"], [["C-17", 1000, 2.5]])}).read()
    item = bring({"export.xlsx": export}, confirm=False).files.get()
    assert item.preview["kind"] == "samples"

    columns = {"column_1": "sample", "column_2": "mass_g:mg", "column_3": "rise_k:K"}
    typed = {"kind": kind, "bomb": bomb.pk, "profile_name": "Bench 2", "revision": item.revision}
    client_of(analyst).post(f"/imports/files/{item.pk}/", columns | typed)
    process(item.batch_id)
    item.refresh_from_db()
    assert (item.preview["problems"], item.preview["rows"][0]["values"]["rise_k"]) == ([], "2.5")
    assert Profile.objects.values_list("kind", "bomb").get() == ("runs", bomb.pk)


def test_an_ambiguity_is_settled_with_one_button(bring, coal, client_of, analyst):
    batch = bring({"day.csv": RUNS.replace("2024-03-04", "03/04/24")})
    client = client_of(analyst)
    assert 'name="date_order" value="mdy"' in client.get(batch.get_absolute_url()).text
    answered = client.post(
        f"/imports/files/{batch.files.get().pk}/answer/", {"date_order": "mdy"}, follow=True
    )
    assert "2024-03-04 09:15:00" in answered.text


@pytest.mark.parametrize("data", [RUNS, SAMPLES, ANALYSES, TRACE, PARR, WEIGHINGS, b"", b"%PDF-1.4"], ids=len)
def test_each_kind_has_a_preview_and_a_form_that_changes_nothing_by_itself(
    bring, coal, client_of, analyst, data
):
    batch, client = bring({"<b>.csv": data}, confirm=False), client_of(analyst)
    item = batch.files.get()
    assert "&lt;b&gt;.csv" in client.get(batch.get_absolute_url()).text
    form = client.get(f"/imports/files/{item.pk}/").context["form"]
    sent = {field.name: field.value() or "" for field in form}
    assert client.post(f"/imports/files/{item.pk}/", sent).status_code == 302
    assert (batch.files.get().preview, batch.files.get().hints) == (item.preview, {})


def test_all_problems_can_be_downloaded(bring, coal, client_of, viewer):
    batch = bring({"bad.csv": HEADER + "C-17,2024-03-04 09:15,x,2.5,50,30\n" * 60})
    url, client = f"/imports/files/{batch.files.get().pk}/problems.csv", client_of(viewer)
    assert url in client.get(batch.get_absolute_url()).text
    assert b"".join(client.get(url)).count(b"is not a number") == 60
    assert client.post(f"/imports/{batch.pk}/cancel/").status_code == 403


def test_a_run_s_page_shows_the_instrument_s_result_and_its_file(bring, coal, client_of, viewer):
    file = bring({"C-17.det.finl.csv": PARR}).files.get().file
    run, client = records.calculated(coal).runs.get(), client_of(viewer)
    text = client.get(run.get_absolute_url()).text
    assert "6664.21 cal/g" in text and "Another ε" in text and file.get_absolute_url() in text
    assert file.sha256 in client.get(coal.get_absolute_url()).text


def test_the_instrument_s_result_is_shown_in_the_laboratory_s_units(bring, coal, client_of, viewer):
    Laboratory.objects.update(value_unit="btu_lb", energy_unit="cal")
    bring({"C-17.det.finl.csv": PARR})
    text = (
        client_of(viewer)
        .get(records.calculated(coal).runs.get().get_absolute_url())
        .text.replace("\u202f", "")
    )
    assert "11987.6" in text and "2400.00 cal/K" in text  # 6664.2131 × 4.184 / 2.326


def test_the_preview_is_in_the_laboratory_s_units(bring, coal, client_of, viewer):
    Laboratory.objects.update(value_unit="btu_lb", energy_unit="cal", temperature_unit="f")
    table = "Sample,Mass (g),Rise (K),Initial (°C),Fuse (J),GCV (MJ/kg)\nC-17,1.0400,2.5,25,41.868,23.26\n"
    page = client_of(viewer).get(bring({"day.csv": table}, confirm=False).get_absolute_url())
    shown = FilePreview(page.context["record"].files.get()).table()
    assert [unit for _label, unit in shown["headers"]] == ["", "g", "°F", "°F", "cal", "Btu/lb"]
    assert [str(value) for value, _ in shown["rows"][0]["cells"]][1:] == [
        "1.0400",
        "4.5",
        "77",
        "10",
        "10000",
    ]
    assert "result, Btu/lb" in page.text


def test_the_list_s_queries_do_not_grow(bring, coal, client_of, viewer):
    client, counts = client_of(viewer), []
    for _round in range(3):
        bring({"a.csv": RUNS, "b.csv": SAMPLES})
        with CaptureQueriesContext(connection) as captured:
            assert "a.csv, b.csv" in client.get("/imports/").text
        counts.append(len(captured))
    assert counts[1] == counts[2]


def test_the_bar_follows_the_worker(bring, coal, client_of, analyst):
    batch, client = confirm_import(bring({"day.csv": RUNS}, confirm=False), by=analyst), client_of(analyst)
    rows = Progress(batch.pk, batch.status, 0, 1).through(range(1000))
    assert len(list(islice(rows, 501))) == 501
    assert 'aria-valuenow="45"' in client.get(f"/imports/{batch.pk}/progress/").text
    process(batch.pk)
    assert client.get(f"/imports/{batch.pk}/progress/").headers["HX-Refresh"] == "true"


def test_a_profile_shows_what_it_does(bring, coal, client_of, analyst):
    item = bring({"a.csv": UNKNOWN_LAYOUT}, columns={"EW": "mass_g:mg"}, date_order="mdy").files.get()
    url, client = keep_profile(item, by=analyst, name="Bench 2").get_absolute_url(), client_of(analyst)
    assert client.post(f"{url}edit/", {"name": "Bench 3", "revision": 1}).status_code == 302
    text = client.get(url).text
    assert "Sample mass, mg" in text and "Month first" in text and "Not in use" in text
    assert "Bench 3" in client.get("/imports/profiles/").text
