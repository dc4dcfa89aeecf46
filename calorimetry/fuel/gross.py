"""The gross calorific value at constant volume from one run (ISO 1928 10.4)."""

from dataclasses import dataclass

from calorimetry import uncertainty
from calorimetry.findings import ERROR, NOTE, Rule, outside
from calorimetry.firing import acids
from calorimetry.firing.conditions import check_alike, check_heat
from calorimetry.firing.firing import Firing, RunResult, fired
from calorimetry.fuel import instrument, likeness
from calorimetry.fuel.calibration_error import calibration_error
from calorimetry.inputs.case import CALORIFIC, Calibration, FuelRun
from calorimetry.rise.cooling import check_cooling_constant
from calorimetry.series.acceptance import TYPICAL_HEAT_CAPACITY_J_K
from calorimetry.series.calibration import stored_figure, valid_range
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, total, value_of
from calorimetry.text import figure, gettext_noop

CALIBRATION_MISSING = Rule(
    "calibration-missing",
    ERROR,
    "gross",
    gettext_noop("No calibration applies to this run. Calibrate the calorimeter with this bomb."),
)
EXPIRED = Rule(
    "calibration-expired",
    ERROR,
    "recalibration",
    gettext_noop("The calibration was valid through %(due)s. Recalibrate before burning the fuel."),
)
OUT_OF_RANGE = Rule(
    "rise-out-of-range",
    ERROR,
    "range",
    gettext_noop(
        "The rise of %(rise)s K is outside the calibration's valid range of %(low)s to %(high)s K, "
        "so the run does not count. Discard it, and repeat it with another mass."
    ),
)
RANGE_UNKNOWN = Rule(
    "calibration-range-unknown",
    NOTE,
    "range",
    gettext_noop("The calibration states no valid range, so the rise is not checked against one. State it."),
)
IMPLAUSIBLE = Rule(
    "gross-implausible",
    ERROR,
    "gross",
    gettext_noop("No fuel has a gross value of %(value)s J/g. Check the mass, the rise and the corrections."),
)


@dataclass(frozen=True)
class FuelRunResult(RunResult):
    gross_j_g: float | None
    calibration_id: str | int | None
    bomb_j_g: float | None = None  # before the corrections for the acids
    instrument_gross_j_g: float | None = None
    instrument_corrections: tuple[str, ...] = ()


def fuel_run(
    sheet: Sheet, run: FuelRun, shared: Calibration | None, sulfur_pct: Term | None
) -> tuple[FuelRunResult, Term | None]:
    """The run's figures, and its gross value if it counts."""
    calibration = run.calibration or shared or Calibration()
    page = (
        sheet.at(sheet.path("calibration"), shown_at=sheet.where)
        if run.calibration
        else sheet.at("calibration")
    )
    made = None if run.instrument_gross_j_g is None else instrument.corrections_made(sheet, run)
    with fired(sheet, run, "m", made) as firing:
        if firing.mass_g and not sheet.case.sample.benzoic_acid and "sulfur" not in (made or ()):
            acids.check_route(sheet, firing.acid_route)
            firing.add_heat("sulfur_j", acids.sulfur_heat, firing.acid_route, firing.mass_g, sulfur_pct)
        if run.instrument_gross_j_g is None:
            capacity = _heat_capacity(firing, page, calibration)
            gross = _from_rise(firing, capacity) if capacity else None
        else:
            capacity, gross = None, _from_instrument(firing, run.instrument_gross_j_g, page, calibration)
        check_alike(sheet, firing.conditions(), vars(calibration))
        check_cooling_constant(sheet, firing.rise.trace, calibration)
        if gross:
            likeness.check_crucible(firing, calibration, gross.value)
        if run.fired_on and calibration.due_on and run.fired_on > calibration.due_on:
            sheet.find(EXPIRED, due=calibration.due_on)
    acids_made = {"nitric", "sulfur"} & set(made or ())
    result = FuelRunResult(
        **firing.figures(),
        heat_capacity_j_k=value_of(capacity),
        gross_j_g=value_of(gross),
        calibration_id=calibration.id,
        bomb_j_g=_bomb_value(firing, gross) if gross and not acids_made else None,
        instrument_gross_j_g=run.instrument_gross_j_g,
        instrument_corrections=made or (),
    )
    return result, gross if firing.counts else None


