"""Whatever the masses, a case is calculated or refused by name."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st

from calorimetry import InputError, calculate_case
from calorimetry.weighings.quantities import QUANTITIES


@st.composite
def weighings(draw):
    quantity = draw(st.sampled_from(list(QUANTITIES)))
    empty_g, portion_g = draw(st.sampled_from([0, 20.5])), draw(st.sampled_from([1e-5, 1, 900]))
    shares = st.sampled_from([-0.0005, 0, 1e-6, 0.1, 0.1001, 0.5, 0.97, 0.9999999, 1, 1.005])
    heated_g = [empty_g + share * portion_g for share in draw(st.lists(shares, max_size=2))]
    further = {key: draw(st.sampled_from([None, 0, 0.01])) for key in QUANTITIES[quantity].optional_masses}
    masses = {"empty_g": empty_g, "loaded_g": empty_g + portion_g, "heated_g": heated_g}
    return {
        "quantity": quantity,
        "discarded": draw(st.sampled_from(["", "", "Spilled"])),
        **masses,
        **further,
    }


@settings(max_examples=300)
@given(
    st.lists(weighings(), max_size=4),
    st.sampled_from([{}, {"ash_dry_pct": 10}, {"moisture_analysis_pct": 2}]),
)
def test_any_masses(dishes, typed):
    sample = {"weighings": dishes, "gross_dry_j_g": 25_000, **typed}
    try:
        output = calculate_case({"method": "iso-1928", "sample": sample})
    except InputError as error:
        assert error.field.startswith("sample.")
    else:
        json.dumps(output, allow_nan=False)
        assert all(0 <= content["pct"] <= 100.1 for content in output["composition"].values())
