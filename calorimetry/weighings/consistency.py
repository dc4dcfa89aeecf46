"""Masses of one dish that cannot all be true."""

from calorimetry.errors import InputError
from calorimetry.findings import exceeds
from calorimetry.inputs.fields import SMALLEST, read_choice
from calorimetry.text import gettext_noop
from calorimetry.weighings.inputs import Weighing
from calorimetry.weighings.quantities import QUANTITIES

ASH_BELOW_EMPTY_G = 0.001  # a fuel with no ash can read this much under its empty dish
HOT_TRAY_MAX_PCT = 2  # of the portion: buoyancy makes a hot tray lighter by far less


def grams(mass_g: float) -> str:
    return f"{round(mass_g, 6):.10g}"


def check_weighing(weighing: Weighing, path: str) -> None:
    """Raises InputError at the mass that does not fit."""
    quantity = QUANTITIES[read_choice(QUANTITIES, weighing.quantity, f"{path}.quantity")]
    for name in QUANTITIES["moisture_total"].optional_masses:
        if getattr(weighing, name) is not None and name not in quantity.optional_masses:
            raise InputError(f"{path}.{name}", gettext_noop("This applies only to total moisture."))
    if weighing.weighed_hot and "reference_hot_g" not in quantity.optional_masses:
        raise InputError(f"{path}.weighed_hot", gettext_noop("This applies only to total moisture."))
    if weighing.loaded_g is None:
        if weighing.heated_g:
            raise InputError(f"{path}.loaded_g", gettext_noop("Enter the mass of the loaded dish first."))
        return
    if weighing.empty_g is None:
        raise InputError(
            f"{path}.empty_g", gettext_noop("Enter the mass of the empty dish first, or 0 if it was tared.")
        )
    if weighing.loaded_g - weighing.empty_g < SMALLEST:
        raise InputError(
            f"{path}.loaded_g",
            gettext_noop("The loaded dish must be heavier than the empty dish, %(empty)s g."),
            empty=grams(weighing.empty_g),
        )
    if quantity.single_heating and len(weighing.heated_g) > 1:
        raise InputError(f"{path}.heated_g.1", gettext_noop("Volatile matter is heated only once."))
    _check_heatings(weighing, weighing.empty_g, weighing.loaded_g, path)
    _check_hot_tray(weighing, weighing.loaded_g - weighing.empty_g, path)


def _check_heatings(weighing: Weighing, empty_g: float, loaded_g: float, path: str) -> None:
    is_ash = weighing.quantity == "ash"
    gain_max_g = QUANTITIES[weighing.quantity].gain_max_pct / 100 * (loaded_g - empty_g)
    lightest_g = loaded_g
    for index, heated_g in enumerate(weighing.heated_g):
        at = f"{path}.heated_g.{index}"
        if is_ash and loaded_g - heated_g < SMALLEST:
            raise InputError(
                at,
                gettext_noop("The ash must be lighter than the portion. The loaded dish was %(loaded)s g."),
                loaded=grams(loaded_g),
            )
        if exceeds(empty_g - heated_g, ASH_BELOW_EMPTY_G if is_ash else -SMALLEST):
            raise InputError(
                at,
                gettext_noop("After heating, the dish must be heavier than the empty dish, %(empty)s g."),
                empty=grams(empty_g),
            )
        if exceeds(heated_g - lightest_g, gain_max_g):
            raise InputError(
                at,
                gettext_noop(
                    "The dish cannot gain %(gain)s g on heating. "
                    "Check this mass and the earlier one, %(earlier)s g."
                ),
                gain=grams(heated_g - lightest_g),
                earlier=grams(lightest_g),
            )
        lightest_g = min(lightest_g, heated_g)


def _check_hot_tray(weighing: Weighing, portion_g: float, path: str) -> None:
    cold_g, hot_g = weighing.reference_cold_g, weighing.reference_hot_g
    if cold_g is not None and hot_g is not None and abs(cold_g - hot_g) > HOT_TRAY_MAX_PCT / 100 * portion_g:
        raise InputError(
            f"{path}.reference_hot_g",
            gettext_noop("The reference tray cannot differ by %(change)s g between cold and hot."),
            change=grams(abs(cold_g - hot_g)),
        )
    if (weighing.packing_water_g or 0) > portion_g:
        raise InputError(
            f"{path}.packing_water_g", gettext_noop("This is more than the portion. Check the unit.")
        )
