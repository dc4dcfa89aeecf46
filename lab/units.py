"""The units that a laboratory or a customer can choose. Each value is the suffix of a case's keys."""

from django.db import models
from django.utils.translation import gettext_lazy as _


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
