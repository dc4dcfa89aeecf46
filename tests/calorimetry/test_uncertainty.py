"""The budgets against GTC, given the measurement's model afresh."""

import math

import pytest
from GTC import component, reporting, type_a, type_b, ureal
from pytest import approx

from calorimetry import calculate_case, pool_repeatability, summarise_checks
from calorimetry.statistics import student_t
from tests.calorimetry.cases import ASTM, CANMET, ISO, analysed, raised, refused_field, replicates, series

CAPACITIES_J_K = [10_012, 9985, 10_003, 9991, 10_019]
RUNS = [
    {"mass_g": 1.02, "rise_k": 2.61, "fuse_j": 50, "nitric_j": 35, "aid_mass_g": 0.2, "aid_j_g": 26_460},
    {"mass_g": 0.98, "rise_k": 2.40, "fuse_j": 52, "nitric_j": 33, "aid_mass_g": 0.15, "aid_j_g": 26_460},
]
CONTENTS_PCT = {  # the key's stem, the value and the documented default uncertainty
    "sulfur": ("sulfur_analysis", 1.5, 0.03),
    "moisture_analysis": ("moisture_analysis", 4, 0.1),
    "moisture_total": ("moisture_total", 25, 0.25),
    "hydrogen": ("hydrogen_dry", 5, 0.1),
    "oxygen": ("oxygen_dry", 20, 0.5),
    "nitrogen": ("nitrogen_dry", 1, 0.05),
    "ash": ("ash_dry", 12, 0.1),
}


def gross(case):
    return calculate_case(case)["values"]["gross_v"]["analysis"]


def parts(value, *components):
    return [row["uncertainty_j_g"] for row in value["budget"] if row["component"] in components]


def gtc_model():
    x = {name: ureal(pct, u) for name, (_, pct, u) in CONTENTS_PCT.items()}
    x |= {
        "benzoic_acid": ureal(25_000, 5 / 2),
        "calibration": type_a.estimate(CAPACITIES_J_K),
        "repeatability": ureal(0, 120 / 2.8 / math.sqrt(2)),
        "ignition": ureal(0, 3),
        "acid": ureal(0, 4),
        "aid": ureal(26_460, 26.46),
    }
    capacity, q = x["calibration"] * x["benzoic_acid"] / 25_000, x["repeatability"]
    for run in RUNS:
        side = run["fuse_j"] + x["ignition"] + run["nitric_j"] + x["acid"] + run["aid_mass_g"] * x["aid"]
        q += ((capacity * run["rise_k"] - side) / run["mass_g"] - 94.1 * x["sulfur"]) / 2
    q_dry, h, o_n = q / (1 - x["moisture_analysis"] / 100), x["hydrogen"], x["oxygen"] + x["nitrogen"]
    values = {}
    for kind, dry, per_moisture in (
        ("gross_v", q_dry, 0),
        ("gross_p", q_dry + 6.15 * h - 0.8 * o_n, 0),
        ("net_v", q_dry - 206 * h, 23.05),
        ("net_p", q_dry - 212.2 * h - 0.8 * o_n, 24.43),
    ):
        for basis, m in (
            ("dry", 0),
            ("analysis", x["moisture_analysis"]),
            ("as_received", x["moisture_total"]),
        ):
            values[kind, basis] = dry * (1 - m / 100) - per_moisture * m
        values[kind, "dry_ash_free"] = dry / (1 - x["ash"] / 100)
    return x, values


def test_all_sixteen_budgets_agree_with_gtc():
    sample = {f"{key}_pct": pct for key, pct, _ in CONTENTS_PCT.values()}
    case = series(ISO, CAPACITIES_J_K, benzoic_acid_uncertainty_j_g=5) | {"runs": RUNS, "sample": sample}
    output, (inputs, values) = calculate_case(case), gtc_model()
    for (kind, basis), expected in values.items():
        value = output["values"][kind][basis]
        assert (value["j_g"], value["standard_uncertainty_j_g"]) == approx((expected.x, expected.u))
        assert {row["component"]: row["uncertainty_j_g"] for row in value["budget"]} == approx(
            {name: u for name, each in inputs.items() if (u := component(expected, each)) > 1e-6}
        )
        assert sum(row["share_pct"] for row in value["budget"]) == approx(100)
        coverage = max(2, reporting.k_factor(expected.df))
        assert value["expanded_uncertainty_j_g"] == approx(coverage * expected.u, rel=0.005)


