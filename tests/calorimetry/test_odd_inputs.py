"""Newer keys in odd combinations give a result or a clear refusal, and never another error."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calorimetry import INSTRUMENT_CORRECTIONS, METHODS, InputError, calculate_case, check_runs
from tests.calorimetry.cases import fuel, refused_field

SIZES = st.sampled_from([0, 1e-6, 0.01, 1, 2.5, 19, 10_000, 25_000, 1e9])


def some(*keys, **others):
    return st.fixed_dictionaries({}, optional=dict.fromkeys(keys, SIZES) | others)


RUNS = st.builds(
    lambda usual, more: usual | more,
    st.sampled_from([{"mass_g": 1, "rise_k": 2.5}, {"mass_g": 0.5, "instrument_gross_j_g": 20_000}]),
    some("fuse_j", "naoh_ml", "aid_mass_g", "crucible_mass_g", "bomb_water_ml", aid_j_g=st.just(26_460)),
)
CASES = st.fixed_dictionaries(
    {
        "method": st.sampled_from(list(METHODS)),
        "runs": st.lists(RUNS, min_size=1, max_size=4),
        "calorimeter": some(
            "check_rms_j_g",
            check_count=st.sampled_from([0, 5]),
            kelvin_per_unit=st.sampled_from([1e-6, 0.1, 1e9]),
            mass_basis=st.just("total"),
            temperatures=st.just("arbitrary"),
            **{f"instrument_corrects_{name}": st.booleans() for name in INSTRUMENT_CORRECTIONS},
        ),
        "calibration": some(
            "sd_j_k",
            "crucible_mass_g",
            heat_capacity_j_k=st.sampled_from([1e-6, 10_000]),
            run_count=st.just(5),
            mean_rise_k=st.just(2.0),
        ),
        "sample": some(
            **dict.fromkeys(
                ("sulfur_analysis_pct", "moisture_analysis_pct", "ash_dry_pct", "hydrogen_analysis_pct"),
                st.sampled_from([0, 4, "<0.01", "<100"]),
            )
        ),
    }
)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(CASES)
def test_a_result_or_a_refusal(case):
    try:
        output = calculate_case(case)
    except InputError as refusal:
        assert refusal.field and refusal.message
    else:
        json.dumps(output, allow_nan=False)
        assert all(finding["message"] for finding in output["findings"])


@pytest.mark.parametrize(
    ("run", "field"),
    [
        ({"mass_g": -1}, "runs.0.mass_g"),
        ({"trace": {"readings": [[n, 25] for n in range(20)]}}, "runs.0.trace.readings"),
    ],
)
def test_checking_runs_refuses_what_a_calculation_refuses(run, field):
    with pytest.raises(InputError) as refusal:
        check_runs(fuel(**run))
    assert refusal.value.field == refused_field(fuel(**run)) == field
