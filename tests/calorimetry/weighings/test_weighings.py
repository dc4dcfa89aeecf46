"""Expected values are worked by hand from the formulas in docs/weighings.md."""

import math
import random

import pytest
from pytest import approx

from calorimetry import InputError, calculate_case

DISH_1 = {"empty_g": 21.4310, "loaded_g": 22.4335, "heated_g": [22.4083, 22.4078]}
DISH_2 = {"empty_g": 20.8754, "loaded_g": 21.8741, "heated_g": [21.8484, 21.8479]}
MOISTURE = [{"quantity": "moisture_analysis", **dish} for dish in (DISH_1, DISH_2)]
ASH = {
    "quantity": "ash",
    "empty_g": 18.2044,
    "loaded_g": 19.2071,
    "heated_g": [18.3436],
    "temperature_c": 815,
}
HOT_TRAY = {"quantity": "moisture_total", "empty_g": 412.3, "loaded_g": 1312.4, "heated_g": [905.7]}
RUN = {"mass_g": 1, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}


def calculate(weighings, *, runs=(), **sample):
    case = {"method": "iso-1928", "sample": {"weighings": weighings, **sample}}
    if runs:
        case |= {"runs": [RUN | run for run in runs], "calibration": {"heat_capacity_j_k": 10_000}}
    return calculate_case(case)


def dishes(quantity, *results_pct, **more):
    """Portions of 1 g that give these results, each at constant mass."""
    made = []
    for number, pct in enumerate(results_pct):
        empty_g = 20 + number
        heated_g = round(empty_g + (pct / 100 if quantity == "ash" else 1 - pct / 100), 8)
        heatings = [heated_g] * (1 if quantity == "volatiles" else 2)
        made.append(
            {"quantity": quantity, "empty_g": empty_g, "loaded_g": empty_g + 1, "heated_g": heatings} | more
        )
    return made


def found(output):
    ours = (each for each in output["findings"] if each["where"].startswith(("weighings", "determinations")))
    return {finding["code"]: finding["severity"] for finding in ours}


def test_duplicates_for_moisture_give_their_unrounded_mean_and_no_finding():
    output = calculate(MOISTURE, gross_dry_j_g=25_000)
    assert [dish["pct"] for dish in output["weighings"]] == approx([2.5636, 2.6234], abs=5e-5)
    assert output["determinations"]["moisture_analysis"]["verdict"] == "agree"
    assert output["composition"]["moisture_analysis"]["pct"] == approx(2.5935, abs=5e-5)
    assert output["values"]["gross_v"]["analysis"]["j_g"] == approx(25_000 * (1 - 0.025935), abs=0.02)
    assert found(output) == {}


def test_ash_volatile_matter_and_fixed_carbon():
    volatiles = {"quantity": "volatiles", "empty_g": 15, "loaded_g": 16, "heated_g": [15.7]}
    output = calculate([volatiles, ASH, *MOISTURE])
    assert output["determinations"]["ash"]["pct"] == approx(13.8825, abs=5e-5)
    assert output["determinations"]["ash"]["temperatures_c"] == [815]
    assert output["composition"]["ash"]["pct"] == approx(13.8825 / 0.974065, abs=1e-4)
    assert output["determinations"]["volatiles"]["pct"] == approx(30 - 2.5935, abs=1e-4)
    assert output["fixed_carbon_pct"]["analysis"] == approx(100 - 30 - 13.8825, abs=1e-4)


def test_fixed_carbon_follows_from_typed_figures_too():
    output = calculate([], ash_dry_pct=10, volatiles_dry_pct=30, moisture_total_pct=10)
    assert output["fixed_carbon_pct"] == approx({"dry": 60, "as_received": 54})


def test_total_moisture_in_two_stages():
    output = calculate(dishes("air_drying_loss", 8.45) + dishes("moisture_residual", 2.55, 2.57))
    assert output["composition"]["moisture_total"]["pct"] == approx(10.7937, abs=5e-5)
    assert found(output) == {}


def test_one_stage_of_two_gives_no_total_moisture():
    output = calculate(dishes("air_drying_loss", 8.45) + MOISTURE)
    assert "moisture_total" not in output["composition"]
    assert found(output) == {"moisture-stage-missing": "warning"}