def test_a_line_is_less_certain_towards_its_ends():
    rises_k = [1.8, 1.9, 2.3, 2.5, 2.7, 2.9, 3.3, 3.4]
    capacities = [9975, 9972, 9993, 10_005, 10_002, 10_018, 10_030, 10_037]
    case = series(ISO, capacities, rises_k=rises_k, fit="linear") | {"runs": [{"mass_g": 1, "rise_k": 3.3}]}
    intercept, slope = type_a.line_fit(rises_k, capacities).a_b
    ours = math.hypot(*parts(gross(case), "calibration", "calibration_slope"))
    assert ours == approx(((intercept + slope * 3.3) * 3.3).u)


@pytest.mark.parametrize(("ids", "expected_j_g"), [((1, 1), 12.5), ((1, 2), 12.5 / math.sqrt(2))])
def test_runs_that_share_a_calibration_share_its_error(ids, expected_j_g):
    case = replicates(ISO, 25_000, 25_000)
    for run, id in zip(case["runs"], ids, strict=True):
        run["calibration"] = {"id": id, "heat_capacity_j_k": 10_000, "sd_j_k": 10, "run_count": 4}
    assert math.hypot(*parts(gross(case), "calibration")) == approx(expected_j_g)
    assert parts(gross(case), "benzoic_acid") == approx([3 * 25_000 / 26_460])


def test_the_scatter_of_the_runs_is_not_counted_again():
    close, apart = (gross(replicates(ISO, 25_000 - d, 25_000 + d)) for d in (0, 55))
    assert close["standard_uncertainty_j_g"] == approx(apart["standard_uncertainty_j_g"])


@pytest.mark.parametrize(
    ("method", "pairs", "sd_j_g"),
    [(ISO, 9, 120 / 2.8), (ISO, 10, 20), (CANMET, 0, 75 / 2.8), (ASTM, 0, 111.3 * 2.326)],
)
def test_repeatability_is_the_laboratorys_own_from_ten_pairs_on(method, pairs, sd_j_g):
    own = {"repeatability_sd_j_g": 20, "repeatability_pairs": pairs}
    value = gross(replicates(method, 25_000, 25_000) | {"uncertainty": own})
    assert parts(value, "repeatability") == approx([sd_j_g / math.sqrt(2)], rel=1e-4)


def test_pooling_duplicates():
    assert pool_repeatability([(20_000, 20_030), (25_040, 25_000)]) == (25, 2)
    assert pool_repeatability([]) == (None, 0)


def test_a_shifted_decimal_point_stays_out_of_the_pool_but_a_wide_scatter_does_not():
    usual = [(20_000, 20_030), (25_040, 25_000)] * 5
    assert pool_repeatability([*usual, (2500, 25_000)]) == (25, 10)
    assert pool_repeatability([*usual, (24_000, 25_000)])[1] == 11
    assert pool_repeatability([(15_000, 16_500), (17_000, 15_200), (14_000, 18_000)])[1] == 3


def test_the_laboratory_sets_its_input_uncertainties():
    case = replicates(ISO, 25_000, 25_000) | {"uncertainty": {"ignition_j": 9, "nitric_j": 0}}
    assert parts(gross(case), "ignition", "acid") == approx([9])


def test_a_default_hydrogen_is_less_certain_than_a_measured_one():
    value = analysed(default_composition="grass", ash_dry_pct=0)["values"]["net_v"]["dry"]
    assert parts(value, "gross", "hydrogen") == approx([300 / 2.8, 206 * 0.25])
    assert value["expanded_uncertainty"]["j_g"] == 240  # 237.8, rounded up


@pytest.mark.parametrize("degrees_of_freedom", [*range(1, 31), 40, 60, 500])
def test_students_t(degrees_of_freedom):
    assert student_t(degrees_of_freedom) == approx(reporting.k_factor(degrees_of_freedom), abs=0.002)


def row_of(value, component):
    return next((row for row in value["budget"] if row["component"] == component), None)


