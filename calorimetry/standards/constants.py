"""The constants of the formulas, which a derived method may replace."""

# `_constant` wraps dataclasses.field, which ruff cannot see.
# ruff: noqa: RUF009

from dataclasses import dataclass, field
from typing import Any

from calorimetry.inputs.fields import POSITIVE
from calorimetry.text import gettext_noop

WATER_SHARE = {"hydrogen": 0.1119, "oxygen": 0.8881}

# Hydrogen, oxygen, nitrogen and sulfur of virgin biofuels, in % of the dry, ash-free fuel.
DEFAULT_ELEMENTS = ("hydrogen", "oxygen", "nitrogen", "sulfur")
DEFAULTS = {
    "wood-stem": (6.2, 43, 0.1, 0.02),
    "wood-whole-tree": (6.2, 42, 0.2, 0.02),
    "wood-logging-residue": (6.1, 41, 0.5, 0.04),
    "wood-bark": (6.1, 40, 0.4, 0.1),
    "wood-coppice": (6.3, 44, 0.5, 0.05),
    "straw-cereal": (6.3, 43, 0.5, 0.1),
    "straw-rice": (6.2, 44, 1.0, 0.1),
    "straw-rape": (6.3, 43, 0.8, 0.3),
    "grass": (6.3, 43, 1.0, 0.2),
    "grain-cereal": (6.6, 45, 2.0, 0.1),
    "grain-rape": (7.5, 25, 4.0, 0.1),
    "olive-pit": (6.2, 43, 0.4, 0.05),
}


def _constant(symbol: str, label: str, unit: str) -> Any:
    return field(metadata={"bounds": POSITIVE, "label": label, "unit": unit, "symbol": symbol})


@dataclass(frozen=True, kw_only=True)
class Constants:
    """None is a constant that the standard's formulas do not use.

    On a calculation sheet each is a number or, where it is the laboratory's own, a term that says so.
    """

    cotton_j_g: Any = _constant("q_cotton", gettext_noop("Heat of cotton"), "J/g")

    nitrate_j_mg: Any = _constant("c_NO3", gettext_noop("Nitric acid, for each mg of nitrate"), "J")
    sulfate_j_mg: Any = _constant("c_SO4", gettext_noop("Sulfuric acid, for each mg of sulfate"), "J")
    nitric_j_ml: Any = _constant("c_N", gettext_noop("Nitric acid, for each ml of 0.1 N titrant"), "J")
    sulfuric_j_ml: Any = _constant("c_S", gettext_noop("Sulfuric acid, for each ml of 0.1 N titrant"), "J")
    carbonate_j_ml: Any = _constant(
        "c_N", gettext_noop("Nitric acid, for each ml of 0.34 N sodium carbonate"), "J"
    )
    sulfur_j_g: Any = _constant("c_S", gettext_noop("Sulfuric acid, for each per cent of sulfur"), "J/g")
    sulfur_after_naoh_j_g: Any = _constant(
        "c_S",
        gettext_noop("Sulfuric acid after a sodium hydroxide titration, for each per cent of sulfur"),
        "J/g",
    )
    sulfur_after_carbonate_j_g: Any = _constant(
        "c_S",
        gettext_noop("Sulfuric acid after a sodium carbonate titration, for each per cent of sulfur"),
        "J/g",
    )

    expansion_hydrogen_j_g: Any = _constant(
        "e_H", gettext_noop("Work of expansion, for each per cent of hydrogen"), "J/g"
    )
    expansion_oxygen_nitrogen_j_g: Any = _constant(
        "e_ON", gettext_noop("Work of expansion, for each per cent of oxygen and nitrogen"), "J/g"
    )
    hydrogen_v_j_g: Any = _constant(
        "L_V,H", gettext_noop("Vaporisation at constant volume, for each per cent of hydrogen"), "J/g"
    )
    moisture_v_j_g: Any = _constant(
        "L_V", gettext_noop("Vaporisation at constant volume, for each per cent of water"), "J/g"
    )
    hydrogen_p_j_g: Any = _constant(
        "L_p,H", gettext_noop("Vaporisation at constant pressure, for each per cent of hydrogen"), "J/g"
    )
    moisture_p_j_g: Any = _constant(
        "L_p", gettext_noop("Vaporisation at constant pressure, for each per cent of water"), "J/g"
    )
