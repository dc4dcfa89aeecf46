from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.utils import timezone

from calorimetry import calculate_case
from lab.audit.selectors import entries_of
from lab.models import Laboratory
from samples.models import Sample
from samples.services.runs import discard_run, record_run, update_run
from samples.services.samples import update_sample
from samples.tasks import calculate_sample, sweep_calculations
from tests.support import records
from tests.support.checks import burn_check, make_lot


def test_the_iso_example_from_records(analyst, customer, bomb):
    """ISO 1928 E.1.1.4."""
    records.make_calibration(bomb, 10131.0)
    analyses = {"sulfur_analysis_pct": "0,34", "moisture_analysis_pct": "1.79", "moisture_total_pct": "9.6"}
    sample = records.make_sample(analyst, customer, **analyses)
    run = record_run(
        by=analyst, sample=sample, bomb=bomb, mass_g="1,0434", rise_k="2.5869", fuse_j=56, nitric_j=39
    )
    result = records.calculated(sample).result
    run.refresh_from_db()
    assert run.gross_j_g == pytest.approx(24995, abs=0.5)
    assert result.output["values"]["gross_v"]["as_received"]["reported"]["j_g"] == 23010
    assert (result.provisional, sample.next_step) == (True, "duplicate")


def test_a_result_can_be_calculated_again_from_its_own_case(burned):
    assert calculate_case(burned.result.case)["values"] == burned.result.output["values"]


def test_what_a_sample_needs_next(analyst, customer, calibration):
    bomb = calibration.bomb
    sample = records.make_sample(
        analyst, customer, method="en-14918", moisture_total_pct=None, hydrogen_dry_pct=None
    )
    needs = [sample.next_step]
    weighed = record_run(by=analyst, sample=sample, bomb=bomb, mass_g="1.0000")
    needs.append(records.calculated(sample).next_step)
    update_run(weighed, by=analyst, rise_k="2.5000", fuse_j=50, nitric_j=30)
    needs.append(records.calculated(sample).next_step)
    needs.append(records.burn(sample, analyst, bomb, "2.5130").next_step)  # 130 J/g apart; r is 120
    needs.append(records.burn(sample, analyst, bomb, "2.5060").next_step)  # three may span 141
    for analysis in ("moisture_total_pct", "hydrogen_dry_pct"):
        update_sample(sample, by=analyst, **{analysis: 5})
        needs.append(records.calculated(sample).next_step)
    assert needs == [
        "first_run",
        "finish_run",
        "duplicate",
        "further_run",
        "moisture",
        "composition",
        "submit",
    ]


def test_duplicates_on_two_calorimeters_each_use_their_own_calibration(sample, analyst, calibration):
    other = records.make_calibration(records.make_bomb("2"), 9000.0)
    records.burn(sample, analyst, calibration.bomb, "2.5")
    records.burn(sample, analyst, other.bomb, "2.78")
    # Less 50 J of fuse, 30 J of nitric acid and 94.1 × 0.5 J of sulfur.
    assert [(run.calibration_id, round(run.gross_j_g, 2)) for run in sample.runs.order_by("number")] == [
        (calibration.pk, 24872.95),
        (other.pk, 24892.95),
    ]


def test_a_discarded_run_stays_but_does_not_count(burned, analyst, calibration):
    records.burn(burned, analyst, calibration.bomb, "2.3")
    discard_run(burned.runs.get(number=3), by=analyst, reason="Soot")
    result = records.calculated(burned).result
    assert (result.gross_analysis_j_g, result.provisional) == (pytest.approx(24892.95), False)
    assert burned.runs.count() == 3


def test_a_task_delivered_twice_or_late_changes_nothing(burned, analyst):
    update_run(burned.runs.first(), by=analyst, mass_g="1.0010", reason="Misread")
    for _ in range(2):
        calculate_sample(burned.pk)
    Sample.objects.update(calculation_pending=True)
    calculate_sample(burned.pk)
    assert burned.results.count() == 2


def test_the_sweep_finds_what_was_never_queued(sample, analyst, calibration):
    record_run(by=analyst, sample=sample, bomb=calibration.bomb, mass_g=1, rise_k="2.5")
    sweep_calculations()
    sample.refresh_from_db()
    assert (sample.calculation_pending, sample.results.count()) == (False, 1)


def test_a_new_result_does_not_make_an_open_form_stale(burned):
    assert (burned.revision, burned.runs.first().revision) == (1, 1)


