import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook

from lab.ops import health
from samples.display.barcode import barcode_of
from samples.models import Sample
from samples.services.review import send_back, submit_sample
from samples.services.runs import record_run
from samples.services.samples import update_sample
from samples.views import lists
from tests.samples.bench.support import as_shown, fill_in, plain
from tests.support import records
from tests.support.checks import days_ago


@pytest.fixture
def new(customer):
    return {"customer": customer.pk, "description": "Pellets", "method": "en-14918"}


def test_registering_keeps_digits_basis_and_source(bench, new):
    typed = {"moisture_total_pct": "8,50", "hydrogen_pct": "6.10", "hydrogen_source": "customer"}
    page = fill_in(bench, "/samples/add/", new | typed)
    sample = Sample.objects.get()
    assert page.url == sample.get_absolute_url()
    assert sample.analyses == {"moisture_total_pct": "8.50", "hydrogen_dry_pct": "6.10"}
    assert sample.sources["hydrogen"] == {"kind": "customer"}


def test_the_next_sample_of_a_delivery_starts_from_the_last(bench, new):
    page = fill_in(bench, "/samples/add/", new | {"fuel": "Wood", "another": ""}, follow=True)
    shown = as_shown(page)
    assert (shown["fuel"], shown["method"], shown.get("description") or "") == ("Wood", "en-14918", "")


@pytest.mark.parametrize(
    ("field", "value"),
    [("moisture_total_pct", "100"), ("sulfur_pct", "NaN"), ("ash_pct", "-1"), ("received_on", "2999-01-01")],
)
def test_bad_input_is_named_at_its_field_and_kept(bench, new, field, value):
    page = fill_in(bench, "/samples/add/", new | {field: value})
    assert list(page.context["form"].errors) == [field]
    assert f'value="{value}"' in page.text
    assert not Sample.objects.exists()


@pytest.mark.parametrize("form", ["edit", "analyses"])
def test_a_stale_tab_shows_both_versions(bench, sample, analyst, form):
    url = f"/samples/{sample.pk}/{form}/"
    mine = as_shown(bench.get(url)) | {"ash_pct": "13.0", "reason": "Repeated"}
    update_sample(sample, by=analyst, ash_dry_pct="12.5", reason="Misread")
    page = bench.post(url, mine)
    assert [(row.theirs, row.yours) for row in page.context["conflicts"]] == [("12.5", "13.0")]
    bench.post(url, as_shown(page))
    assert Sample.objects.get().analyses["ash_dry_pct"] == "13.0"


def test_the_worker_s_result_does_not_make_an_open_form_stale(bench, sample, analyst, calibration):
    url = f"/samples/{sample.pk}/edit/"
    mine = as_shown(bench.get(url)) | {"fuel": "Coke"}
    records.burn(sample, analyst, calibration.bomb, "2.5")
    assert bench.post(url, mine).status_code == 302


def test_the_page_says_when_the_calculation_is_waiting(bench, burned, analyst, calibration):
    assert "24890" in plain(bench.get(burned.get_absolute_url()))
    record_run(by=analyst, sample=burned, bomb=calibration.bomb, mass_g="1", rise_k="2.5")
    health.forget_heartbeats()
    page = bench.get(burned.get_absolute_url())
    assert "the calculation is waiting" in page.text
    assert "24890" not in plain(page)
    assert "the calculation is waiting" in bench.get("/").text

    health.beat("worker")
    assert "Calculating" in bench.get(burned.get_absolute_url()).text
    health.forget_heartbeats()


def test_the_worklist_counts_samples_by_what_they_need(bench, customer, analyst, qa, calibration, api_of):
    def make(*rises_k, **fields):
        return records.burn(
            records.make_sample(analyst, customer, **fields), analyst, calibration.bomb, *rises_k
        )

    expected = {
        "first_run": make(),
        "duplicate": make("2.5"),
        "further_run": make("2.5", "2.55"),
        "moisture": make("2.5", "2.504", moisture_total_pct=None),
        "composition": make("2.5", "2.504", sulfur_analysis_pct=None),
        "submit": make("2.5", "2.504"),
        "returned": send_back(submit_sample(make("2.5", "2.504"), by=analyst), by=qa, reason="Check the ash"),
    }
    page = bench.get("/")
    counts = {key: count for key, _label, count in page.context["steps"]}
    assert counts == dict.fromkeys(
        set(expected) | {"calculating"}, 1
    )  # it is calculated again on coming back
    for key, sample in expected.items():
        assert bench.get("/", {"step": key}).context["samples"] == [sample]
    assert "Check the ash" in page.text
    groups = api_of(analyst).get("/api/v1/worklist/").json()["groups"]
    assert {g["key"]: g["samples"][0]["id"] for g in groups} == {k: s.pk for k, s in expected.items()}


def test_submitting_several_names_the_one_that_is_refused(bench, burned, analyst):
    unburned = records.make_sample(analyst, burned.customer)
    page = bench.post("/samples/submit/", {"sample": [burned.pk, unburned.pk]}, follow=True)
    assert list(Sample.objects.order_by("id").values_list("status", flat=True)) == [
        "submitted",
        "in_progress",
    ]
    assert [message.level_tag for message in page.context["messages"]] == ["danger", "success"]


def test_an_empty_installation_leads_its_administrator_to_the_set_up(admin, bench, client_of):
    assert client_of(admin).get("/").url == reverse("calibration:setup")
    assert "Ask a QA manager or an administrator" in bench.get("/").text