def _from_rise(firing: Firing, capacity_j_k: Term) -> Term | None:
    mass_g, rise_k = firing.mass_g, firing.rise.rise_k
    if not (firing.complete and mass_g and rise_k):
        return None
    heat_j = capacity_j_k * rise_k
    check_heat(firing.sheet, heat_j.value, value_of(firing.heats.get("aid_j")))
    for side_heat_j in firing.heats.values():
        heat_j -= side_heat_j
    return _gross(firing, heat_j / mass_g, mass_g.value)


def _from_instrument(firing: Firing, given_j_g: float, page: Sheet, calibration: Calibration) -> Term | None:
    sheet, mass_g = firing.sheet, firing.mass_g
    if not (firing.complete and mass_g):
        return None
    capacity_j_k = calibration.heat_capacity_j_k or TYPICAL_HEAT_CAPACITY_J_K
    error = calibration_error(sheet, page, calibration, capacity_j_k, None)
    gross = instrument.instrument_result(sheet, given_j_g).with_error(given_j_g * error)
    instrument.check_released_heat(firing, given_j_g * mass_g.value, page, calibration)
    return _gross(
        firing, gross - total(firing.heats.values()) / mass_g if firing.heats else gross, mass_g.value
    )


def _gross(firing: Firing, gross_j_g: Term, mass_g: float) -> Term:
    sheet = firing.sheet
    # Only the bias of the corrections, the same in every run: their scatter is part of the repeatability.
    bias_j = sheet.assumed_error(uncertainty.IGNITION, "ignition_j")
    bias_j += sheet.assumed_error(uncertainty.ACID, "nitric_j")
    title = gettext_noop("Gross calorific value of the run")
    gross = sheet.step("gross_j_g", title, "q_V,gr", gross_j_g.with_error(-bias_j / mass_g), "J/g", "gross")
    if outside(gross.value, CALORIFIC.low, CALORIFIC.high):
        firing.lacks(IMPLAUSIBLE, value=figure(gross.value, 0))
    return gross


def _bomb_value(firing: Firing, gross_j_g: Term) -> float | None:
    """Only under a standard whose report states it."""
    if not (firing.sheet.standard.report.states_bomb_value and firing.mass_g):
        return None
    acids_j = [heat for name, heat in firing.heats.items() if name in ("nitric_j", "sulfur_j")]
    bomb = gross_j_g + total(acids_j) / firing.mass_g if acids_j else gross_j_g
    title = gettext_noop("Calorific value in the bomb, before the acid corrections")
    return firing.sheet.step("bomb_j_g", title, "q_b", bomb, "J/g", "bomb-value").value


def _heat_capacity(firing: Firing, page: Sheet, calibration: Calibration) -> Term | None:
    sheet, rise_k = firing.sheet, firing.rise.rise_k
    intercept, slope = (stored_figure(page, calibration, name) for name in ("intercept_j_k", "slope_j_k2"))
    if intercept and slope:
        capacity, topic = (intercept + slope * rise_k if rise_k else None), "line"
    elif capacity := stored_figure(page, calibration, "heat_capacity_j_k"):
        topic = "constant"
    else:
        firing.lacks(CALIBRATION_MISSING)
    if capacity is None or rise_k is None:
        return None
    if _is_in_range(firing, rise_k.value, *map(value_of, valid_range(page, calibration))):
        likeness.check_rise(firing, calibration, rise_k.value)
    if capacity.value > 0:  # a line may give none, far outside its range
        error = calibration_error(sheet, page, calibration, capacity.value, rise_k.value)
        capacity = capacity.with_error(capacity.value * error)
    if sheet.calorimeter.mass_basis == "total":
        mixed = calibration.mixed_crucibles
        water = firing.displaced_water(firing.run.crucible_material is not None if mixed is None else mixed)
        if water is None:
            return None
        capacity, topic = capacity - water, "gross-total-mass"
    return sheet.step(
        "heat_capacity_j_k", gettext_noop("Effective heat capacity in this run"), "ε", capacity, "J/K", topic
    )


def _is_in_range(firing: Firing, rise_k: float, low_k: float | None, high_k: float | None) -> bool:
    if low_k is None and high_k is None:
        firing.sheet.find(RANGE_UNKNOWN)
    elif outside(rise_k, low_k, high_k):
        high = figure(high_k, 3) if high_k else "∞"
        firing.sheet.find(OUT_OF_RANGE, rise=figure(rise_k, 4), low=figure(low_k or 0, 3), high=high)
        firing.counts = False
        return False
    return True
