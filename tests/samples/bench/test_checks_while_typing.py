"""Findings at their fields before anything is saved, and what the bench forms store."""

import re

import pytest

from lab.models import Laboratory
from samples.models import Run, Sample
from samples.services.samples import update_sample
from tests.samples.bench.support import RUN, as_shown, fill_in, plain
from tests.support import records


def doubted(page):
    assert page.status_code == 200
    return re.findall(r'data-at="([^"]+)"', page.text)


@pytest.mark.parametrize(
    ("typed", "fields"),
    [({}, []), ({"mass_g": "10.021"}, ["mass_g"]), ({"rise_k": "25.00"}, ["rise_k"])],
)
def test_a_slip_in_a_run_shows_at_its_field(bench, sample, calibration, typed, fields):
    url = f"/samples/{sample.pk}/runs/add/"
    assert doubted(fill_in(bench, url, RUN | typed, to=f"{url}preview/")) == fields
    assert not Run.objects.exists()


@pytest.mark.parametrize(
    ("typed", "fields"),
    [
        ({}, []),
        ({"moisture_total_pct": "0.10"}, ["moisture_total_pct"]),
        ({"hydrogen_pct": "45"}, ["hydrogen_pct"]),
        ({"ash_pct": "1..2"}, ["ash_pct"]),
        ({"ash_pct": "120"}, ["ash_pct"]),
        ({"hydrogen_basis": "analysis"}, ["hydrogen_includes_moisture"]),
        ({"hydrogen_basis": "analysis", "hydrogen_includes_moisture": "false"}, []),
    ],
)
def test_a_slip_in_an_analysis_shows_at_its_field(bench, burned, typed, fields):
    page = fill_in(bench, f"/samples/{burned.pk}/analyses/", typed, to=f"/samples/check/?sample={burned.pk}")
    assert doubted(page) == fields
    assert Sample.objects.get().analyses == records.COAL


def test_so_it_does_before_the_sample_is_registered(bench):
    typed = {"method": "iso-1928", "moisture_analysis_pct": "2.0", "moisture_total_pct": "0.10"}
    assert doubted(fill_in(bench, "/samples/add/", typed, to="/samples/check/")) == ["moisture_total_pct"]
    assert doubted(bench.post("/samples/check/")) == []


def test_the_grid_checks_a_row_against_the_class_chosen_in_it(bench, burned):
    url, cell = f"/samples/grid/?sample={burned.pk}", f"{burned.pk}-hydrogen"
    check = url.replace("grid/", "grid/check/")
    assert cell in doubted(fill_in(bench, url, {cell: "9.0"}, to=check))
    assert doubted(fill_in(bench, url, {cell: "9.0", f"{burned.pk}-fuel_class": "other"}, to=check)) == []
    fill_in(bench, url, {f"{burned.pk}-fuel_class": "waste"})
    assert Sample.objects.get().fuel_class == "waste"


@pytest.mark.parametrize(("answer", "stored"), [("true", True), ("false", False), ("", None)])
def test_the_hydrogen_s_question_is_stored_as_answered(bench, analyst, customer, answer, stored):
    in_form, in_grid = (records.make_sample(analyst, customer, hydrogen_dry_pct=None) for _ in range(2))
    typed = {"hydrogen_basis": "analysis", "hydrogen_includes_moisture": answer}
    fill_in(bench, f"/samples/{in_form.pk}/analyses/", typed | {"hydrogen_pct": "4.2"})
    fill_in(bench, f"/samples/grid/?sample={in_grid.pk}", typed | {f"{in_grid.pk}-hydrogen": "4.2"})
    for sample in Sample.objects.all():
        assert sample.analyses["hydrogen_analysis_pct"] == "4.2"
        assert sample.analyses.get("hydrogen_includes_moisture") is stored
    assert fill_in(bench, f"/samples/{in_form.pk}/analyses/", {}).status_code == 302  # needs no reason


