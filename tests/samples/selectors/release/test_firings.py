"""Runs that cannot all be separate firings, and a moisture that is far older than they are."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from calorimetry import simulate_trace
from tests.samples.bench.support import fill_in
from tests.support import records
from tests.support.checks import days_ago
from tests.support.release import SIDE_HEATS


@pytest.mark.parametrize(
    ("first_ago_s", "gap_s", "found"),
    [
        (3600, 60, {"runs-too-close": "warning"}),
        (3600, 8 * 60, {}),
        (3600, 0, {}),  # one time for the day's runs
        (70, 60, {}),  # typed in one after the other, each with the minute of entry
    ],
)
def test_a_calorimeter_needs_some_minutes_for_a_run(bench, sample, first_ago_s, gap_s, found):
    first = days_ago(0) - timedelta(seconds=first_ago_s)
    bench.fire(sample, 2.5, fired_at=first)
    bench.fire(sample, 2.504, fired_at=first + timedelta(seconds=gap_s))
    assert bench.found(sample) == found


def test_another_samples_run_counts_only_in_the_same_calorimeter(bench, sample, analyst, customer):
    other, moment = records.make_sample(analyst, customer), days_ago(1)
    bench.fire(sample, 2.5, fired_at=moment)
    bench.fire(sample, 2.504)
    (run,) = bench.fire(other, 2.6, fired_at=moment + timedelta(minutes=1))
    assert bench.found(sample) == {"runs-too-close": "warning"}
    bench.patch(f"runs/{run}/", bomb=records.make_bomb("2").pk)
    assert bench.found(sample) == {}


@pytest.mark.parametrize(
    ("again", "found"),
    [
        ({"rise_k": 2.587}, {"runs-alike": "warning"}),
        ({"rise_k": 2.589}, {}),
        ({"rise_k": 2.5869, "mass_g": 1.0431}, {}),
    ],
)
def test_one_firing_typed_again_with_fewer_digits(bench, sample, again, found):
    bench.fire(sample, 2.5869, mass_g=1.0434)
    bench.post("runs/", {"sample": sample.pk, "bomb": bench.bomb.pk, "mass_g": 1.0434} | SIDE_HEATS | again)
    assert bench.found(sample) == found


@pytest.mark.parametrize(("rise_k", "found"), [(2.5, {"runs-alike": "warning"}), (2.503, {})])
def test_one_trace_given_for_both_portions(bench, sample, rise_k, found):
    for mass_g, own_k in ((1.0004, 2.5), (1.0021, rise_k)):
        observed = {"mass_g": mass_g, "trace": {"readings": simulate_trace(own_k)}}
        bench.post("runs/", {"sample": sample.pk, "bomb": bench.bomb.pk} | SIDE_HEATS | observed)
    assert bench.found(sample) == found


@pytest.mark.parametrize(("days", "found"), [(2, {}), (12, {"moisture-far-from-firing": "warning"})])
def test_a_typed_moisture_can_give_its_date(bench, sample, days, found):
    source = {"kind": "subcontractor", "determined_on": days_ago(days).date().isoformat()}
    bench.patch(f"samples/{sample.pk}/", sources={"moisture_analysis": source})
    bench.fire(sample, 2.5, 2.504)
    assert bench.read(sample)["sources"] == {"moisture_analysis": source}
    assert bench.found(sample) == found


def test_a_moisture_typed_weeks_before_the_firing(bench, sample, monkeypatch):
    later = timezone.now() + timedelta(days=9)
    monkeypatch.setattr(timezone, "now", lambda: later)
    bench.patch(f"samples/{sample.pk}/", ash_dry_pct=12.1)
    bench.fire(sample, 2.5, 2.504)
    assert bench.found(sample) == {"moisture-far-from-firing": "warning"}
    source = {"kind": "measured", "determined_on": later.date().isoformat()}
    bench.patch(f"samples/{sample.pk}/", sources={"moisture_analysis": source})
    assert bench.found(sample) == {}


def test_the_form_keeps_the_date_of_a_typed_moisture(sample, analyst, client_of):
    client, url = client_of(analyst), reverse("samples:sample-analyses", args=[sample.pk])
    typed = {"moisture_determined_on": "2026-03-31"}
    assert "moisture_determined_on" in fill_in(client, url, typed).context["form"].errors
    fill_in(client, url, typed | {"moisture_analysis_source": "customer"})
    fill_in(client, url, {"carbon_pct": "70"})
    sample.refresh_from_db()
    assert sample.sources["moisture_analysis"] == {"kind": "customer", "determined_on": "2026-03-31"}
    assert "carbon_dry_pct" in sample.analyses


def test_one_firing_entered_in_two_units(bench, sample):
    bench.fire(sample, 2.5)
    bench.post("runs/", {"sample": sample.pk, "bomb": bench.bomb.pk, "mass_g": 1, "rise_f": 4.5} | SIDE_HEATS)
    assert bench.found(sample) == {"runs-alike": "warning"}