def test_both_routes_to_total_moisture_are_compared():
    two_stages = dishes("air_drying_loss", 8.45) + dishes("moisture_residual", 2.55, 2.57)
    assert found(calculate(two_stages + dishes("moisture_total", 10.7, 10.9))) == {}
    assert "total-moistures-differ" in found(calculate(two_stages + dishes("moisture_total", 12, 12.1)))


def test_a_sample_may_gain_water_in_the_air():
    output = calculate(dishes("air_drying_loss", -2) + dishes("moisture_residual", 9.9, 10.1))
    assert output["composition"]["moisture_total"]["pct"] == approx(8.2)


def test_a_hot_tray():
    corrections = {"reference_cold_g": 412.0, "reference_hot_g": 411.6, "packing_water_g": 1.2}
    assert calculate([HOT_TRAY | corrections])["weighings"][0]["pct"] == approx(45.2125, abs=5e-5)


@pytest.mark.parametrize("given", [{"weighed_hot": True}, {"reference_cold_g": 412.0}])
def test_a_hot_tray_has_no_result_without_its_reference(given):
    output = calculate([HOT_TRAY | given])
    assert (output["weighings"][0]["pct"], found(output)) == (None, {"weighing-unfinished": "error"})


@pytest.mark.parametrize(
    ("quantity", "loaded_g", "heated_g", "stage", "pct"),
    [
        ("moisture_analysis", 21, [20.9510, 20.9500], "done", 5),
        ("moisture_analysis", 21, [20.9511, 20.9500], "changing", 5),
        ("moisture_analysis", 21, [20.9500, 20.9530], "done", 5),
        ("moisture_analysis", 21, [20.9600, 20.9500, 20.9510, 20.9520], "done", 5),
        ("moisture_analysis", 21, [20.9500], "heated_once", 5),
        ("moisture_analysis", 21, [21.0003, 21.0004], "done", 0),
        ("moisture_total", 520, [420.2, 420.0], "done", 20),
        ("moisture_total", 520, [420.3, 420.0], "changing", 20),
        ("ash", 21, [20.1010, 20.1000], "done", 10),
        ("ash", 21, [20.0990, 20.1000], "done", 10),
        ("ash", 21, [20.0980, 20.1000], "changing", 10),
        ("ash", 21, [19.9998, 19.9998], "done", 0),
    ],
)
def test_constant_mass(quantity, loaded_g, heated_g, stage, pct):
    output = calculate([{"quantity": quantity, "empty_g": 20, "loaded_g": loaded_g, "heated_g": heated_g}])
    assert (output["weighings"][0]["stage"], output["weighings"][0]["pct"]) == (stage, approx(pct))
    assert (found(output).get("constant-mass") == "error") == (stage == "changing")
    assert ("constant-mass-unchecked" in found(output)) == (stage == "heated_once")


@pytest.mark.parametrize(
    ("quantity", "mean_pct", "limit_pct"),
    [
        *[("moisture_analysis", *row) for row in ((4.9, 0.2), (5, 0.3), (10, 0.3), (10.1, 0.4))],
        *[("moisture_total", *row) for row in ((9, 0.5), (40, 2))],
        *[("ash", *row) for row in ((14, 0.2), (15, 0.3), (30, 0.3), (31, 0.5))],
        *[("volatiles", *row) for row in ((19, 0.3), (20, 0.5), (40, 0.5), (41, 0.8))],
    ],
)
def test_duplicates_pass_at_the_limit_and_fail_beyond_it(quantity, mean_pct, limit_pct):
    for half, verdict in ((limit_pct / 2, "agree"), (limit_pct / 2 + 0.005, "disagree")):
        typed = {"moisture_analysis_pct": 0} if quantity == "volatiles" else {}
        output = calculate(dishes(quantity, mean_pct - half, mean_pct + half), **typed)
        assert output["determinations"][quantity]["verdict"] == verdict
        assert (found(output).get("dishes-disagree") == "error") == (verdict == "disagree")


