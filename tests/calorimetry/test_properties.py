from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calorimetry import (
    METHODS,
    RISE_METHODS,
    UNITS,
    analyse_trace,
    calculate_case,
    from_unit,
    simulate_trace,
    to_unit,
)
from tests.calorimetry.cases import analysed

ROUTES = [{}, {"nitric_j": 35}, {"nitrate_mg": 30}, {"hcl_ml": 14}, {"naoh_ml": 6}, {"carbonate_ml": 2}]


@given(
    method=st.sampled_from(list(METHODS)),
    mass_basis=st.sampled_from(["water", "total"]),
    route=st.sampled_from(ROUTES),
    certified_j_g=st.floats(26_400, 26_500),
    run=st.fixed_dictionaries(
        {
            "mass_g": st.floats(0.7, 1.3),
            "rise_k": st.floats(1, 5),
            "fuse_j": st.floats(0, 100),
            "crucible_mass_g": st.floats(2, 15),
        }
    ),
)
def test_the_calibrant_burned_as_an_unknown_returns_its_certified_value(
    method, mass_basis, route, certified_j_g, run
):
    case = {
        "method": method,
        "calorimeter": {"mass_basis": mass_basis},
        "calibration": {"benzoic_acid_j_g": certified_j_g, "runs": [run | route]},
        "runs": [run | route],
        "sample": {"benzoic_acid": True},
    }
    assert calculate_case(case)["values"]["gross_v"]["analysis"]["j_g"] == approx(certified_j_g, rel=1e-12)


@given(dry_j_g=st.floats(5000, 45_000), moisture_pct=st.floats(0, 80))
def test_a_value_comes_back_from_the_analysis_basis(dry_j_g, moisture_pct):
    sample = {"moisture_analysis_pct": moisture_pct}
    moist_j_g = analysed(gross_dry_j_g=dry_j_g, **sample)["values"]["gross_v"]["analysis"]["j_g"]
    burned = {"calibration": {"heat_capacity_j_k": moist_j_g}, "runs": [{"mass_g": 1, "rise_k": 1}]}
    output = calculate_case({"method": "iso-1928", "sample": sample} | burned)
    assert output["values"]["gross_v"]["dry"]["j_g"] == approx(dry_j_g, rel=1e-12)


@given(dry_pct=st.floats(1, 8), moisture_pct=st.floats(0, 80), ash_pct=st.floats(0, 60))
def test_an_analysis_comes_back_from_any_basis(dry_pct, moisture_pct, ash_pct):
    sample = {"moisture_analysis_pct": moisture_pct / 2, "moisture_total_pct": moisture_pct}
    for basis, share in {
        "analysis": 1 - moisture_pct / 200,
        "as_received": 1 - moisture_pct / 100,
        "dry_ash_free": 100 / (100 - ash_pct),
    }.items():
        output = analysed(**sample, ash_dry_pct=ash_pct, **{f"hydrogen_{basis}_pct": dry_pct * share})
        assert output["composition"]["hydrogen"]["pct"] == approx(dry_pct)


@given(j_g=st.floats(1000, 50_000), unit=st.sampled_from(list(UNITS)))
def test_a_value_comes_back_from_any_unit(j_g, unit):
    assert from_unit(to_unit(j_g, unit), unit) == approx(j_g, rel=1e-12)
    output = analysed(**{"gross_dry_j_g": None} | {f"gross_dry_{unit}": to_unit(j_g, unit)})
    assert output["values"]["gross_v"]["dry"]["j_g"] == approx(j_g, rel=1e-12)


@given(
    rise_method=st.sampled_from(list(RISE_METHODS)),
    step_min=st.sampled_from([1, 0.5, 0.1, 0.05]),
    seed=st.integers(0, 1000),
    later_min=st.floats(-1000, 100_000),
    warmer_k=st.floats(-30, 300),
)
def test_the_rise_is_unchanged_by_shifting_a_trace(rise_method, step_min, seed, later_min, warmer_k):
    readings = simulate_trace(2.5, step_min=step_min, noise_k=0.0003, seed=seed)
    shifted = [[time + later_min, c + warmer_k] for time, c in readings]
    before, after = (analyse_trace(r, calorimeter={"rise_method": rise_method}) for r in (readings, shifted))
    assert after["rise_k"] == approx(before["rise_k"], abs=1e-8)
