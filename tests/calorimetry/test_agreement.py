import pytest
from pytest import approx

from calorimetry import calculate_case, compare_laboratories
from tests.calorimetry.cases import ASTM, CANMET, EN, GOST, IS, ISO, analysed, fuel, raised, replicates


@pytest.mark.parametrize("method", [ISO, IS, EN, GOST])
def test_exactly_120_j_g_passes_whatever_the_binary_noise(method):
    for gross_j_g in range(17_003, 33_000, 997):
        assert "repeatability" not in raised(replicates(method, gross_j_g, gross_j_g + 120))
    assert raised(replicates(method, 25_000, 25_120.01))["repeatability"] == "error"


@pytest.mark.parametrize(
    ("count", "factor", "severity"),
    [(3, 3.3, "error"), (4, 3.6, "warning"), (5, 3.9, "warning"), (6, 4, "warning")],
)
def test_critical_range_of_more_runs(count, factor, severity):
    limit_j_g, others = 120 * factor / 2.8, [25_000] * (count - 1)
    agreeing = calculate_case(replicates(ISO, *others, 25_000 + limit_j_g))
    assert "repeatability" not in raised(agreeing)
    assert agreeing["values"]["gross_v"]["analysis"]["j_g"] == approx(25_000 + limit_j_g / count)
    assert raised(replicates(ISO, *others, 25_000.1 + limit_j_g))["repeatability"] == severity


@pytest.mark.parametrize(
    ("runs", "median"),
    [((25_400, 25_000, 25_030, 25_050), 25_040), ((25_400, 25_000, 25_030, 25_050, 25_010), 25_030)],
)
def test_four_or_more_that_disagree_give_their_median(runs, median):
    output = calculate_case(replicates(ISO, *runs))
    assert output["values"]["gross_v"]["analysis"]["j_g"] == approx(median)
    assert (output["agreement"]["statistic"], output["agreement"]["runs_needed"]) == ("median", 0)


@pytest.mark.parametrize(
    ("lower_j_g", "severity"), [(29_910, None), (29_909, "warning"), (29_881, "warning"), (29_880, "error")]
)
def test_canmet_takes_the_difference_on_the_larger_value(lower_j_g, severity):
    assert raised(replicates(CANMET, lower_j_g, 30_000)).get("repeatability") == severity


@pytest.mark.parametrize(("btu_lb", "severity"), [(311, None), (312, "warning"), (2000, "warning")])
def test_astm_only_warns(btu_lb, severity):
    assert raised(replicates(ASTM, 15_000, 15_000 + 2.326 * btu_lb)).get("repeatability") == severity


def test_a_discarded_run_is_shown_but_left_out():
    case = replicates(ISO, 25_000, 21_000, 25_040)
    case["runs"][1]["discarded"] = "Soot"
    output = calculate_case(case)
    assert output["runs"][1]["gross_j_g"] == approx(21_000)
    assert output["agreement"]["gross_j_g"] == approx(25_020)


def test_each_run_may_have_its_own_calibration():
    case = replicates(ISO, 25_000, 25_000)
    case["runs"][1]["calibration"] = {"heat_capacity_j_k": 10_020}
    assert [run["gross_j_g"] for run in calculate_case(case)["runs"]] == approx([25_000, 25_050])


@pytest.mark.parametrize("run", [{"mass_g": 0.1}, {"fuse_j": 26_000}])
def test_a_value_that_no_fuel_has_does_not_count(run):
    output = calculate_case(fuel(**run))
    assert (raised(output)["gross-implausible"], output["values"]) == ("error", {})


@pytest.mark.parametrize(
    ("method", "theirs_j_g", "agree"),
    [(m, q, agree) for m in (ISO, EN, GOST) for q, agree in ((20_300, True), (19_699, False))]
    + [(ASTM, 21_890, True), (ASTM, 21_893, False), (CANMET, 25_000, None)],
)
def test_two_laboratories(method, theirs_j_g, agree):
    output = analysed(method, other_laboratory_dry_j_g=theirs_j_g)
    assert output["comparison"]["agree"] is compare_laboratories(method, 20_000, theirs_j_g)["agree"] is agree
    assert output["comparison"]["difference_j_g"] == 20_000 - theirs_j_g
    assert ("reproducibility" in raised(output)) is (agree is False)
