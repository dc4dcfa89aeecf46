"""The units that a laboratory or a customer can choose. Each value is the suffix of a case's keys."""

from dataclasses import dataclass

from django.db import models
from django.utils.translation import gettext_lazy as _

from calorimetry.units import MEASURES, Measure, measure

_QUANTITY_BY_LABEL = {standard.label: quantity for quantity, (standard, *_others) in MEASURES.items()}


class EnergyUnit(models.TextChoices):
    J = "j", _("J")
    CAL = "cal", _("cal")


class ValueUnit(models.TextChoices):
    J_G = "j_g", _("J/g")
    MJ_KG = "mj_kg", _("MJ/kg")
    CAL_G = "cal_g", _("cal/g")
    BTU_LB = "btu_lb", _("Btu/lb")
    KWH_KG = "kwh_kg", _("kWh/kg")
    KCAL_KG = "kcal_kg", _("kcal/kg")


class TemperatureUnit(models.TextChoices):
    C = "c", _("°C")
    F = "f", _("°F")


class PressureUnit(models.TextChoices):
    MPA = "mpa", _("MPa")
    ATM = "atm", _("atm")


def quantity_of(key: str) -> str:
    """The standard unit that a key ends in: "j_k" for `heat_capacity_j_k`. Empty if there is none."""
    return next((each for each in MEASURES if key.endswith(f"_{each}")), "")


@dataclass(frozen=True)
class Units:
    """A laboratory's four choices, from which the unit of every quantity follows. The defaults are SI."""

    value: str = ValueUnit.J_G.value
    energy: str = EnergyUnit.J.value
    temperature: str = TemperatureUnit.C.value
    pressure: str = PressureUnit.MPA.value

    def of_quantity(self, quantity: str) -> Measure:
        """`quantity` is the suffix of its standard unit: "j_k" gives cal/°F, say."""
        degree = "f" if self.temperature == TemperatureUnit.F else "k"
        suffixes = {
            "j_g": self.value,
            "j": self.energy,
            "j_cm": f"{self.energy}_cm",
            "j_k": f"{self.energy}_{degree}",
            "j_k2": f"{self.energy}_{degree}2",
            "k": degree,
            "k_min": f"{degree}_min",
            "c": self.temperature,
            "mpa": self.pressure,
        }
        return measure(quantity, suffixes.get(quantity, quantity))

    def of_key(self, key: str) -> Measure:
        """°F for `rise_k`, say. A key that ends in no unit gets one without a label."""
        quantity = quantity_of(key)
        return self.of_quantity(quantity) if quantity else Measure("")

    def in_place_of(self, label: str) -> Measure | None:
        """The unit that replaces a standard one such as "J/K". None if that one stays."""
        own = self.of_quantity(_QUANTITY_BY_LABEL[label]) if label in _QUANTITY_BY_LABEL else None
        return own if own and own.label != label else None


SI = Units()
