import pytest
from pytest import approx

from calorimetry import calculate_case, reported
from tests.calorimetry.cases import ASTM, CANMET, EN, ISO, analysed, fuel, raised

SAMPLE = {
    "moisture_analysis_pct": 10,
    "moisture_total_pct": 40,
    "hydrogen_dry_pct": 6,
    "oxygen_dry_pct": 39,
    "nitrogen_dry_pct": 1,
    "ash_dry_pct": 20,
}
COAL = {"gross_dry_j_g": 30_000, "moisture_total_pct": 10, "volatiles_dry_pct": 30, "ash_dry_pct": 10}


def dry_pct(output, *names):
    return tuple(output["composition"][name]["pct"] for name in names)


@pytest.mark.parametrize(
    ("method", "kind", "analysis", "dry", "as_received", "dry_ash_free"),
    [
        (ISO, "gross_v", 18_000, 20_000, 12_000, 25_000),
        (ISO, "gross_p", 18_004.41, 20_004.9, 12_002.94, 25_006.125),
        (ISO, "net_v", 16_657.1, 18_764, 10_336.4, 23_455),
        (ISO, "net_p", 16_581.02, 18_694.8, 10_239.68, 23_368.5),
        (EN, "net_p", 16_581.02, 18_694.8, 10_239.68, 23_368.5),
        (CANMET, "net_p", 16_581.02, 18_694.8, 10_239.68, 23_368.5),
        (ASTM, "net_p", 18_000 - 215.64 * 6.519, 18_706.16, 12_000 - 215.64 * 8.076, 23_382.7),
    ],
)
def test_every_value_on_every_basis(method, kind, analysis, dry, as_received, dry_ash_free):
    values = {basis: value["j_g"] for basis, value in analysed(method, **SAMPLE)["values"][kind].items()}
    expected = {"analysis": analysis, "dry": dry, "as_received": as_received, "dry_ash_free": dry_ash_free}
    assert values == approx(expected, abs=1e-6)


def test_canmet_says_whose_net_formula_it_uses():
    assert "net-formula-borrowed" in raised(analysed(CANMET, **SAMPLE))


def test_a_very_wet_fuel_has_a_negative_net_value():
    output = analysed(**SAMPLE | {"moisture_total_pct": 95})
    assert output["values"]["net_p"]["as_received"]["reported"]["j_g"] == -1390  # 934.74 − 2320.85
    assert "net-negative" in raised(output)


@pytest.mark.parametrize(
    ("absent", "left_out", "code"),
    [
        ("moisture_analysis_pct", {"analysis"}, "moisture-missing"),
        ("moisture_total_pct", {"as_received"}, "total-moisture-missing"),
        ("ash_dry_pct", {"dry_ash_free"}, "ash-missing"),
        ("hydrogen_dry_pct", {"gross_p", "net_v", "net_p"}, "hydrogen-missing"),
        ("oxygen_dry_pct", {"gross_p", "net_p"}, "oxygen-nitrogen-missing"),
        ("nitrogen_dry_pct", {"gross_p", "net_p"}, "oxygen-nitrogen-missing"),
    ],
)
def test_a_missing_input_leaves_its_values_out(absent, left_out, code):
    def present(output):
        return {(kind, basis) for kind, bases in output["values"].items() for basis in bases}

    whole, lacking = analysed(**SAMPLE), analysed(**SAMPLE | {absent: None})
    assert present(lacking) == {value for value in present(whole) if left_out.isdisjoint(value)}
    assert set(raised(lacking)) - set(raised(whole)) == {code}


def test_runs_without_their_moisture_give_one_value():
    values = calculate_case(fuel(sample=SAMPLE | {"moisture_analysis_pct": None}))["values"]
    assert {kind: list(bases) for kind, bases in values.items()} == {"gross_v": ["analysis"]}


def test_an_empty_case_says_what_to_do():
    assert raised({"method": ISO}) == {"runs-missing": "note"}


@pytest.mark.parametrize(
    ("given", "name", "expected_pct"),
    [
        ({"hydrogen_analysis_pct": 5.4, "hydrogen_includes_moisture": False}, "hydrogen", 6),
        ({"hydrogen_analysis_pct": 6.519, "hydrogen_includes_moisture": True}, "hydrogen", 6),
        ({"hydrogen_as_received_pct": 8.076, "hydrogen_includes_moisture": True}, "hydrogen", 6),
        ({"oxygen_analysis_pct": 44.881, "oxygen_includes_moisture": True}, "oxygen", 40),
        ({"hydrogen_dry_ash_free_pct": 7.5, "ash_as_received_pct": 12}, "hydrogen", 6),
    ],
)
def test_analyses_on_any_basis(given, name, expected_pct):
    output = analysed(moisture_analysis_pct=10, moisture_total_pct=40, **given)
    assert dry_pct(output, name) == approx((expected_pct,))
    assert "moisture-share-unstated" not in raised(output)