def test_more_dishes_settle_a_disagreement():
    # Three may span 0.20 × 3.3 / 2.8 = 0.236.
    assert found(calculate(dishes("moisture_analysis", 2.0, 2.23, 2.1))) == {}
    assert found(calculate(dishes("moisture_analysis", 2.0, 2.24, 2.1))) == {"dishes-disagree": "error"}
    output = calculate(dishes("moisture_analysis", 2.0, 2.6, 2.1, 2.1))
    assert found(output) == {"dishes-scattered": "warning"}
    # s = 0.2708, so the mean has 0.1354; the balance adds 0.0141.
    result = output["determinations"]["moisture_analysis"]
    assert (result["pct"], result["standard_uncertainty_pct"]) == approx((2.2, 0.1361), abs=1e-4)


def test_a_discarded_dish_does_not_count_even_with_impossible_masses():
    spoiled = {"quantity": "moisture_analysis", "discarded": "Spilled"}
    output = calculate(
        [*MOISTURE, DISH_1 | spoiled | {"heated_g": [22.0]}, DISH_1 | spoiled | {"loaded_g": 2}]
    )
    assert output["composition"]["moisture_analysis"]["pct"] == approx(2.5935, abs=5e-5)
    assert found(output) == {}


def test_the_laboratorys_procedure_sets_the_limits_and_is_named():
    procedure = {"name": "SOP 12", "repeatability_pct": 0.05, "constant_mass_mg": 0.2, "dishes": 3}
    output = calculate([dish | {"procedure": procedure} for dish in MOISTURE])
    assert set(found(output)) == {"dishes-disagree", "constant-mass", "dish-missing"}
    assert output["composition"]["moisture_analysis"]["detail"] == "SOP 12"
    assert found(calculate([ASH | {"procedure": {"dishes": 1, "single_heating": True}}])) == {}


def test_the_uncertainty_of_the_weighings_replaces_the_default():
    output = calculate(MOISTURE, runs=[{"rise_k": 2.5}, {"rise_k": 2.504}], sulfur_analysis_pct=0)
    (row,) = (
        row for row in output["values"]["gross_v"]["dry"]["budget"] if row["component"] == "moisture_analysis"
    )
    expected_pct = math.hypot(0.2 / 2.8 / math.sqrt(2), math.sqrt(2) * 100 * 0.0001 / 0.9987)
    assert row["input_uncertainty"] == approx(expected_pct)
    assert row["sensitivity"] == approx(24_940 * 100 / (100 - 2.5935) ** 2, rel=1e-5)


def test_every_mass_is_on_the_sheet():
    steps = {step["id"]: step for step in calculate(MOISTURE)["steps"]}
    assert steps["weighings.0.portion_g"]["substituted"] == "22.4335 − 21.431"
    assert steps["weighings.0.pct"]["substituted"] == "100 × (22.4335 − 22.4078) / 1.0025"
    assert (
        steps["composition.moisture_analysis.pct"]["inputs"][0]["step"]
        == "determinations.moisture_analysis.pct"
    )


@pytest.mark.parametrize(
    ("typed", "severity"),
    [
        ({"moisture_analysis_pct": 2.6}, None),
        ({"moisture_analysis_pct": 2.7}, "note"),
        ({"moisture_analysis_pct": 3.6}, "warning"),
        ({"moisture_analysis_pct": "<3"}, None),
        ({"moisture_analysis_pct": "<0.1"}, "warning"),
        ({"ash_dry_pct": 14.25}, None),
        ({"ash_dry_pct": 13.88}, "warning"),
        ({"ash_as_received_pct": 12.83, "moisture_total_pct": 10}, None),
        ({"volatiles_dry_ash_free_pct": 32.81}, None),
        ({"volatiles_dry_ash_free_pct": 27.4}, "warning"),
    ],
)
def test_a_typed_figure_is_compared_on_its_own_basis_and_the_weighed_one_is_used(typed, severity):
    output = calculate([*MOISTURE, ASH, *dishes("volatiles", 30)], **typed)
    assert found(output).get("typed-differs") == severity
    assert output["composition"]["moisture_analysis"]["pct"] == approx(2.5935, abs=5e-5)
    assert output["composition"]["ash"]["pct"] == approx(14.2521, abs=1e-4)