def test_a_voided_sample_leaves_the_worklist(bench, sample):
    bench.post(f"/samples/{sample.pk}/void/", {"reason": "Spilled"})
    assert bench.get("/").context["samples"] == []


def test_a_viewer_is_offered_no_form(burned, viewer, client_of):
    client = client_of(viewer)
    assert "/runs/add/" not in client.get(burned.get_absolute_url()).text
    for url in ("add/", "paste/", "grid/", f"{burned.pk}/runs/add/", f"{burned.pk}/runs/add/preview/"):
        assert client.post(f"/samples/{url}").status_code == 403


def test_exports_hold_numbers_as_numbers_and_formulas_as_text(bench, burned, analyst):
    records.calculated(update_sample(burned, by=analyst, description="=1+1"))
    workbook = load_workbook(io.BytesIO(b"".join(bench.get("/samples/?export=xlsx").streaming_content)))
    cells = {heading.value: cell for heading, cell in zip(*workbook.active.rows, strict=True)}
    assert cells["Gross at constant volume, dry, J/g"].value == 25_400  # 24 893 / 0.98
    assert (cells["Total moisture, %"].value, cells["Ash, dry, %"].value) == (10, 12)
    sulfur = [cells[name].value for name in ("Sulfur as entered, %", "Sulfur: basis", "Sulfur, dry, %")]
    assert sulfur == [0.5, "Analysis sample", 0.5102]  # 0.50 / 0.98
    assert cells["Carbon, dry, %"].value is None
    assert (cells["Description"].value, cells["Description"].data_type) == ("=1+1", "s")

    text = b"".join(bench.get("/runs/?export=csv&sort=gross").streaming_content).decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [row["Gross at constant volume, J/g"] for row in rows] == ["24873", "24913"]
    assert not rows[0]["Description"].startswith("=")


@pytest.mark.parametrize("url", ["/samples/", "/runs/", "/customers/"])
def test_every_column_sorts(bench, burned, url):
    for column in bench.get(url).context["table"].columns:
        assert bench.get(url, {"sort": f"-{column.name}"}).context["table"].page.object_list


@pytest.mark.parametrize(
    ("url", "count"),
    [
        ("/samples/?text=itumin", 1),
        ("/samples/?fuel=coal&stage=submit", 1),
        ("/samples/?stage=approved", 0),
        ("/runs/?state=fired&since=2000-01-01", 2),
        ("/runs/?until=2000-01-01", 0),
    ],
)
def test_filters(bench, burned, url, count):
    assert len(bench.get(url).context["table"].page.object_list) == count


def test_results_over_time_leave_out_provisional_ones(bench, burned, analyst, calibration):
    records.burn(records.make_sample(analyst, burned.customer), analyst, calibration.bomb, "2.4")
    for url in (burned.customer.get_absolute_url(), "/samples/?fuel=Coal"):
        assert bench.get(url).context["plot"]["data"][0]["y"] == [25_400]


def test_a_label_carries_code_128(bench, sample):
    """ISO/IEC 15417: start B is 211214, and each character takes 11 modules and the stop 13."""
    barcode = barcode_of("S")
    assert barcode.path.startswith("M10 0h2v1h-2zM13 0h1v1h-1zM16 0h1v1h-1z")
    assert barcode.width == 10 + 3 * 11 + 13 + 10
    assert barcode_of(sample.number).path in bench.get(f"/samples/labels/?sample={sample.pk}").text


def test_query_counts_do_not_grow_with_the_rows(bench, burned, analyst, calibration):
    def counts():
        chosen = "&".join(f"sample={pk}" for pk in Sample.objects.values_list("pk", flat=True))
        urls = ["/", "/samples/", "/runs/", "/search/?q=coal", f"/samples/grid/?{chosen}"]
        urls += [f"/samples/labels/?{chosen}", burned.get_absolute_url(), burned.customer.get_absolute_url()]
        found = {}
        for url in urls:
            with CaptureQueriesContext(connection) as queries:
                assert bench.get(url).status_code == 200
            found[url.partition("?")[0]] = len(queries)
        return found

    records.burn(burned, analyst, calibration.bomb, "2.501", fired_at=days_ago(1))
    counts()
    few = counts()
    for index in range(4):
        sample = records.make_sample(analyst, records.make_customer(analyst, f"Customer {index}"))
        records.burn(sample, analyst, calibration.bomb, *["2.5"] * index)
    records.burn(burned, analyst, calibration.bomb, "2.502", fired_at=days_ago(2))
    assert counts() == few


def test_a_long_list_sorts_only_by_its_indexes_until_it_is_filtered(bench, burned, analyst, monkeypatch):
    records.make_sample(analyst, burned.customer)
    monkeypatch.setattr(lists, "MOST_SORTED", 1)
    refused = bench.get("/samples/?fuel=&sort=-gross_dry", follow=True)
    assert refused.redirect_chain == [("/samples/?fuel=", 302)]
    assert "To sort by that column, filter the list" in refused.text
    for query in ("sort=-received_on", f"text={burned.number}&sort=gross_dry", "sort=gross_dry&export=csv"):
        assert bench.get(f"/samples/?{query}").status_code == 200


def test_a_customer_form_sent_twice_adds_one_customer(bench):
    sent = as_shown(bench.get("/customers/add/")) | {"name": "Demo Mill"}
    assert bench.post("/customers/add/", sent).url == bench.post("/customers/add/", sent).url