def test_doubts_about_a_basis_are_mentioned():
    assert "moisture-share-unstated" in raised(analysed(hydrogen_analysis_pct=6, moisture_analysis_pct=10))
    unconverted = analysed(hydrogen_as_received_pct=6)
    assert "basis-unconverted" in raised(unconverted)
    assert "net_v" not in unconverted["values"]


@pytest.mark.parametrize(
    ("more", "name", "expected_pct", "sum_pct"),
    [
        ({"nitrogen_dry_pct": 1, "chlorine_dry_pct": 0.5}, "oxygen", 38, 39),
        ({}, "oxygen_nitrogen", 39.5, 39.5),
    ],
)
def test_oxygen_by_difference(more, name, expected_pct, sum_pct):
    rest = {"carbon_dry_pct": 50, "hydrogen_dry_pct": 6, "sulfur_dry_pct": 0.5, "ash_dry_pct": 4}
    output = analysed(oxygen_by_difference=True, **rest, **more)
    assert dry_pct(output, name) == approx((expected_pct,))
    assert output["composition"][name]["source"] == "calculated"
    assert output["values"]["net_p"]["dry"]["j_g"] == approx(20_000 - 1273.2 - 0.8 * sum_pct)


def test_oxygen_by_difference_needs_the_rest():
    output = analysed(oxygen_by_difference=True, hydrogen_dry_pct=6)
    assert "oxygen-difference-incomplete" in raised(output)
    assert "net_p" not in output["values"]


def test_seylers_estimate():
    output = analysed(seyler=True, **COAL)
    assert dry_pct(output, "hydrogen") == approx((4.485,))  # (1.89 + 4.455 − 2.3085) / 0.9
    assert output["composition"]["hydrogen"]["source"] == "estimated"
    assert dry_pct(analysed(seyler=True, hydrogen_dry_pct=5, **COAL), "hydrogen") == (5,)


@pytest.mark.parametrize(("volatiles_pct", "code"), [(12, "seyler-invalid"), (None, "seyler-incomplete")])
def test_where_seylers_estimate_does_not_hold(volatiles_pct, code):
    output = analysed(seyler=True, **COAL | {"volatiles_dry_pct": volatiles_pct})  # 12 % gives 2.90 %
    assert code in raised(output)
    assert "net_v" not in output["values"]


@pytest.mark.parametrize(
    ("fuel_key", "contents"),
    {
        "wood-stem": (6.2, 43, 0.1, 0.02),
        "wood-whole-tree": (6.2, 42, 0.2, 0.02),
        "wood-logging-residue": (6.1, 41, 0.5, 0.04),
        "wood-bark": (6.1, 40, 0.4, 0.1),
        "wood-coppice": (6.3, 44, 0.5, 0.05),
        "straw-cereal": (6.3, 43, 0.5, 0.1),
        "straw-rice": (6.2, 44, 1.0, 0.1),
        "straw-rape": (6.3, 43, 0.8, 0.3),
        "grass": (6.3, 43, 1.0, 0.2),
        "grain-cereal": (6.6, 45, 2.0, 0.1),
        "grain-rape": (7.5, 25, 4.0, 0.1),
        "olive-pit": (6.2, 43, 0.4, 0.05),
    }.items(),
)
def test_default_compositions(fuel_key, contents):
    output = analysed(EN, default_composition=fuel_key, ash_dry_pct=5)
    assert dry_pct(output, "hydrogen", "oxygen", "nitrogen", "sulfur") == approx([0.95 * c for c in contents])
    assert "composition-default" in raised(output)


def test_a_measured_value_overrides_its_default_and_keeps_its_source():
    sources = {"hydrogen": {"kind": "measured", "detail": "ISO 16948"}}
    contents = analysed(EN, default_composition="grass", ash_dry_pct=5, hydrogen_dry_pct=5.5, sources=sources)
    hydrogen, oxygen = (contents["composition"][name] for name in ("hydrogen", "oxygen"))
    assert (hydrogen["pct"], hydrogen["source"], hydrogen["detail"]) == (5.5, "measured", "ISO 16948")
    assert oxygen["source"] == "default"


def test_defaults_need_the_ash():
    output = analysed(EN, default_composition="grass")
    assert list(output["values"]) == ["gross_v"]
    assert "basis-unconverted" in raised(output)


@pytest.mark.parametrize(
    ("j_g", "unit", "expected"),
    [
        (25_005, "j_g", 25_000),
        (25_015, "j_g", 25_020),
        (25_005.001, "j_g", 25_010),
        (25_005, "mj_kg", 25.00),
        (25_015, "mj_kg", 25.02),
        (6000.5 * 4.1868, "cal_g", 6000),
        (6001.5 * 4.1868, "cal_g", 6002),
        (25_652.989, "cal_g", 6127),
        (11_025 * 2.326, "btu_lb", 11_020),
        (11_035 * 2.326, "btu_lb", 11_040),
        (18_018, "kwh_kg", 5.00),
        (18_054, "kwh_kg", 5.02),
    ],
)
def test_a_value_is_rounded_once_and_a_tie_goes_to_the_even_digit(j_g, unit, expected):
    assert reported(j_g, unit) == expected
