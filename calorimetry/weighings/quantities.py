"""What can be determined by weighing, and the limits that apply until a laboratory sets its own."""

import math
from dataclasses import dataclass

from calorimetry.text import gettext_noop

DAYS_FROM_FIRING = 3  # a weekend in a closed container


@dataclass(frozen=True)
class Quantity:
    label: str
    symbol: str
    usual_c: tuple[float, float]  # wide: a temperature outside it is probably a typing error
    repeatability_pct: tuple[tuple[float, float], ...]  # a result below the first figure has the second
    relative_repeatability_pct: float | None = None  # applies where it allows more
    constant_mass_mg: float | None = None
    constant_mass_pct: float | None = None  # of the whole loss; of the two limits the larger applies
    dishes: int = 2
    gain_max_pct: float = 1  # of the portion: oxidation adds less
    is_oven_dried: bool = False  # then a gain is oxidation, and the weighing before it counts
    optional_masses: tuple[str, ...] = ()

    @property
    def single_heating(self) -> bool:
        return self.constant_mass_mg is None and self.constant_mass_pct is None


def _three_ranges(low: float, high: float, *limits: float) -> tuple[tuple[float, float], ...]:
    """Below `low`, up to and including `high`, and above it."""
    return tuple(zip((low, high + 1e-6, math.inf), limits, strict=True))


TOTAL_REPEATABILITY = ((math.inf, 0.5),)
DRYING_C = (60, 200)

QUANTITIES = {
    "moisture_analysis": Quantity(
        gettext_noop("Moisture in the analysis sample"),
        "M_ad",
        DRYING_C,
        _three_ranges(5, 10, 0.20, 0.30, 0.40),
        constant_mass_mg=1,
        is_oven_dried=True,
    ),
    "moisture_total": Quantity(
        gettext_noop("Total moisture"),
        "M_ar",
        DRYING_C,
        TOTAL_REPEATABILITY,
        relative_repeatability_pct=5,
        constant_mass_pct=0.2,
        is_oven_dried=True,
        optional_masses=("reference_cold_g", "reference_hot_g", "packing_water_g"),
    ),
    # Usually the whole sample is air-dried, on one tray. A dry one may take up water from the air.
    "air_drying_loss": Quantity(
        gettext_noop("Air-drying loss"),
        "X",
        (10, 60),
        TOTAL_REPEATABILITY,
        relative_repeatability_pct=5,
        constant_mass_pct=0.2,
        dishes=1,
        gain_max_pct=5,
        optional_masses=("packing_water_g",),
    ),
    # With a small portion, 0.2 % of the loss is less than the balance can show.
    "moisture_residual": Quantity(
        gettext_noop("Moisture left after air-drying"),
        "M_res",
        DRYING_C,
        TOTAL_REPEATABILITY,
        relative_repeatability_pct=5,
        constant_mass_mg=1,
        constant_mass_pct=0.2,
        is_oven_dried=True,
    ),
    "ash": Quantity(
        gettext_noop("Ash"), "A_ad", (450, 1100), _three_ranges(15, 30, 0.20, 0.30, 0.50), constant_mass_mg=1
    ),
    "volatiles": Quantity(
        gettext_noop("Volatile matter"), "VM_ad", (550, 1100), _three_ranges(20, 40, 0.30, 0.50, 0.80)
    ),
}
QUANTITY_LABELS = {key: quantity.label for key, quantity in QUANTITIES.items()}
