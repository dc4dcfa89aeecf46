"""With ε = 10 000 J/K, 1 g, 80 J of fuse and acid and 0.50 % sulfur (47 J), θ = 2.5 K gives 24 873 J/g."""

import csv
from datetime import timedelta
from decimal import Decimal

import pytest

from calibration.models import Bomb
from lab.models import Laboratory
from samples.models import Run
from samples.services.review import submit_sample
from samples.services.runs import record_run, update_run
from tests.calibration.support import logger_text
from tests.samples.bench.support import RUN, as_shown, fill_in, plain
from tests.support import records


@pytest.fixture
def add(sample):
    return f"/samples/{sample.pk}/runs/add/"


@pytest.fixture
def second(analyst, sample):
    return records.make_sample(analyst, sample.customer)


def test_a_run_leads_to_its_duplicate_and_that_to_the_next_sample(bench, add, calibration, second):
    page = fill_in(bench, add, RUN, follow=True)
    assert page.request["PATH_INFO"] == add
    assert "<strong>24873</strong>" in plain(page)

    page = fill_in(bench, add, {"mass_g": "1,0000", "rise_k": "2,5040"}, follow=True)
    assert page.request["PATH_INFO"] == f"/samples/{second.pk}/runs/add/"
    assert "<strong>24913</strong>" in plain(page)


def test_a_bare_weighing_does_not_make_the_form_forget_its_constants(bench, burned, analyst, calibration):
    weighed = record_run(by=analyst, sample=burned, bomb=calibration.bomb, mass_g="1.0000")
    shown = as_shown(bench.get(f"/runs/{weighed.pk}/edit/"))
    assert (str(shown["fuse_j"]), str(shown["nitric_j"])) == ("50", "30")


def test_weighings_do_not_make_the_form_forget_the_titration(bench, sample, analyst, calibration):
    shared = {"by": analyst, "sample": sample, "bomb": calibration.bomb, "mass_g": "1.0000", "fuse_j": "50"}
    record_run(**shared, initial_c="22.0", final_c="24.5", naoh_ml="5.0")
    first, *_others = [record_run(**shared) for _ in range(3)]
    shown = as_shown(bench.get(f"/runs/{first.pk}/edit/"))
    assert (shown["acid_route"], shown["rise_entry"]) == ("naoh", "temperatures")


def test_a_fahrenheit_laboratory_reads_the_rise_in_fahrenheit(bench, add, burned):
    """2.5 K is 4.5 °F."""
    Laboratory.objects.update(temperature_unit="f")
    assert "θ = 4.5000 °F." in fill_in(bench, add, {"mass_g": "1", "rise_f": "4.5"}, to=f"{add}preview/").text
    page = bench.get(burned.runs.get(number=1).get_absolute_url()).text
    assert '4.5000</a></span> <span class="unit">°F' in page
    for url in (burned.get_absolute_url(), "/runs/"):
        page = bench.get(url).text
        assert ("θ, °F" in page, "4.5000" in page, "2.5000" in page) == (True, True, False)
    export = b"".join(bench.get("/runs/?export=csv&sort=rise").streaming_content).decode("utf-8-sig")
    assert [float(row["θ, °F"]) for row in csv.DictReader(export.splitlines())] == [4.5, 4.5072]


def test_duplicates_that_disagree_lead_to_a_third_run(bench, add, calibration, second):
    fill_in(bench, add, RUN)
    page = fill_in(bench, add, RUN | {"rise_k": "2.55"}, follow=True)
    assert page.context["title"].endswith("00001, run 3")


def test_the_preview_gives_the_result_and_the_verdict_and_saves_nothing(
    bench, add, sample, analyst, calibration
):
    records.burn(sample, analyst, calibration.bomb, "2.5000")
    page = fill_in(bench, add, RUN | {"rise_k": "2.5040"}, to=f"{add}preview/")
    assert "24913" in plain(page)
    agreement = page.context["preview"].agreement
    assert (agreement["verdict"], agreement["range_j_g"]) == ("agree", pytest.approx(40))
    assert Run.objects.count() == 1


def test_the_preview_of_a_correction_replaces_the_run_and_needs_no_reason(bench, burned):
    run = burned.runs.get(number=2)
    page = fill_in(bench, f"/runs/{run.pk}/edit/", {"rise_k": "2.55"}, to=f"/runs/{run.pk}/edit/preview/")
    assert page.context["preview"].agreement["range_j_g"] == pytest.approx(500)
    assert Run.objects.get(pk=run.pk).observations == run.observations


