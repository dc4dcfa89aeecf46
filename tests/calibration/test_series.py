"""An open series: its runs, its figures and what it refuses."""

import statistics
import uuid
from datetime import date, timedelta

import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from calibration.dates import now
from calibration.selectors.equipment_log import firing_count
from calibration.services.acceptance import fail_series
from calibration.services.equipment import record_event, update_calorimeter
from calibration.services.materials import add_material, recall_material, update_material
from calibration.services.series import begin_series, exclude_run, record_run, restore_run, update_run
from lab.errors import Refused, Stale
from tests.calibration.support import PELLET, RISES_K, accept, make_lot, run_series
from tests.support import records


def codes(series):
    series.refresh_from_db()
    return [finding["code"] for finding in series.output["findings"] if finding["severity"] != "note"]


def test_a_series_gives_the_mean_and_s_of_its_runs(series):
    by_hand = [26_550 / float(rise_k) for rise_k in RISES_K]
    assert series.summary["heat_capacity_j_k"] == pytest.approx(statistics.mean(by_hand))
    assert series.summary["sd_j_k"] == pytest.approx(statistics.stdev(by_hand))
    assert codes(series) == []


def test_one_run_gives_fuel_a_provisional_value(analyst, bomb, lot, sample):
    records.burn(sample, analyst, bomb, "2.5000")
    run_series(analyst, bomb, lot, ["2.6550"])
    result = records.calculated(sample).result
    assert result.gross_analysis_j_g == pytest.approx(10_000 * 2.5 - 50 - 30 - 94.1 * 0.5)
    assert result.provisional


def test_only_evidence_of_incomplete_combustion_excludes_a_run(series, analyst):
    outlier = record_run(by=analyst, calibration=series, rise_k="2.5000", **PELLET)
    assert codes(series) == ["calibration-scatter"]
    with pytest.raises(ValidationError, match="evidence"):
        exclude_run(outlier, by=analyst, reason="Far from the others")
    with pytest.raises(ValidationError, match="fired_at"):
        update_run(outlier, by=analyst, fired_at=None, rise_k=None, reason="Never fired")
    exclude_run(outlier, by=analyst, evidence="soot", reason="Soot on the lid")
    assert codes(series) == []
    restore_run(outlier, by=analyst, reason="That was another bomb")
    assert codes(series) == ["calibration-scatter"]


def test_a_weighed_pellet_holds_the_series_up_until_it_is_fired_or_given_up(series, analyst):
    weighed = record_run(by=analyst, calibration=series, **PELLET)
    assert codes(series) == ["run-incomplete"]
    exclude_run(weighed, by=analyst, reason="Dropped on the floor")
    assert codes(series) == []


def test_a_form_sent_twice_records_one_run(series, analyst):
    key = uuid.uuid4()
    runs = [record_run(by=analyst, calibration=series, entry_key=key, rise_k="2.655", **PELLET) for _ in "12"]
    assert runs[0] == runs[1]
    assert series.runs.count() == 6


def test_a_conditioning_run_counts_for_the_bomb_alone(series, analyst, bomb):
    run = record_run(by=analyst, bomb=bomb, rise_k="2.4", **PELLET)
    assert run.calibration is None
    assert (firing_count(bomb), series.runs.count()) == (6, 5)


def test_a_stale_correction_is_refused(series, analyst):
    run = series.runs.first()
    update_run(run, by=analyst, rise_k="2.6551", reason="Misread")
    with pytest.raises(Stale):
        update_run(run, by=analyst, revision=run.revision, rise_k="2.6552", reason="Misread")


def test_a_closed_series_takes_no_change(series, analyst):
    failed = fail_series(series, by=analyst, reason="The stirrer stopped")
    assert (failed.status, bool(failed.sheet.steps)) == ("failed", True)
    with pytest.raises(Refused, match="closed"):
        record_run(by=analyst, calibration=series, rise_k="2.655", **PELLET)
    with pytest.raises(Refused, match="closed"):
        update_run(series.runs.first(), by=analyst, rise_k="2.6", reason="Misread")


def test_what_does_not_belong_is_refused_by_name(series, analyst, qa, viewer, bomb, lot):
    other = records.make_bomb("2")
    expired = make_lot(qa, "old", expires_on=date(2020, 1, 31))
    coal = add_material(by=qa, lot="coal", kind="certified-fuel", gross_dry_j_g="30000")
    for fields, message in [
        ({"calorimeter": other.calorimeter}, "does not belong"),
        ({"reference_material": expired}, "expired on 2020-01-31"),
        ({"reference_material": coal}, "lot of benzoic acid"),
        ({"reference_material": None}, "lot of benzoic acid"),
        ({"method": "iso-9999"}, "method"),
        ({"due_on": date(2030, 1, 1)}, "due_on"),
    ]:
        with pytest.raises(ValidationError, match=message):
            begin_series(by=analyst, **{"bomb": bomb, "reference_material": lot} | fields)
    with pytest.raises(ValidationError, match="bomb"):
        record_run(by=analyst, calibration=series, bomb=other, rise_k="2.655", **PELLET)
    with pytest.raises(PermissionDenied):
        begin_series(by=viewer, bomb=bomb, reference_material=lot)


def test_an_open_series_follows_its_lot(series, qa, lot):
    update_material(lot, by=qa, benzoic_acid_j_g="26486.55")  # 0.1 % more heat
    assert codes(series) == []
    assert series.summary["heat_capacity_j_k"] == pytest.approx(10_010, abs=0.01)
    update_material(lot, by=qa, expires_on=series.valid_from - timedelta(days=1))
    assert codes(series) == ["benzoic-acid-expired"]
    recall_material(lot, by=qa, reason="The supplier's notice")
    assert "benzoic-acid-recalled" in codes(series)


def test_a_repair_between_its_runs_spoils_a_series(series, analyst, bomb):
    moment = now() - timedelta(minutes=150)
    record_event(by=analyst, bomb=bomb, kind="repair", happened_at=moment, notes="New electrode")
    assert codes(series) == ["calibration-interrupted"]


def test_an_accepted_series_keeps_its_settings_and_certificate(series, qa, lot, bomb):
    accept(series, qa)
    update_calorimeter(bomb.calorimeter, by=qa, mass_basis="total")
    assert codes(series) == []
    assert series.calorimeter_settings["mass_basis"] == "water"
    with pytest.raises(Refused, match="recall"):
        update_material(lot, by=qa, benzoic_acid_j_g="26454")