@pytest.mark.parametrize(("day", "is_far"), [("06", True), ("07", False), ("13", False), ("14", True)])
def test_moisture_long_before_or_after_the_firing(day, is_far):
    weighings = [dish | {"weighed_on": f"2026-03-{day}"} for dish in MOISTURE]
    output = calculate(weighings, runs=[{"rise_k": 2.5, "fired_on": "2026-03-10"}])
    assert ("moisture-far-from-firing" in found(output)) == is_far


@pytest.mark.parametrize(
    ("weighings", "code", "severity"),
    [
        ([MOISTURE[0] | {"dish": "a1"}, MOISTURE[0] | {"dish": "A1"}], "weighing-repeated", "error"),
        ([MOISTURE[0] | {"dish": "A1"}, MOISTURE[0] | {"dish": "A2"}], "weighing-repeated", "warning"),
        ([ASH, ASH | {"temperature_c": 550}], "ash-temperatures-differ", "error"),
        ([ASH | {"temperature_c": None}], "ash-temperature-missing", "note"),
        ([ASH | {"temperature_c": 81.5}], "oven-temperature", "warning"),
        ([ASH], "dish-missing", "warning"),
        ([ASH | {"heated_g": []}], "weighing-unfinished", "error"),
        (dishes("volatiles", 30), "volatiles-need-moisture", "warning"),
        (dishes("volatiles", 1) + MOISTURE, "weighed-impossible", "error"),
    ],
)
def test_other_findings(weighings, code, severity):
    assert found(calculate(weighings))[code] == severity


@pytest.mark.parametrize(
    ("weighing", "field"),
    [
        (MOISTURE[0] | {"loaded_g": 21.4}, "loaded_g"),
        (MOISTURE[0] | {"loaded_g": 21.4310}, "loaded_g"),
        (MOISTURE[0] | {"heated_g": [22.5078]}, "heated_g.0"),
        (MOISTURE[0] | {"heated_g": [22.3078, 22.4078]}, "heated_g.1"),
        (MOISTURE[0] | {"heated_g": [21.4310]}, "heated_g.0"),
        (MOISTURE[0] | {"heated_g": 22.4078}, "heated_g"),
        (MOISTURE[0] | {"heated_g": [22.4, "x"]}, "heated_g.1"),
        (MOISTURE[0] | {"empty_g": None}, "empty_g"),
        (MOISTURE[0] | {"loaded_g": None}, "loaded_g"),
        (MOISTURE[0] | {"packing_water_g": 1}, "packing_water_g"),
        (DISH_1, "quantity"),
        (ASH | {"heated_g": [19.3436]}, "heated_g.0"),
        (ASH | {"heated_g": [18.1]}, "heated_g.0"),
        (MOISTURE[0] | {"quantity": "volatiles"}, "heated_g.1"),
        (HOT_TRAY | {"reference_cold_g": 412.0, "reference_hot_g": 41.16}, "reference_hot_g"),
    ],
)
def test_impossible_masses_are_refused_at_their_field(weighing, field):
    with pytest.raises(InputError) as refusal:
        calculate([MOISTURE[1], weighing])
    assert refusal.value.field == f"sample.weighings.1.{field}"


def test_the_stated_uncertainty_covers_the_truth_and_clean_work_is_seldom_flagged():
    """Dishes scatter as the default limit implies, so about one in twenty duplicates must exceed it."""
    chance, covered, flagged = random.Random(11722), 0, []
    for _ in range(400):
        true_pct = chance.uniform(1, 4.5)
        output = calculate(
            dishes("moisture_analysis", *(round(chance.gauss(true_pct, 0.2 / 2.8), 2) for _ in "ab"))
        )
        result = output["determinations"]["moisture_analysis"]
        covered += abs(result["pct"] - true_pct) <= 2 * result["standard_uncertainty_pct"]
        flagged += found(output)
    assert covered >= 0.93 * 400
    assert set(flagged) == {"dishes-disagree"} and len(flagged) <= 0.07 * 400
