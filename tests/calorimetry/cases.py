"""Small cases whose figures can be worked out by hand, and ways to read an output."""

import pytest

from calorimetry import InputError, calculate_case, worked_examples

ISO, IS, EN, GOST = "iso-1928", "is-1350-2", "en-14918", "gost-33106"
ASTM, CANMET = "astm-e711", "canmet-78-59"
ISO_READINGS = worked_examples()["iso-dickinson"]["input"]["calibration"]["runs"][0]["trace"]["readings"]


def fuel(method=ISO, *, sample=None, calorimeter=None, calibration=None, **run):
    """One run of 1 g and 2.5 K at 10 000 J/K: 25 000 J/g before any correction."""
    rise = {} if {"trace", "initial_c", "initial_f", "rise_f"} & set(run) else {"rise_k": 2.5}
    return {
        "method": method,
        "calorimeter": calorimeter,
        "calibration": {"heat_capacity_j_k": 10_000} | (calibration or {}),
        "runs": [{"mass_g": 1} | rise | run],
        "sample": sample,
    }


def fuel_run(*arguments, **keys):
    return calculate_case(fuel(*arguments, **keys))["runs"][0]


def replicates(method, *gross_j_g):
    return fuel(method) | {"runs": [{"mass_g": 1, "rise_k": gross / 10_000} for gross in gross_j_g]}


def series(method, capacities_j_k, *, rises_k=None, run=None, calorimeter=None, **keys):
    """Pellets of 25 000 J/g that give these heat capacities at these rises, or else at 2.5 K."""
    rises_k = rises_k or [2.5] * len(capacities_j_k)
    runs = [
        {"mass_g": capacity * rise / 25_000, "rise_k": rise} | (run or {})
        for capacity, rise in zip(capacities_j_k, rises_k, strict=True)
    ]
    calibration = {"benzoic_acid_j_g": 25_000, "runs": runs} | keys
    return {"method": method, "calorimeter": calorimeter, "calibration": calibration}


def analysed(method=ISO, **sample):
    """The output for a sample of 20 000 J/g, dry."""
    return calculate_case({"method": method, "sample": {"gross_dry_j_g": 20_000} | sample})


def raised(case_or_output):
    """The severity of each finding, by its code."""
    output = case_or_output if "findings" in case_or_output else calculate_case(case_or_output)
    return {finding["code"]: finding["severity"] for finding in output["findings"]}


def refused_field(case):
    with pytest.raises(InputError) as refusal:
        calculate_case(case)
    assert refusal.value.message
    return refusal.value.field
