from dataclasses import replace

import pytest

from calorimetry import METHODS, calculate_case, figure_at, units, validate, worked_examples
from calorimetry.firing import firing
from calorimetry.rise import exchange
from tests.calorimetry.cases import raised

EXAMPLES = worked_examples()


def test_all_examples_are_shipped():
    assert len(EXAMPLES) == 15
    assert {name.split("-")[0] for name in EXAMPLES} == {"iso", "en", "gost", "astm", "canmet"}


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_worked_example_gives_its_printed_figures(name):
    output = calculate_case(EXAMPLES[name]["input"])
    for path, (printed, tolerance) in EXAMPLES[name]["expect"].items():
        assert figure_at(output, path) == pytest.approx(printed, abs=tolerance), path
    assert EXAMPLES[name].get("findings", {}).items() <= raised(output).items()


@pytest.mark.parametrize(
    ("path", "printed", "tolerance"),
    [
        ("fore.slope_k_min", 0.00616, 5e-6),
        ("after.slope_k_min", 0.00063, 5e-6),
        ("fore.mean_c", 22.3998, 5e-5),
        ("after.mean_c", 24.8885, 5e-5),
        ("initial_c", 22.4152, 5e-5),
        ("final_c", 24.8860, 5e-5),
        ("cooling_constant_per_min", 0.00222, 5e-6),
        ("mean_main_c", 24.5795, 5e-5),
        ("heat_exchange_k", 0.0132, 5e-5),
    ],
)
def test_the_figures_printed_on_the_way_in_iso_e_1_1(path, printed, tolerance):
    trace = calculate_case(EXAMPLES["iso-regnault-pfaundler"]["input"])["calibration"]["runs"][0]["trace"]
    assert figure_at(trace, path) == pytest.approx(printed, abs=tolerance)


def test_validation_passes_with_a_row_for_every_figure_and_finding():
    rows = validate()
    assert len(rows) == sum(len(each["expect"]) + len(each.get("findings", ())) for each in EXAMPLES.values())
    assert [row for row in rows if not row.passed] == []


@pytest.mark.parametrize(
    ("module", "constant", "wrong", "example"),
    [
        (firing, "WATER_J_G_K", 4.0, "iso-total-mass"),
        (exchange, "DICKINSON_SHARE", 0.5, "iso-dickinson"),
    ],
)
def test_validation_fails_when_a_constant_is_wrong(monkeypatch, module, constant, wrong, example):
    monkeypatch.setattr(module, constant, wrong)
    assert example in {row.case for row in validate() if not row.passed}


@pytest.mark.parametrize(
    ("key", "constant", "wrong", "example"),
    [
        ("iso-1928", "hydrogen_p_j_g", 212.21, "iso-net"),
        ("iso-1928", "hydrogen_v_j_g", 205.9, "iso-net"),
        ("iso-1928", "moisture_p_j_g", 24.42, "iso-net"),
        ("iso-1928", "moisture_v_j_g", 23.0, "iso-net"),
        ("iso-1928", "sulfur_j_g", 57, "iso-coal"),
        ("en-14918", "nitric_j_ml", 6.6, "en-biofuel"),
    ],
)
def test_validation_fails_when_a_standards_constant_is_wrong(monkeypatch, key, constant, wrong, example):
    monkeypatch.setitem(METHODS, key, replace(METHODS[key], constants={constant: wrong}))
    assert example in {row.case for row in validate() if not row.passed}


def test_validation_fails_with_the_thermochemical_calorie(monkeypatch):
    monkeypatch.setitem(units.UNITS, "cal_g", units.Unit("cal/g", 4.184, 0))
    assert "canmet-unknown" in {row.case for row in validate() if not row.passed}