@pytest.mark.parametrize(("method", "factor"), [(ISO, 1.25), (ASTM, 1)])
def test_runs_that_disagree_give_their_own_scatter(method, factor):
    runs = (24_000, 25_000, 26_000, 27_000)
    value = gross(replicates(method, *runs))
    row = row_of(value, "repeatability")
    assert row["uncertainty_j_g"] == approx(factor * type_a.estimate(runs).u)
    assert (row["source"], value["coverage_factor"]) == ("The scatter of this sample's runs", 3.18)


@pytest.mark.parametrize(
    ("deviations_j_g", "drift_j_g"),
    [
        ([100, -100, 100, 100, 100], 25_000 * math.sqrt(100**2 - 25**2) / 25_000),
        ([100] * 4, None),
        ([20] * 9, None),
    ],
)
def test_checks_add_what_the_calibrations_scatter_does_not_explain(deviations_j_g, drift_j_g):
    calibration = {"heat_capacity_j_k": 10_000, "sd_j_k": 10, "run_count": 5, "benzoic_acid_j_g": 25_000}
    case = replicates(ISO, 24_990, 25_010) | {"calibration": calibration}
    row = row_of(gross(case | {"calorimeter": summarise_checks(deviations_j_g)}), "drift")
    assert (row and row["uncertainty_j_g"]) == approx(drift_j_g)


def test_drift_does_not_average_out_between_runs_with_other_checks_behind_them():
    case = replicates(ISO, 26_450, 26_470)
    for run, rms_j_g in zip(case["runs"], (100, 102), strict=True):
        run["calorimeter"] = {"check_count": 6, "check_rms_j_g": rms_j_g}
    assert parts(gross(case), "drift") == approx([101], abs=0.01)


def test_the_budget_says_where_each_term_came_from():
    case = replicates(ISO, 25_000, 25_010) | {"uncertainty": {"nitric_j": 2}}
    assert {row["component"]: row["source"] for row in gross(case)["budget"]} == {
        "repeatability": "The method's repeatability limit",
        "calibration": "Joulebook's default",
        "benzoic_acid": "Joulebook's default",
        "ignition": "Joulebook's default",
        "acid": "The laboratory's setting",
    }


@pytest.mark.parametrize("budgets", [True, False])
@pytest.mark.parametrize(
    ("setting", "is_found"),
    [
        ({"moisture_analysis_pct": 0}, True),
        ({"calibration_pct": 1e-6}, True),
        ({"aid_pct": 0}, False),
        ({}, False),
    ],
)
def test_an_uncertainty_of_zero_that_the_result_rests_on_warns(setting, is_found, budgets):
    case = replicates(ISO, 20_000, 25_000, 25_010) | {"sample": {"moisture_analysis_pct": 2}}
    case["runs"][0]["discarded"] = "soot"
    output = calculate_case(case | {"uncertainty": setting}, budgets=budgets)
    assert raised(output).get("uncertainty-zero") == ("warning" if is_found else None)


def test_an_analysis_below_its_detection_limit():
    output = calculate_case(replicates(ISO, 25_000, 25_010) | {"sample": {"sulfur_analysis_pct": "<0.10"}})
    assert output["composition"]["sulfur"]["below"] == {"entered": "<0.10", "basis": "analysis"}
    assert output["runs"][0]["sulfur_j"] == approx(94.1 * 0.05)
    row = row_of(output["values"]["gross_v"]["analysis"], "sulfur")
    assert row["input_uncertainty"] == approx(type_b.uniform(0.05))
    assert "Half of the detection limit" in [step["title"] for step in output["steps"]]


@pytest.mark.parametrize("text", ["<0", "<", "<-1", "<101", ">5", "<1e3", "0.01"])
def test_a_detection_limit_must_be_a_per_cent_above_zero(text):
    assert refused_field({"method": ISO, "sample": {"ash_dry_pct": text}}) == "sample.ash_dry_pct"


def test_a_calibration_without_scatter_or_certificate_uncertainty_gets_the_defaults():
    zeros = {"heat_capacity_j_k": 10_000, "sd_j_k": 0, "run_count": 5, "benzoic_acid_uncertainty_j_g": 0}
    value = gross(replicates(ISO, 26_450, 26_470) | {"calibration": zeros})
    assert parts(value, "calibration", "benzoic_acid") == approx([0.0009 * 26_460, 3])
