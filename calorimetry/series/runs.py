"""The heat capacity that one run of benzoic acid gives (ISO 1928 9.2 and 9.6)."""

from dataclasses import dataclass

from calorimetry.findings import NOTE, WARNING, Rule, outside
from calorimetry.firing.conditions import STANDARD_TEMPERATURE_C, check_heat
from calorimetry.firing.firing import Firing, RunResult, fired
from calorimetry.inputs.case import Run, Series
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, total, value_of
from calorimetry.text import figure, gettext_noop

TYPICAL_BENZOIC_ACID_J_G = 26_460
WEIGHING_IN_AIR_J_G = 20  # above the value for mass in vacuum
CERTIFIED_OXYGEN_MPA = 3.0
CERTIFIED_G_L = 3  # of benzoic acid, and of water, in the bomb

ADJUSTMENT = "benzoic_acid_adjustment_j_g"
CERTIFICATE = gettext_noop("The benzoic acid's certificate")
PELLET_TEXT = gettext_noop(
    "The pellet of %(mass)s g is outside the usual %(low)s to %(high)s g. Check its mass."
)
PELLET = Rule("pellet-mass", WARNING, "pellet", PELLET_TEXT)
PELLET_UNUSUAL = Rule("pellet-mass", NOTE, "pellet", PELLET_TEXT)


@dataclass(frozen=True)
class CalibrationRunResult(RunResult):
    benzoic_acid_j_g: float | None


@dataclass(frozen=True)
class Point:
    """A run that counts."""

    number: int
    firing: Firing
    rise_k: Term
    heat_capacity_j_k: Term


def calibration_run(
    sheet: Sheet, series: Series, run: Run, number: int, mixed_crucibles: bool
) -> tuple[CalibrationRunResult, Point | None]:
    with fired(sheet, run, "m_ba") as firing:
        _check_pellet(sheet, series, run)
        benzoic_acid_j_g = _benzoic_acid(firing, series)
        heat_capacity = _heat_capacity(firing, benzoic_acid_j_g, mixed_crucibles)
    firing.counts &= heat_capacity is not None
    result = CalibrationRunResult(
        **firing.figures(),
        heat_capacity_j_k=value_of(heat_capacity),
        benzoic_acid_j_g=value_of(benzoic_acid_j_g),
    )
    if firing.counts and firing.rise.rise_k and heat_capacity:
        return result, Point(number, firing, firing.rise.rise_k, heat_capacity)
    return result, None


def _heat_capacity(firing: Firing, benzoic_acid_j_g: Term | None, mixed_crucibles: bool) -> Term | None:
    sheet, mass_g, rise_k = firing.sheet, firing.mass_g, firing.rise.rise_k
    water = firing.displaced_water(mixed_crucibles) if sheet.calorimeter.mass_basis == "total" else None
    if not (firing.complete and mass_g and rise_k and benzoic_acid_j_g):
        return None
    heat_j = total([mass_g * benzoic_acid_j_g, *firing.heats.values()])
    check_heat(sheet, heat_j.value, value_of(firing.heats.get("aid_j")))
    title = gettext_noop("Effective heat capacity")
    if water is None:
        return sheet.step("heat_capacity_j_k", title, "ε", heat_j / rise_k, "J/K", "heat-capacity")
    with_crucible = sheet.step("with_crucible_j_k", title, "ε_*", heat_j / rise_k, "J/K", "heat-capacity")
    title = gettext_noop("Effective heat capacity without a crucible")
    return sheet.step("heat_capacity_j_k", title, "ε_0", with_crucible + water, "J/K", "total-mass")


def _benzoic_acid(firing: Firing, series: Series) -> Term | None:
    """The certified value, for weighing in air and for the conditions in this bomb."""
    if series.benzoic_acid_j_g is None:
        return None
    sheet = firing.sheet
    value = sheet.at("calibration").given(
        "benzoic_acid_j_g", "q_cert", series.benzoic_acid_j_g, "J/g", CERTIFICATE
    )
    if series.benzoic_acid_weighed_in == "vacuum":
        value += WEIGHING_IN_AIR_J_G
    if series.adjust_benzoic_acid and (adjustment := _bomb_adjustment(firing, series)):
        value += adjustment
    title = gettext_noop("Calorific value of the benzoic acid")
    return sheet.step("benzoic_acid_j_g", title, "q_ba", value, "J/g", "benzoic-acid")


def _bomb_adjustment(firing: Firing, series: Series) -> Term | None:
    sheet, run, volume_ml = firing.sheet, firing.run, firing.sheet.calorimeter.bomb_volume_ml
    if volume_ml is None or run.oxygen_mpa is None or run.bomb_water_ml is None or firing.mass_g is None:
        return None
    volume_l = sheet.setting("bomb_volume_ml", "V_bomb", volume_ml, "ml") / 1000
    oxygen_mpa = sheet.given("oxygen_mpa", "p", run.oxygen_mpa, "MPa")
    water_g = sheet.given("bomb_water_ml", "m_water", run.bomb_water_ml, "g")
    adjustment = (
        series.pressure_coefficient * (oxygen_mpa - CERTIFIED_OXYGEN_MPA)
        + series.mass_coefficient * (firing.mass_g / volume_l - CERTIFIED_G_L)
        + series.water_coefficient * (water_g / volume_l - CERTIFIED_G_L)
    )
    if firing.rise.reference_c:
        adjustment += series.temperature_coefficient * (firing.rise.reference_c - STANDARD_TEMPERATURE_C)
    title = gettext_noop("Adjustment of the certified value to the conditions in the bomb")
    return sheet.step(ADJUSTMENT, title, "Δq_ba", adjustment, "J/g", "benzoic-acid")


def _check_pellet(sheet: Sheet, series: Series, run: Run) -> None:
    low_g, high_g = sheet.limits.pellet_min_g, sheet.limits.pellet_max_g
    if run.mass_g is not None and outside(run.mass_g, low_g, high_g):
        prescribed = sheet.standard.prescribes_pellet and series.fit == "constant"  # a line needs extremes
        sheet.find(
            PELLET if prescribed else PELLET_UNUSUAL,
            mass=figure(run.mass_g),
            low=figure(low_g),
            high=figure(high_g),
        )