def test_a_result_below_the_limit_stays_as_entered(bench, analyst, customer, calibration):
    in_form, in_grid = (records.make_sample(analyst, customer, sulfur_analysis_pct=None) for _ in range(2))
    fill_in(bench, f"/samples/{in_form.pk}/analyses/", {"sulfur_pct": "< 0,010"})
    fill_in(bench, f"/samples/grid/?sample={in_grid.pk}", {f"{in_grid.pk}-sulfur": "<0.010"})
    assert [each.analyses["sulfur_analysis_pct"] for each in Sample.objects.all()] == ["<0.010"] * 2
    records.burn(Sample.objects.get(pk=in_form.pk), analyst, calibration.bomb, "2.5", "2.504")
    assert "&lt;0.010" in bench.get(in_form.get_absolute_url()).text
    assert as_shown(bench.get(f"/samples/{in_form.pk}/analyses/"))["sulfur_pct"] == "<0.010"
    assert bench.get("/samples/?export=csv").getvalue().decode().count("<0.010") == 2


def test_the_page_shows_the_stops_in_place_of_the_submit_button(bench, burned, analyst):
    assert "Submit for review" in bench.get(burned.get_absolute_url()).text
    records.calculated(update_sample(burned, by=analyst, hydrogen_dry_pct="45", reason="Slip"))
    page = bench.get(burned.get_absolute_url())
    assert "Correct this before you submit" in page.text
    assert "Submit for review" not in page.text


@pytest.mark.parametrize(("rise_k", "status"), [("2.5040", "submitted"), ("2.5500", "in_progress")])
def test_save_and_submit_saves_the_run_even_if_it_cannot_submit(
    bench, sample, analyst, calibration, rise_k, status
):
    url = f"/samples/{sample.pk}/runs/add/"
    assert "Save and submit" not in bench.get(url).text
    records.burn(sample, analyst, calibration.bomb, "2.5000")
    assert "Save and submit" in bench.get(url).text
    fill_in(bench, url, RUN | {"rise_k": rise_k, "and_submit": ""})
    assert (Run.objects.count(), Sample.objects.get().status) == (2, status)


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ({"evidence": "soot"}, ("Soot in the bomb", "soot")),
        ({"evidence": "none", "reason": "too low"}, ("too low", "")),
        ({"evidence": "none"}, ("", "")),
    ],
)
def test_discarding_takes_evidence_or_a_reason(bench, burned, typed, stored):
    run = burned.runs.get(number=1)
    fill_in(bench, f"/runs/{run.pk}/discard/", typed)
    run.refresh_from_db()
    assert (run.discarded, run.discard_evidence) == stored


def test_a_run_with_only_the_instrument_s_result(bench, sample, calibration):
    url = f"/samples/{sample.pk}/runs/add/"
    typed = {"rise_entry": "instrument", "mass_g": "1.0000", "instrument_gross_j_g": "24900"}
    assert "from the instrument" in fill_in(bench, url, typed, to=f"{url}preview/").text
    assert "24900" in plain(fill_in(bench, url, typed, follow=True))
    records.calculated(sample)
    for page in (bench.get(sample.get_absolute_url()), bench.get(Run.objects.get().get_absolute_url())):
        assert "instrument's own result" in page.text


def test_the_budget_and_the_run_are_in_the_laboratory_s_units(bench, burned):
    Laboratory.objects.update(value_unit="btu_lb", energy_unit="cal", temperature_unit="f")
    budget = plain(bench.get(f"/samples/{burned.pk}/uncertainty/"))
    assert ("10702" in budget, "J/g" in budget) == (True, False)  # 24 893 / 2.326
    run = plain(bench.get(burned.runs.get(number=1).get_absolute_url()))
    assert ("1326.92" in run, "4.5000" in run, "J/K" in run) == (True, True, False)  # 10 000 / 4.1868 / 1.8
