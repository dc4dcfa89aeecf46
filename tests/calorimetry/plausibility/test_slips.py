"""Slips of typing, unit and basis are named with their field, and clean fuels draw nothing."""

import random

import pytest

from calorimetry import worked_examples
from calorimetry.plausibility import is_plausible_gross
from tests.calorimetry.cases import EN, ISO, fuel, series
from tests.calorimetry.plausibility.planting import calculated, clean_case, doubts, measure

COAL = {
    "moisture_analysis_pct": 1.79,
    "moisture_total_pct": 9.6,
    "sulfur_analysis_pct": 0.34,
    "hydrogen_dry_pct": 4.19,
    "oxygen_dry_pct": 6.81,
    "nitrogen_dry_pct": 1.45,
    "ash_dry_pct": 12,
}
WITHOUT_ELEMENTS = dict.fromkeys(("hydrogen_dry_pct", "oxygen_dry_pct", "nitrogen_dry_pct"))
WOOD = {"moisture_analysis_pct": 6, "ash_dry_pct": 0.5, "default_composition": "wood-stem"}


def coal(sample=None, **run):
    return fuel(sample=COAL | (sample or {}), **{"fuse_j": 56, "nitric_j": 39} | run)


def given(method=ISO, **sample):
    return {"method": method, "sample": sample}


def found(case):
    return [
        (each["code"], each["where"], each["params"]["field"], each["params"]["slip"])
        for each in doubts(calculated(case))
    ]


@pytest.mark.parametrize(
    ("case", "code", "where", "field", "slip"),
    [
        (coal(mass_g=10.021), "implausible-entry", "runs.0", "mass_g", "decimal-point"),
        (coal(mass_g=0.25, rise_k=6.25), "impossible-gross", "runs.0", "mass_g", "decimal-point"),
        (coal(rise_k=0.25), "implausible-gross", "runs.0", "rise_k", "decimal-point"),
        (coal(rise_k=4.3), "implausible-gross", "runs.0", "rise_k", "unit"),
        (
            coal(calibration={"heat_capacity_j_k": 2388}),
            "implausible-gross",
            "calibration",
            "heat_capacity_j_k",
            "unit",
        ),
        (coal(fuse_j=None, cotton_g=3.2), "impossible-gross", "runs.0", "cotton_g", "unit"),
        (
            coal(rise_k=None, instrument_gross_j_g=5970),
            "implausible-gross",
            "runs.0",
            "instrument_gross_j_g",
            "unit",
        ),
        (coal(fuse_j=560), "implausible-entry", "runs.0", "fuse_j", "decimal-point"),
        (coal(fuse_j=None, fuse_cal=134), "implausible-entry", "runs.0", "fuse_cal", "decimal-point"),
        (coal(mass_g=0.8, aid_mass_g=0.2, aid_j_g=6318), "implausible-entry", "runs.0", "aid_j_g", "unit"),
        (
            coal({"moisture_total_pct": 0.096}),
            "implausible-moistures",
            "sample",
            "moisture_total_pct",
            "fraction",
        ),
        (
            coal({"moisture_analysis_pct": 0.0179}),
            "implausible-entry",
            "sample",
            "moisture_analysis_pct",
            "fraction",
        ),
        (
            coal({"moisture_analysis_pct": 9.6, "moisture_total_pct": 1.79}),
            *("implausible-moistures", "sample", "moisture_total_pct", "swapped"),
        ),
        (
            coal({"hydrogen_dry_pct": 45}),
            "impossible-hydrogen",
            "sample",
            "hydrogen_dry_pct",
            "decimal-point",
        ),
        (
            coal({"hydrogen_dry_pct": 0.419}),
            "implausible-entry",
            "sample",
            "hydrogen_dry_pct",
            "decimal-point",
        ),
        (coal({"ash_dry_pct": 0.12}), "implausible-entry", "sample", "ash_dry_pct", "fraction"),
        (coal({"ash_dry_pct": 85}), "impossible-gross", "sample", "ash_dry_pct", "decimal-point"),
        (
            coal(WITHOUT_ELEMENTS | {"default_composition": "wood-stem"}),
            *("implausible-default-composition", "sample", "default_composition", "default-composition"),
        ),
        (given(gross_dry_mj_kg=60), "impossible-gross", "sample", "gross_dry_mj_kg", "unit"),
        (given(gross_dry_j_g=27.2), "implausible-gross", "sample", "gross_dry_j_g", "unit"),
        (
            series(ISO, [10_000], run={"fuse_j": 600}),
            *("implausible-entry", "calibration.runs.0", "fuse_j", "decimal-point"),
        ),
    ],
)
def test_a_slip_draws_one_finding_that_names_it_and_its_field(case, code, where, field, slip):
    assert found(case) == [(code, where, field, slip)]


def test_an_impossible_value_is_an_error_and_is_still_calculated():
    output = calculated(given(gross_dry_j_g=50_001, fuel_class="other"))
    assert [finding["severity"] for finding in doubts(output)] == ["error"]
    assert output["values"]["gross_v"]["dry"]["j_g"] == 50_001
    assert found(given(gross_dry_j_g=50_000, fuel_class="other")) == []


def test_the_class_follows_the_method_unless_it_is_stated():
    assert (
        found(given(gross_dry_j_g=33_000))
        == found(given(EN, gross_dry_j_g=33_000, fuel_class="charcoal"))
        == []
    )
    assert found(given(EN, gross_dry_j_g=33_000))[0][0] == "implausible-gross"


@pytest.mark.parametrize(
    "case",
    [
        *(example["input"] for example in worked_examples().values()),
        coal(),
        coal(rise_k=2.4),
        coal(mass_g=10.021, discarded="Mistyped"),
        given(ISO, gross_dry_j_g=20_200, **WOOD),
        given(EN, gross_dry_j_g=20_200, moisture_total_pct=5.4, **WOOD | {"moisture_analysis_pct": 8}),
        given(EN, gross_dry_j_g=27_000, ash_dry_pct=4, default_composition="grain-rape"),
        given(gross_dry_j_g=35_000, ash_dry_pct=0.4, sulfur_dry_pct=6.5, moisture_analysis_pct=0.2),
        given(gross_dry_j_g=6000, ash_dry_pct=75),
        fuel(sample={"benzoic_acid": True}, rise_k=0.25),
    ],
)
def test_a_clean_case_draws_none(case):
    assert found(case) == []


def test_planted_slips_are_found():
    moved, caught, named, _ = measure(fuels=40, seed=1928)
    assert moved.total() > 1000
    assert caught.total() / moved.total() >= 0.98
    assert named.total() / moved.total() >= 0.95


def test_simulated_clean_fuels_are_seldom_flagged():
    draw = random.Random(14918)
    assert sum(bool(doubts(calculated(clean_case(draw)))) for _ in range(500)) <= 0.03 * 500


def test_a_gross_value_alone():
    assert [is_plausible_gross(j_g, "coal") for j_g in (-5, 2500, 25_000, 45_000)] == [
        False,
        False,
        True,
        False,
    ]
    assert is_plausible_gross(5000, "coal", ash_dry_pct=80) and is_plausible_gross(45_000, "liquid")