def test_the_preview_names_what_is_wrong_but_not_what_is_yet_to_be_typed(bench, add, calibration):
    assert fill_in(bench, add, {}, to=f"{add}preview/").context["problems"] == []
    ((label, _message),) = fill_in(bench, add, {"mass_g": "0"}, to=f"{add}preview/").context["problems"]
    assert label == "Mass"


@pytest.mark.parametrize(
    ("typed", "field"),
    [
        ({"mass_g": "0"}, "mass_g"),
        ({"rise_k": "NaN"}, "rise_k"),
        ({"fired_at": "2999-01-01T10:00"}, "fired_at"),
        (
            {"rise_entry": "trace", "trace_text": "".join(f"{s} 25.0\n" for s in range(0, 900, 30))},
            "trace_text",
        ),
    ],
)
def test_bad_input_is_named_at_its_field_and_nothing_typed_is_lost(bench, add, calibration, typed, field):
    page = fill_in(bench, add, RUN | typed | {"remarks": "Keep me"})
    assert list(page.context["form"].errors) == [field]
    assert "Keep me" in page.text
    assert page.context["form"][field].value() == typed[field]
    assert not Run.objects.exists()


def test_a_form_sent_twice_records_one_run(bench, add, calibration):
    sent = as_shown(bench.get(add)) | RUN
    assert bench.post(add, sent).url == bench.post(add, sent).url
    assert Run.objects.count() == 1

    page = bench.post(add, sent | {"mass_g": "1.0100"})
    assert "saved before" in page.text
    bench.post(add, as_shown(page))
    assert Run.objects.count() == 2


def test_weighed_now_and_finished_after_firing(bench, add, sample, calibration, second):
    assert fill_in(bench, add, {"mass_g": "1.0000"}).url == add
    assert fill_in(bench, add, {"mass_g": "1.0020"}).url == f"/samples/{second.pk}/runs/add/"
    first, duplicate = sample.runs.order_by("number")
    assert first.fired_at is None

    finish = bench.get(f"/samples/{sample.pk}/runs/next/").url
    page = fill_in(bench, finish, RUN, follow=True)
    first.refresh_from_db()
    assert (first.observations["rise_k"], bool(first.fired_at)) == ("2.5000", True)
    assert page.request["PATH_INFO"] == f"/runs/{duplicate.pk}/edit/"


def test_a_correction_needs_a_reason_and_a_stale_tab_shows_both_versions(bench, burned, analyst):
    run = burned.runs.get(number=1)
    url = f"/runs/{run.pk}/edit/"
    mine = as_shown(bench.get(url)) | {"mass_g": "1.0010"}
    mine["fired_at"] = mine["fired_at"].isoformat()
    assert list(bench.post(url, mine).context["form"].errors) == ["reason"]

    update_run(run, by=analyst, mass_g="1.0020", reason="Misread")
    page = bench.post(url, mine | {"reason": "Misread too"})
    assert page.status_code == 409
    assert ("1.0020", "1.0010") in [(row.theirs, row.yours) for row in page.context["conflicts"]]

    bench.post(url, as_shown(page))
    assert Run.objects.get(pk=run.pk).observations["mass_g"] == "1.0010"


def test_a_sample_submitted_meanwhile_keeps_what_was_typed(bench, add, burned, analyst):
    sent = as_shown(bench.get(add)) | RUN | {"mass_g": "0.9876"}
    submit_sample(burned, by=analyst)
    page = bench.post(add, sent)
    assert "is locked" in page.text
    assert 'value="0.9876"' in page.text
    assert bench.get(add).url == burned.get_absolute_url()


def test_without_a_calibration_it_warns_first_and_still_records(bench, add, sample, bomb):
    assert "have no calibration accepted for" in bench.get(add).text
    assert fill_in(bench, add, RUN).url == sample.get_absolute_url()
    records.calculated(sample)
    assert "have no calibration accepted for" in bench.get(sample.runs.get().get_absolute_url()).text


def test_an_open_series_gives_a_provisional_result(bench, add, sample, bomb):
    series = records.make_calibration(bomb, status="open", accepted_for=[])
    preview = plain(fill_in(bench, add, RUN, to=f"{add}preview/"))
    assert "24873" in preview
    assert "Provisional" in preview
    fill_in(bench, add, RUN)
    page = bench.get(records.calculated(sample).runs.get().get_absolute_url())
    assert "Provisional" in page.text
    assert str(series) in page.text


