"""Reading the constants, default compositions and rounding steps that a derived method sets itself."""

from dataclasses import dataclass

from calorimetry.choices import DEFAULT_COMPOSITIONS
from calorimetry.errors import InputError
from calorimetry.inputs.fields import PERCENT, Bounds, number, read_number
from calorimetry.inputs.reading import Reader, read_object, unknown_key
from calorimetry.standards.constants import DEFAULT_ELEMENTS, DEFAULTS, Constants
from calorimetry.text import gettext_noop
from calorimetry.units import UNITS

# Editions differ by a few per cent. A figure that is half or twice the standard's is in another unit.
CONSTANT_FACTOR = 2
FINEST_STEP_J_G, COARSEST_STEP_J_G = 0.01, 500


@dataclass(frozen=True)
class DefaultComposition:
    """In % of the dry, ash-free fuel."""

    hydrogen: float | None = number(Bounds(1, 15), None, gettext_noop("Hydrogen"), "%")
    oxygen: float | None = number(PERCENT, None, gettext_noop("Oxygen"), "%")
    nitrogen: float | None = number(Bounds(0, 20), None, gettext_noop("Nitrogen"), "%")
    sulfur: float | None = number(Bounds(0, 10), None, gettext_noop("Sulfur"), "%")


def read_constants(value: object, path: str, usual: Constants) -> dict[str, float]:
    """Those that differ from the standard's."""
    own = Reader().values(Constants, value, path)
    for name, figure in own.items():
        if (usual_figure := getattr(usual, name)) is None:
            raise InputError(f"{path}.{name}", gettext_noop("The formulas of this method do not use this."))
        Bounds(usual_figure / CONSTANT_FACTOR, usual_figure * CONSTANT_FACTOR).check(figure, f"{path}.{name}")
    return {name: figure for name, figure in own.items() if figure != getattr(usual, name)}


def read_default_compositions(value: object, path: str) -> dict[str, dict[str, float]]:
    """By fuel, the contents that differ from the standard's."""
    compositions = {}
    for fuel, given in read_object(value, path).items():
        if fuel not in DEFAULT_COMPOSITIONS:
            raise unknown_key(path, fuel, list(DEFAULT_COMPOSITIONS))
        usual = dict(zip(DEFAULT_ELEMENTS, DEFAULTS[fuel], strict=True))
        own = Reader().values(DefaultComposition, {} if given is None else given, f"{path}.{fuel}")
        if sum((usual | own).values()) >= 100:
            raise InputError(
                f"{path}.{fuel}.oxygen", gettext_noop("These contents leave no room for carbon.")
            )
        if differing := {name: pct for name, pct in own.items() if pct != usual[name]}:
            compositions[fuel] = differing
    return compositions


def read_rounding(value: object, path: str) -> dict[str, float]:
    """By unit, the steps that differ from the usual ones."""
    steps = {}
    for unit, step in read_object(value, path).items():
        if unit not in UNITS:
            raise unknown_key(path, unit, list(UNITS))
        if step is not None:
            size_j_g, at = UNITS[unit].j_g, f"{path}.{unit}"
            bounds = Bounds(FINEST_STEP_J_G / size_j_g, COARSEST_STEP_J_G / size_j_g)
            steps[unit] = bounds.check(read_number(step, at), at)
    return {unit: step for unit, step in steps.items() if step != UNITS[unit].step}
