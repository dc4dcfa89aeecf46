"""Which fields of a firing go together, and which choice on the form calls for each."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext_lazy as _

from calibration.models import Firing, RiseEntry
from calibration.observations import OBSERVATIONS
from calorimetry import ACID_ROUTE_KEYS
from calorimetry.firing.acids import CARBONATE_NORMALITY, USUAL_NORMALITY

TRACE_SOURCES = ("trace_file", "trace_text")
TRACE_HINTS = ("trace_time_unit", "trace_temperature_unit", "trace_decimal_mark")

FUSE_ENTRIES = {"heat": _("Its heat"), "cotton": _("Cotton, by mass"), "none": _("No fuse")}
WIRE_ENTRIES = {"none": _("In the ignition energy"), "length": _("By length"), "mass": _("By mass")}
NITRIC_ENTRIES = {"nitric": _("Known heat per run"), "nitric-per-gram": _("Known heat per gram")}
TITRATIONS = ("barium", "naoh", "carbonate")

# Each choice, its options, and the fields that an option calls for.
OPTIONS: dict[str, dict[str, tuple[str, ...]]] = {
    "rise_entry": {
        RiseEntry.RISE: ("rise_k", "main_period_min", "reference_c"),
        RiseEntry.TEMPERATURES: ("initial_c", "final_c", "main_period_min", "stem_c"),
        RiseEntry.TRACE: (
            *TRACE_SOURCES,
            *TRACE_HINTS,
            "fired_min",
            "main_end_min",
            "stem_c",
            "jacket_rise_k",
        ),
        RiseEntry.INSTRUMENT: ("instrument_gross_j_g",),
    },
    "fuse_entry": {"heat": ("fuse_j",), "cotton": ("cotton_g",), "none": ()},
    "wire_entry": {
        "length": ("wire_start_cm", "wire_left_cm", "wire_j_cm", "wire_material"),
        "mass": ("wire_start_g", "wire_left_g", "wire_j_g", "wire_material"),
        "none": (),
    },
    "acid_route": {
        route: (*keys, "titrant_normality") if route in TITRATIONS else keys
        for route, keys in ACID_ROUTE_KEYS.items()
    }
    | {"nitric": ("nitric_j",), "nitric-per-gram": ("nitric_j_g",)},
}

# Typed for every run, in the order of the Tab key.
OBSERVED = (
    *(
        "mass_g",
        "rise_k",
        "instrument_gross_j_g",
        "initial_c",
        "final_c",
        "stem_c",
        *TRACE_SOURCES,
        "jacket_rise_k",
    ),
    *("wire_left_cm", "wire_start_g", "wire_left_g"),
    *("nitrate_mg", "sulfate_mg", "baoh2_ml", "hcl_ml", "naoh_ml", "carbonate_ml", "crucible_mass_g"),
)
EQUIPMENT = ("bomb", "rise_entry", "balance", "fired_at")
# Carried over from the calorimeter's last run, in rows.
USUAL = (
    ("fuse_entry", "fuse_j", "cotton_g", "ignition_j"),
    ("wire_entry", "wire_material", "wire_start_cm", "wire_j_cm", "wire_j_g"),
    ("acid_route", "nitric_j", "nitric_j_g", "titrant_normality"),
)
AID_KEYS = ("aid_mass_g", "aid_j_g")
RARE = (
    *("fired_min", "main_end_min", *TRACE_HINTS, "main_period_min", "reference_c"),
    *("oxygen_mpa", "bomb_water_ml", "crucible_material"),
)
# The strength that the calculation takes for each titrant unless another is given, in mol/l of H⁺ or OH⁻.
NORMALITIES = dict.fromkeys(("baoh2_ml", "hcl_ml", "naoh_ml"), USUAL_NORMALITY)
NORMALITIES["carbonate_ml"] = CARBONATE_NORMALITY
SULFATE_KEYS = ("sulfate_mg", "baoh2_ml")  # benzoic acid has no sulfur


def standard_keys(observations: Mapping[str, Any]) -> dict[str, str]:
    """Each observation's key in the standard unit, with the key that it is stored under."""
    return {OBSERVATIONS.by_key[key].key: key for key in observations}


def options_of(firing: Firing) -> dict[str, str]:
    """The options that a recorded firing shows. A choice on which it is silent is left out."""
    recorded = {*standard_keys(firing.observations), *(TRACE_SOURCES if firing.trace_id else ())}
    found: dict[str, str] = {}
    for choice, options in OPTIONS.items():
        for option, keys in options.items():
            others = {key for other, theirs in options.items() if other != option for key in theirs}
            if recorded & set(keys) - others:
                found.setdefault(choice, str(option))
    return found


def options_calling_for(key: str) -> dict[str, list[str]]:
    """Empty for a field that is always there."""
    calling = {
        choice: [str(option) for option, keys in options.items() if key in keys]
        for choice, options in OPTIONS.items()
    }
    return {choice: options for choice, options in calling.items() if options}
