import pytest

from calorimetry import coverage, simulate_coverage
from calorimetry.fuel import calibration_error, scatter


def test_the_uncertainty_holds_the_truth_in_every_simulated_case():
    rows = simulate_coverage()
    assert len(rows) == 8
    assert [row for row in rows if not 93 <= row.coverage_pct < 99] == []
    assert 80 < rows[0].expanded_uncertainty_j_g < 95  # an ordinary coal


@pytest.mark.parametrize(
    ("scenario", "module", "name", "switched_off"),
    [
        (1, scatter, "DUPLICATES_TO_POOL", 1000),
        (2, scatter, "student_t", lambda freedom: freedom),
        (3, calibration_error, "CHECKS_FOR_DRIFT", 1000),
    ],
)
def test_the_simulation_fails_without_the_term_that_it_tests(
    monkeypatch, scenario, module, name, switched_off
):
    monkeypatch.setattr(module, name, switched_off)
    assert coverage.coverage_of("iso-1928", coverage.SCENARIOS[scenario], samples=60).coverage_pct < 90
