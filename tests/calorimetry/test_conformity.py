from decimal import Decimal

import pytest

from calorimetry.conformity import judge_conformity


def verdict(kwh_kg, rule, uncertainty_kwh_kg=0.05, minimum="4.6", maximum=None):
    return judge_conformity(
        j_g=kwh_kg and kwh_kg * 3600,
        expanded_uncertainty_j_g=uncertainty_kwh_kg and uncertainty_kwh_kg * 3600,
        unit="kwh_kg",
        minimum=minimum and Decimal(minimum),
        maximum=maximum and Decimal(maximum),
        rule=rule,
    )


@pytest.mark.parametrize(
    ("kwh_kg", "simple", "guarded"),
    [
        (4.65, "conforms", "conforms"),
        (4.64, "conforms", "inconclusive"),
        (4.60, "conforms", "inconclusive"),
        (4.596, "conforms", "inconclusive"),  # printed as 4.60
        (4.59, "does-not-conform", "inconclusive"),
        (4.55, "does-not-conform", "inconclusive"),
        (4.54, "does-not-conform", "does-not-conform"),
    ],
)
def test_against_a_lower_limit(kwh_kg, simple, guarded):
    assert (verdict(kwh_kg, "simple"), verdict(kwh_kg, "guarded")) == (simple, guarded)


@pytest.mark.parametrize(
    ("kwh_kg", "expected"),
    [(4.5, "does-not-conform"), (4.95, "conforms"), (4.96, "inconclusive"), (5.06, "does-not-conform")],
)
def test_the_nearer_of_two_limits_decides(kwh_kg, expected):
    assert verdict(kwh_kg, "guarded", maximum="5.0") == expected


def test_what_is_unknown_is_not_taken_for_zero():
    assert verdict(None, "simple") == "not-assessed"
    assert verdict(4.8, "guarded", uncertainty_kwh_kg=None) == "not-assessed"
    assert verdict(4.8, "simple", uncertainty_kwh_kg=None) == "conforms"
