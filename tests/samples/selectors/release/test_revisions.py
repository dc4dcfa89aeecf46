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
