import random
from dataclasses import replace
from math import pi, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calorimetry import control_charts as charts
from calorimetry.control_charts import Point
from calorimetry.methods import METHODS

CERTIFIED_J_G = 26_460


def points(*deviations_j_g, sd_j_g=20.0, calibration=1, failed=False):
    return [Point(deviation, CERTIFIED_J_G, sd_j_g, calibration, failed) for deviation in deviations_j_g]


def raised(chart, benzoic_acid=False):
    return {
        finding.code: finding.severity for finding in charts.judge_check(chart, benzoic_acid=benzoic_acid)
    }


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize(
    ("deviations", "expected"),
    [
        ([40], {}),
        ([40.1], {"check-warning-limit": "warning"}),
        ([60], {"check-warning-limit": "warning"}),
        ([60.1], {"check-action-limit": "error"}),
        ([45, 45], {"check-two-of-three": "error"}),
        ([45, 0, 45], {"check-two-of-three": "error"}),
        ([45, 0, 0, 45], {"check-warning-limit": "warning"}),
        ([-45, 45], {"check-warning-limit": "warning"}),
        ([45, 45, 5], {}),
        ([5, 3, 5, 3, 5, 3], {}),
        ([5, 3, 5, 3, 5, 3, 5], {"check-run": "warning"}),
        ([5, 3, 5, 0, 5, 3, 5], {}),
        ([-3, -2, -1, 1, 2, 3], {}),
        ([-4, -3, -2, -1, 1, 2, 3], {"check-trend": "warning"}),
        ([-4, -3, -2, -2, 1, 2, 3], {}),
    ],
)
def test_the_rules_of_the_chart(deviations, expected, side):
    assert raised(points(*(side * deviation for deviation in deviations))) == expected


def test_a_point_on_a_limit_passes_whatever_the_binary_noise():
    assert raised(points(0.1 + 0.2, sd_j_g=0.15)) == {}


def test_a_new_calibration_starts_two_of_three_afresh_but_not_a_run():
    assert raised(points(45) + points(45, calibration=2)) == {"check-warning-limit": "warning"}
    assert raised(points(5, 3, 5, 3) + points(5, 3, 5, calibration=2)) == {"check-run": "warning"}


@pytest.mark.parametrize(
    ("deviations", "expected"),
    [
        ([60, 60, 60, 60], {}),
        ([40, 60, 50, 45, 55], {}),
        ([40, 60, 50, 56, 45], {"check-mean": "error"}),
        # s is 52 and 54 J/g: 0.197 % and 0.204 % of 26 460.
        ([-52, 52, -52, 52, 0], {}),
        ([-54, 54, -54, 54, 0], {"check-scatter": "error"}),
    ],
)
def test_five_benzoic_acid_checks(deviations, expected):
    assert raised(points(*deviations, sd_j_g=53), benzoic_acid=True) == expected
    assert raised(points(*deviations, sd_j_g=53)) == {}


def test_after_a_failure_a_check_has_to_lie_within_50_j_g_itself():
    earlier = points(60, 60, 60, sd_j_g=53) + points(100, sd_j_g=53, failed=True)
    assert raised(earlier + points(10, sd_j_g=53), benzoic_acid=True) == {}
    assert raised(earlier + points(55, sd_j_g=53), benzoic_acid=True) == {"check-mean": "error"}


def test_the_allowed_scatter():
    assert charts.benzoic_acid_sd(26_460) == pytest.approx(52.92)
    assert charts.certified_fuel_sd(30_000, 112, 60) == pytest.approx(50)  # 40 and 30 in quadrature
    assert charts.certified_fuel_sd(20_000, None, 60) == pytest.approx(50)


def test_twenty_checks_that_passed_fix_the_laboratorys_own_s():
    twenty = points(*[15, -15] * 10)
    assert charts.chart_sd(twenty[:19], 53) == 53
    assert charts.chart_sd([replace(twenty[0], failed=True), *twenty[1:]], 53) == 53
    assert charts.chart_sd(twenty + points(40, 44), 53) == pytest.approx(15)


def test_its_own_s_stays_between_the_floor_and_what_is_allowed():
    assert charts.chart_sd(points(*[0] * 20), 53) == pytest.approx(13.23)
    assert charts.chart_sd(points(*[70, -70] * 10), 53) == 53


@pytest.mark.parametrize(("mass_g", "end_g"), [(0.6, 0.7), (0.8, 0.7), (1.0, None), (1.2, 1.3), (1.41, None)])
def test_the_end_of_the_range_that_a_pellet_verifies(mass_g, end_g):
    assert charts.range_end_g(mass_g) == end_g


def test_three_checks_verify_an_end_of_the_range():
    def judged(*deviations, inside=True):
        findings = charts.judge_range_check(points(*deviations, sd_j_g=53), in_valid_range=inside)
        return {finding.code: finding.severity for finding in findings}

    assert judged(-60, -60) == {}
    assert judged(-40, -50, -60) == {}
    assert judged(-41, -50, -60) == {"check-range": "error"}
    assert judged(-41, -50, -60, inside=False) == {"check-range": "warning"}
    assert judged(-200) == {"check-action-limit": "error"}


def test_the_limits_of_duplicates_follow_the_distribution_of_a_range():
    d2, d3 = 2 / sqrt(pi), sqrt(2 - 4 / pi)
    own = charts.range_limits([10, 30] * 10, 120)
    assert own.centre_j_g == pytest.approx(20)
    assert own.warning_j_g == pytest.approx(20 * (1 + 2 * d3 / d2), abs=0.05)
    assert own.action_j_g == pytest.approx(20 * (1 + 3 * d3 / d2), abs=0.05)
    assert charts.range_limits([10], 112).action_j_g == pytest.approx(40 * (d2 + 3 * d3), abs=0.05)
    assert charts.range_limits([10], None) is None


@given(st.lists(st.floats(-500, 500), min_size=1, max_size=12))
def test_a_chart_is_judged_like_its_mirror_image(deviations):
    assert raised(points(*deviations)) == raised(points(*(-deviation for deviation in deviations)))


@pytest.mark.parametrize(("method", "limit_j_g"), [("iso-1928", 120), ("canmet-78-59", 90)])
def test_the_repeatability_limit_is_absolute_or_relative(method, limit_j_g):
    assert charts.repeatability_at(METHODS[method].limits, 30_000) == pytest.approx(limit_j_g)


def test_the_bias_rule_seldom_fires_on_checks_that_are_in_control():
    """Four in a row beyond s on one side have a chance of 2 × 0.1587⁴ = 0.13 %, and the rule asks more."""
    chance = random.Random(1)
    fours = (points(*(chance.gauss(0, 20) for _ in range(4))) for _ in range(20_000))
    assert sum(map(charts.shows_bias, fours)) / 20_000 < 0.002
    assert charts.shows_bias(points(100, 90, 100, 70, sd_j_g=53))
