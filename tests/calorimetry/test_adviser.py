import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calorimetry import InputError, advise_mass, calculate_case
from tests.calorimetry.cases import fuel, raised

CONSTANT = {"heat_capacity_j_k": 10_000, "mean_rise_k": 2.5}
LINE = {"intercept_j_k": 9900, "slope_j_k2": 40, "rise_min_k": 1.8, "rise_max_k": 3.4}


def test_the_mass_repeats_the_rise_of_the_calibration():
    advice = advise_mass(CONSTANT, expected_j_g=20_000, side_heat_j=100)
    assert (advice["mass_min_g"], advice["mass_g"], advice["mass_max_g"]) == approx((0.87, 1.245, 1.62))
    assert (advice["aid_mass_g"], advice["findings"]) == (None, [])


def test_a_poor_fuel_gets_an_aid():
    advice = advise_mass(CONSTANT, expected_j_g=7000, aid_j_g=44_000)
    assert (advice["mass_g"], advice["aid_mass_g"], advice["rise_k"]) == approx((2, 0.25, 2.5))
    assert raised(advice) == {"advice-aid": "note"}
    assert raised(advise_mass(CONSTANT, expected_j_g=2000))["advice-out-of-reach"] == "warning"


def test_without_a_range_it_aims_at_a_gram_of_benzoic_acid():
    advice = advise_mass({"heat_capacity_j_k": 10_000}, expected_j_g=26_460)
    assert (advice["mass_g"], raised(advice)) == (approx(1), {"advice-range-assumed": "note"})


@given(calibration=st.sampled_from([CONSTANT, LINE]), gross_j_g=st.floats(5000, 46_000))
def test_following_the_advice_gives_a_run_that_counts(calibration, gross_j_g):
    advice = advise_mass(calibration, expected_j_g=gross_j_g, side_heat_j=80)
    run = {key: advice[key] for key in ("mass_g", "rise_k", "aid_mass_g", "aid_j_g")}
    output = calculate_case(fuel(calibration=calibration, fuse_j=80, **run))
    assert output["values"]["gross_v"]["analysis"]["j_g"] == approx(gross_j_g, rel=1e-4)
    assert "aid-excess" not in raised(output)


def test_a_case_advises_from_a_first_run_that_was_out_of_range():
    case = fuel(calibration=CONSTANT, rise_k=1.51, fuse_j=100) | {"advice": {}}
    assert calculate_case(case)["advice"]["mass_g"] == approx(24_900 / 15_000)
    assert calculate_case(case | {"advice": {"expected_mj_kg": 24.9}})["advice"]["mass_g"] == approx(1)
    assert "advice-incomplete" in raised(case | {"runs": []})


@pytest.mark.parametrize(
    ("calibration", "keys", "field"),
    [
        (CONSTANT, {"expected_j_g": None}, "expected_j_g"),
        (CONSTANT, {"expected_j_g": 0}, "expected_j_g"),
        (CONSTANT, {"expected_j_g": 20_000, "side_heat_j": 30_000}, "side_heat_j"),
        ({}, {"expected_j_g": 20_000}, "calibration"),
    ],
)
def test_an_impossible_request_is_refused_by_name(calibration, keys, field):
    with pytest.raises(InputError) as refusal:
        advise_mass(calibration, **keys)
    assert refusal.value.field == field


@given(
    capacity_j_k=st.floats(2000, 100_000),
    gross_j_g=st.floats(500, 50_000),
    volume_ml=st.sampled_from([None, 22, 240, 350]),
)
def test_the_advice_never_gives_more_heat_than_the_bombs_limit(capacity_j_k, gross_j_g, volume_ml):
    calibration = CONSTANT | {"heat_capacity_j_k": capacity_j_k}
    advice = advise_mass(calibration, expected_j_g=gross_j_g, side_heat_j=100, bomb_volume_ml=volume_ml)
    most_j = advice["mass_max_g"] * gross_j_g + (advice["aid_mass_g"] or 0) * 26_460 + 100
    assert most_j <= (100 * volume_ml if volume_ml else 33_000) + 1e-6
    assert advice["mass_min_g"] <= advice["mass_g"] <= advice["mass_max_g"] + 1e-9
    assert ("advice-bomb-limit" in raised(advice)) is (advice["rise_k"] < 1.75 - 1e-6)


def test_it_does_not_build_on_a_mistyped_run():
    case = fuel(calibration=CONSTANT, mass_g=10.021) | {"advice": {}}
    assert (calculate_case(case)["advice"], raised(case)["advice-incomplete"]) == (None, "note")
    case["runs"].append({"mass_g": 1, "rise_k": 2.5})
    assert calculate_case(case)["advice"]["mass_g"] == approx(1)


def test_a_value_too_low_for_the_class_gets_a_mass_that_is_safe_for_any_such_fuel():
    advice = advise_mass(CONSTANT, expected_j_g=2500, fuel_class="coal", bomb_volume_ml=300)
    assert (advice["mass_max_g"], advice["aid_mass_g"]) == (approx(30_000 / 38_000), None)
    assert raised(advice) == {"advice-implausible": "warning"}
    assert advise_mass(CONSTANT, expected_j_g=6000, fuel_class="coal", ash_dry_pct=75)["mass_g"] == 2


def test_an_aids_value_in_the_wrong_unit_is_not_used():
    advice = advise_mass(CONSTANT, expected_j_g=7000, aid_j_g=6318)
    assert (advice["aid_mass_g"], raised(advice)["advice-aid-implausible"]) == (
        approx(11_000 / 26_460),
        "warning",
    )
