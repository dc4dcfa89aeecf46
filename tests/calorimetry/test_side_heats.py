import pytest
from pytest import approx

from calorimetry import calculate_case
from tests.calorimetry.cases import ASTM, CANMET, EN, ISO, fuel, fuel_run, raised, series

BY_LENGTH = {"wire_start_cm": 10, "wire_left_cm": 2}
BY_MASS = {"wire_start_g": 0.016, "wire_left_g": 0.006}
CANMET_TABLE = """
      8  10  12  14  17  19  21  23  26  28     31  33  35  37  39  42  44  46  48  51
     53  55  57  59  62  64  66  68  72  73     76  78  80  82  84  87  89  91  93  96
     98 100 102 104 107 109 111 113 116 118    121 123 125 127 129 132 134 136 138 141
    143 145 147 149 152 154 156 158 161 163    166 168 170 172 174 177 179 181 183 186
    188 190 192 194 197 199 201 203 206 208    211 213 215 217 219 222 224 226 228 231
    233 235 237 239 242 244 246 248 251 253
"""


@pytest.mark.parametrize(
    ("method", "run", "heat_j"),
    [
        (ISO, {"cotton_g": 0.004}, 70),
        (ISO, {"fuse_j": 56, "ignition_j": 4}, 60),
        (ISO, {"fuse_cal": 10}, 41.868),
        (ISO, {"wire_material": "nickel-chromium", **BY_MASS}, 60),
        (ASTM, {"wire_material": "chromel-c", **BY_LENGTH}, 76.8),
        (ASTM, {"wire_material": "nickel-chromium", **BY_LENGTH}, 76.8),
        (ASTM, {"wire_material": "chromel-c", **BY_MASS}, 59.8),
        (CANMET, {"wire_material": "nickel-chromium", **BY_LENGTH}, 18.4 * 4.1868),
        (ASTM, {"wire_material": "iron", **BY_LENGTH}, 90.4),
        (ASTM, {"wire_material": "iron", **BY_MASS}, 73.3),
        (ISO, {"wire_material": "platinum", **BY_LENGTH}, 0),
        (ISO, {"wire_material": "palladium", **BY_MASS, "ignition_j": 12}, 12),
        (EN, {"wire_material": "other", "wire_j_cm": 2.69, **BY_LENGTH}, 21.52),
        (ISO, {"aid_mass_g": 0.2, "aid_j_g": 46_000}, 9200),
        (ISO, {"aids": [{"mass_g": 0.1, "gross_j_g": 46_000}, {"mass_g": 0.2, "gross_j_g": 19_000}]}, 8400),
    ],
)
def test_heat_of_fuse_wire_and_aids(method, run, heat_j):
    assert fuel_run(method, **run)["gross_j_g"] == approx(25_000 - heat_j, abs=1e-6)


@pytest.mark.parametrize(
    ("method", "run", "nitric_j", "sulfur_j"),
    [  # 0.8 g with 2 % of sulfur
        (ISO, {"nitric_j": 39}, 39, 150.56),
        (ISO, {"nitric_j_g": 40}, 32, 150.56),
        (EN, {"nitrate_mg": 30, "sulfate_mg": 50}, 29.1, 157),
        (ISO, {"baoh2_ml": 15, "hcl_ml": 14}, 36, 135.9),
        (EN, {"naoh_ml": 12}, 72, 91.2),
        (EN, {"naoh_ml": 12, "titrant_normality": 0.05}, 36, 91.2),
        (ASTM, {"carbonate_ml": 4}, 80, 88.32),
        (ASTM, {"carbonate_ml": 17, "titrant_normality": 0.0709}, 70.9, 88.32),
        (CANMET, {}, None, 53 * 4.1868 * 0.8),
    ],
)
def test_acid_routes(method, run, nitric_j, sulfur_j):
    result = fuel_run(method, mass_g=0.8, sample={"sulfur_analysis_pct": 2}, **run)
    assert (result["nitric_j"], result["sulfur_j"]) == (approx(nitric_j), approx(sulfur_j))
    assert result["gross_j_g"] == approx((25_000 - (nitric_j or 0) - sulfur_j) / 0.8)

    calibration = calculate_case(series(method, [8000], run=run))["calibration"]
    assert calibration["heat_capacity_j_k"] == approx(8000 + (nitric_j or 0) / 2.5)