def test_an_overdue_bomb_is_flagged_before_it_is_filled(bench, add, calibration):
    assert "overdue" not in bench.get(add).text
    Bomb.objects.update(in_service_on=Laboratory.current().today() - timedelta(days=4000))
    assert "pressure test is overdue" in bench.get(add).text


def test_a_trace_is_drawn_and_its_periods_can_be_corrected(bench, add, sample, calibration):
    fill_in(bench, add, RUN | {"rise_entry": "trace", "trace_text": logger_text(2.5)})
    run = records.calculated(sample).runs.get()
    assert "data-plotly" in bench.get(run.get_absolute_url()).text
    end_min = sample.result.run_output(run.pk)["trace"]["main_end_min"] + 1
    bench.post(
        f"/runs/{run.pk}/periods/",
        {"revision": run.revision, "main_end_min": end_min, "reason": "Still rising"},
    )
    assert records.calculated(sample).result.run_output(run.pk)["trace"]["main_end_min"] == pytest.approx(
        end_min
    )


def test_a_discarded_run_stays_on_the_page(bench, burned):
    bench.post(f"/runs/{burned.runs.get(number=2).pk}/discard/", {"reason": "Soot"})
    assert records.calculated(burned).next_step == "duplicate"
    assert "Soot" in bench.get(burned.get_absolute_url()).text


def test_the_qa_manager_chooses_another_calibration(burned, calibration, qa, bench, client_of):
    older = records.make_calibration(calibration.bomb, 10_100.0, days_ago=90)
    url = f"/runs/{burned.runs.get(number=1).pk}/calibration/"
    assert bench.get(url).status_code == 403
    assert "ε = 10100.0 J/K" in plain(client_of(qa).get(url))
    client_of(qa).post(url, {"calibration": older.pk, "reason": "In doubt"})
    assert records.calculated(burned).runs.get(number=1).gross_j_g == pytest.approx(24_873 + 250, abs=0.5)


class TestAdviser:
    """The calibration's mean rise of 2.6 K takes 26 000 J."""

    def test_from_the_first_run(self, bench, sample, analyst, calibration):
        record_run(
            by=analyst,
            sample=sample,
            bomb=calibration.bomb,
            mass_g="1",
            rise_k="2.5",
            fuse_j="50",
            nitric_j="30",
        )
        page = bench.get(f"/samples/{sample.pk}/advice/", {"bomb": calibration.bomb_id})
        assert page.context["advice"]["mass_g"] == pytest.approx(26_000 / 24_873, abs=1e-4)
        assert "this sample's last run" in page.text

    def test_from_the_same_fuel(self, bench, burned, second, calibration):
        page = bench.get(f"/samples/{second.pk}/advice/", {"bomb": calibration.bomb_id})
        assert page.context["advice"]["mass_g"] == pytest.approx(26_000 / 24_893, abs=1e-4)
        assert burned.number in page.text

    def test_from_a_value_typed_in_the_laboratory_s_unit(self, bench, sample, calibration):
        Laboratory.objects.update(value_unit="mj_kg")
        page = bench.get(
            f"/samples/{sample.pk}/advice/", {"bomb": calibration.bomb_id, "expected_j_g": "20,0"}
        )
        assert page.context["advice"]["mass_g"] == pytest.approx(1.3)

    def test_it_says_what_it_lacks(self, bench, sample, bomb):
        url = f"/samples/{sample.pk}/advice/?bomb={bomb.pk}"
        assert "needs a calibration" in bench.get(url).text
        records.make_calibration(bomb)
        assert "Enter the value you expect" in bench.get(url).text

    def test_over_the_api_a_lean_fuel_gets_an_aid(self, api_of, viewer, sample, calibration):
        url, query = f"/api/v1/samples/{sample.pk}/advice/", {"bomb": calibration.bomb_id, "max_mass_g": 1}
        advice = api_of(viewer).get(url, query | {"expected_j_g": 15_000}).json()
        assert (advice["mass_g"], advice["expected_from"]) == (1, None)
        assert advice["aid_mass_g"] == pytest.approx(11_000 / 26_460)
        assert api_of(viewer).get(url, query | {"expected_j_g": Decimal(-1)}).status_code == 400
