import pytest

from tests.support import records
from tests.support.checks import days_ago


def test_a_correction_that_makes_the_duplicates_agree_is_shown_before_and_after(bench, sample):
    _, second = bench.fire(sample, 2.5, 2.53)
    bench.patch(f"runs/{second}/", rise_k=2.503)
    (warning,) = bench.read(sample)["warnings"].values()
    assert warning["code"] == "corrected-into-agreement"
    assert "Before: 24873; 25173 J/g. After: 24873; 24903 J/g." in warning["message"]


def test_it_is_found_when_the_correction_comes_in_small_steps(bench, sample):
    _, second = bench.fire(sample, 2.5, 2.53)
    for mass_g in (1.004, 1.008, 1.011):
        bench.patch(f"runs/{second}/", mass_g=mass_g)
    assert bench.found(sample) == {"corrected-into-agreement": "warning"}


def test_a_correction_of_runs_that_agreed_or_of_a_first_run_draws_nothing(bench, sample):
    (first,) = bench.fire(sample, 2.6)
    bench.patch(f"runs/{first}/", rise_k=2.5)
    (second,) = bench.fire(sample, 2.508)
    bench.patch(f"runs/{second}/", rise_k=2.501)
    assert bench.found(sample) == {}


def test_a_third_run_that_settles_it_draws_nothing(bench, sample):
    bench.fire(sample, 2.5, 2.513)  # 130 J/g: beyond r = 120, and within 120 × 3.3 / 2.8 = 141
    bench.patch(f"samples/{sample.pk}/", sulfur_analysis_pct=0.6)
    bench.fire(sample, 2.506)
    assert bench.found(sample) == {}


def test_moving_failed_duplicates_to_a_method_with_wider_limits_draws_a_warning(bench, sample):
    bench.fire(sample, 2.5, 2.53)
    bench.patch(f"samples/{sample.pk}/", method="astm-e711")
    assert bench.found(sample)["rules-changed"] == "warning"


def test_moving_runs_to_a_day_with_a_valid_calibration_draws_a_warning(bench, sample):
    for run in bench.fire(sample, 2.5, 2.504, fired_at=days_ago(60)):
        bench.patch(f"runs/{run}/", fired_at=days_ago(1))
    assert bench.found(sample) == {"run-moved": "warning"}


def test_so_does_discarding_them_and_typing_them_in_again(bench, sample):
    for run in bench.fire(sample, 2.5, 2.504, fired_at=days_ago(60)):
        bench.post(f"runs/{run}/discard/", {"reason": "No calibration"})
    bench.fire(sample, 2.5, 2.504)
    assert bench.found(sample) == {"run-entered-again": "warning"}


def test_the_good_runs_of_a_voided_sample_without_a_reference_are_known_again(bench, sample, analyst):
    bench.fire(sample, 2.45, 2.5, 2.504)
    bench.post(f"samples/{sample.pk}/void/", {"reason": "Low"})
    again = records.make_sample(analyst, sample.customer)
    bench.fire(again, 2.5, 2.504)
    assert bench.found(again) == {"run-entered-again": "warning"}


@pytest.mark.parametrize(("entered_mpa", "found"), [(3.6, True), (2.5, True), (3.1, False)])
def test_a_correction_that_brings_the_oxygen_within_its_limits(bench, sample, entered_mpa, found):
    (run,) = bench.fire(sample, 2.5, oxygen_mpa=entered_mpa)
    bench.fire(sample, 2.504, oxygen_mpa=3)
    bench.patch(f"runs/{run}/", oxygen_mpa=3)
    assert bench.found(sample) == ({"conditions-corrected": "warning"} if found else {})


@pytest.mark.parametrize("rise_k", [2.45, None])
def test_a_high_run_corrected_to_fit_its_soot(bench, sample, rise_k):
    high, *_ = bench.fire(sample, 2.6, 2.5, 2.504)
    bench.post(f"runs/{high}/discard/", {"evidence": "soot"})
    bench.patch(f"runs/{high}/", rise_k=rise_k)
    assert bench.found(sample) == {"run-discarded": "warning"}