def test_astm_x4_gives_the_same_factors_in_btu():
    run = fuel_run(ASTM, carbonate_ml=1, titrant_normality=0.394, sample={"sulfur_analysis_pct": 1})
    assert run["nitric_j"] / 2.326 == approx(10.0, abs=0.05)
    assert run["sulfur_j"] / 2.326 == approx(23.7, abs=0.05)


def canmet_cal_g(sulfur_pct):
    return fuel_run(CANMET, sample={"sulfur_analysis_pct": sulfur_pct})["sulfur_j"] / 4.1868


def test_every_entry_of_the_canmet_table():
    assert [canmet_cal_g(tenths / 10) for tenths in range(110)] == approx([*map(int, CANMET_TABLE.split())])


@pytest.mark.parametrize(
    ("sulfur_pct", "cal_g"),
    [(1.03, 31), (1.04, 32), (1.06, 32), (1.07, 33), (1.034, 31), (1.036, 32), (1.396, 39), (10.99, 255)],
)
def test_canmet_hundredths(sulfur_pct, cal_g):
    assert canmet_cal_g(sulfur_pct) == approx(cal_g)


def test_sulfur_on_the_dry_basis_is_brought_to_the_analysis_sample():
    run = fuel_run(nitric_j=0, sample={"sulfur_dry_pct": 2, "moisture_analysis_pct": 10})
    assert run["sulfur_j"] == approx(94.1 * 1.8)


@pytest.mark.parametrize(
    ("case", "code"),
    [
        (fuel(CANMET, sample={"sulfur_analysis_pct": 11}), "sulfur-beyond-table"),
        (fuel(baoh2_ml=15), "acid-incomplete"),
        (fuel(hcl_ml=14), "acid-incomplete"),
        (fuel(**BY_LENGTH), "wire-incomplete"),
        (fuel(wire_material="iron", wire_left_cm=2), "wire-incomplete"),
        (fuel(aid_mass_g=0.2), "aid-incomplete"),
        (fuel(mass_g=None), "run-incomplete"),
        (fuel(initial_c=22), "run-incomplete"),
        (fuel(calorimeter={"mass_basis": "total"}), "crucible-missing"),
        (fuel() | {"calibration": None}, "calibration-missing"),
    ],
)
def test_what_cannot_be_worked_out_is_not_taken_as_zero(case, code):
    output = calculate_case(case)
    assert raised(output)[code] == "error"
    assert (output["runs"][0]["gross_j_g"], output["values"]) == (None, {})


@pytest.mark.parametrize(
    ("code", "lacking", "complete"),
    [
        ("ignition-missing", fuel(), fuel(ignition_j=0)),
        ("acid-missing", fuel(), fuel(nitric_j=0)),
        ("sulfur-missing", fuel(), fuel(sample={"sulfur_analysis_pct": 0})),
        ("sulfur-missing", fuel(nitrate_mg=30), fuel(nitrate_mg=30, sulfate_mg=5)),
        ("wire-left-missing", fuel(wire_j_cm=9, wire_start_cm=10), fuel(wire_j_cm=9, **BY_LENGTH)),
        ("acid-negative", fuel(baoh2_ml=2, hcl_ml=14), fuel(baoh2_ml=6, hcl_ml=14)),
        ("aid-excess", fuel(aid_mass_g=0.501, aid_j_g=25_000), fuel(aid_mass_g=0.5, aid_j_g=25_000)),
    ],
)
def test_a_doubtful_correction_draws_a_warning(code, lacking, complete):
    assert raised(lacking)[code] == "warning"
    assert code not in raised(complete)


@pytest.mark.parametrize(
    ("method", "severity"),
    [
        ("iso-1928", "warning"),
        ({"based_on": "iso-1928", "designation": "ISO 1928:2020, bench 2"}, "warning"),
        ({"based_on": "iso-1928", "designation": "SOP 12"}, "note"),
        ("astm-e711", None),
    ],
)
def test_an_acid_route_that_the_named_standard_lacks_is_a_departure(method, severity):
    assert raised(fuel(method, carbonate_ml=4)).get("acid-route-foreign") == severity


def test_a_note_on_an_overloaded_bomb():
    assert raised(fuel(calorimeter={"bomb_volume_ml": 249}))["bomb-load"] == "note"
    assert "bomb-load" not in raised(fuel(calorimeter={"bomb_volume_ml": 250}))