def test_the_worker_calculates_and_is_named_in_the_history(site, sample, analyst, calibration):
    record_run(by=analyst, sample=sample, bomb=calibration.bomb, mass_g=1, rise_k="2.5")
    site.wait_until_idle()
    sample.refresh_from_db()
    assert entries_of([sample.result]).get().via == "worker"


def test_correcting_needs_a_reason_and_adding_does_not(burned, analyst):
    run = burned.runs.first()
    update_run(run, by=analyst, oxygen_mpa="3.0")
    update_sample(burned, by=analyst, carbon_dry_pct=70)
    for correct in (
        lambda: update_run(run, by=analyst, mass_g="1.1"),
        lambda: update_sample(burned, by=analyst, ash_dry_pct=None),
    ):
        with pytest.raises(ValidationError) as refusal:
            correct()
        assert list(refusal.value.message_dict) == ["reason"]


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"mass_g": "0"}, "mass_g"),
        ({"mass_g": None}, "mass_g"),
        ({"rise_k": "NaN"}, "rise_k"),
        ({"fired_at": timezone.now() + timedelta(days=1)}, "fired_at"),
    ],
)
def test_a_bad_run_is_refused_at_its_field(sample, analyst, bomb, fields, field):
    with pytest.raises(ValidationError) as refusal:
        record_run(by=analyst, sample=sample, bomb=bomb, **{"mass_g": 1, "rise_k": "2.5"} | fields)
    assert list(refusal.value.message_dict) == [field]


@pytest.mark.parametrize(
    "fields",
    [
        {"moisture_total_pct": 100},
        {"method": "iso-18125"},
        {"received_on": timezone.now().date() + timedelta(days=2)},
        {"sampled_on": timezone.now().date() + timedelta(days=2)},
    ],
)
def test_a_bad_sample_is_refused_at_its_field_and_takes_no_number(analyst, customer, fields):
    with pytest.raises(ValidationError) as refusal:
        records.make_sample(analyst, customer, **fields)
    assert list(refusal.value.message_dict) == list(fields)
    assert records.make_sample(analyst, customer).number.endswith("-00001")


def test_simultaneous_registrations_leave_no_gap(transactional_db, analyst, customer):
    def register(_):
        try:
            return records.make_sample(analyst, customer).number
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        numbers = sorted(pool.map(register, range(12)))
    assert numbers == [f"S{Laboratory.current().today():%y}-{number:05}" for number in range(1, 13)]


def test_the_laboratorys_own_repeatability_is_used_from_ten_pairs_on(analyst, qa, customer, calibration):
    def repeatability_j_g():
        sample = records.burn(
            records.make_sample(analyst, customer), analyst, calibration.bomb, "2.500", "2.502"
        )
        records.approve(sample, analyst, qa)
        budget = sample.result.output["values"]["gross_v"]["analysis"]["budget"]
        return next(part["uncertainty_j_g"] for part in budget if part["component"] == "repeatability")

    found = [repeatability_j_g() for _ in range(11)]
    assert found[9] == pytest.approx(120 / 2.8 / 2**0.5)
    assert found[10] == pytest.approx(20 / 2**0.5 / 2**0.5)  # pairs 20 J/g apart, and a mean of two

    waste = records.make_sample(analyst, customer, fuel_class="waste")
    assert (
        "repeatability_pairs"
        not in records.burn(waste, analyst, calibration.bomb, "2.5").result.case["uncertainty"]
    )
    coal = records.make_sample(analyst, customer, fuel_class="coal")
    assert (
        records.burn(coal, analyst, calibration.bomb, "2.5").result.case["uncertainty"]["repeatability_pairs"]
        == 11
    )


def test_five_checks_that_lie_high_widen_the_uncertainty(analyst, customer, calibration):
    def variance():
        sample = records.burn(
            records.make_sample(analyst, customer), analyst, calibration.bomb, "2.5", "2.504"
        )
        return sample.result.output["values"]["gross_v"]["analysis"]["standard_uncertainty_j_g"] ** 2

    lot, before = make_lot(), variance()
    for ago in (5, 4, 3, 2):
        burn_check(analyst, calibration.bomb, lot, 40, ago)
    assert variance() == pytest.approx(before)
    burn_check(analyst, calibration.bomb, lot, 40, 1)
    scatter_j_g = 26_454 * 5 / 10_000
    drift_j_g = (40**2 - scatter_j_g**2) ** 0.5 / 26_454 * 25_020
    assert variance() - before == pytest.approx(drift_j_g**2, rel=0.02)
