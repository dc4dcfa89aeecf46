"""The gross calorific value at constant volume from one run (ISO 1928 10.4)."""

from dataclasses import dataclass
from typing import Any

from calorimetry import uncertainty
from calorimetry.findings import ERROR, NOTE, Rule, outside
from calorimetry.firing import acids
from calorimetry.firing.conditions import check_alike, check_heat
from calorimetry.firing.firing import Firing, RunResult, fired
from calorimetry.inputs.case import CALORIFIC, Calibration, FuelRun
from calorimetry.series.calibration import STORED, stored_figure, valid_range
from calorimetry.series.runs import TYPICAL_BENZOIC_ACID_J_G
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, root, value_of
from calorimetry.text import figure, gettext_noop

CERTIFICATE_COVERAGE = 2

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
    with fired(sheet, run, "m") as firing:
        if firing.mass_g and not sheet.case.sample.benzoic_acid:
            firing.add_heat("sulfur_j", acids.sulfur_heat, firing.acid_route, firing.mass_g, sulfur_pct)
        capacity = _heat_capacity(firing, page, calibration)
        gross = _gross(firing, capacity) if capacity else None
        check_alike(sheet, firing.conditions(), vars(calibration))
        if run.fired_on and calibration.due_on and run.fired_on > calibration.due_on:
            sheet.find(EXPIRED, due=calibration.due_on)
    result = FuelRunResult(
        **firing.figures(),
        heat_capacity_j_k=value_of(capacity),
        gross_j_g=value_of(gross),
        calibration_id=calibration.id,
    )
    return result, gross if firing.counts else None


def _gross(firing: Firing, capacity_j_k: Term) -> Term | None:
    sheet, mass_g, rise_k, heats = firing.sheet, firing.mass_g, firing.rise.rise_k, firing.heats
    if not (firing.complete and mass_g and rise_k):
        return None
    heat_j = capacity_j_k * rise_k
    check_heat(sheet, heat_j.value, value_of(heats.get("aid_j")))
    for side_heat_j in heats.values():
        heat_j -= side_heat_j
    # Only the bias of the corrections, the same in every run: their scatter is part of the repeatability.
    bias = sheet.case.uncertainty
    heat_j = heat_j.with_error(
        -sheet.error(uncertainty.IGNITION, bias.ignition_j) - sheet.error(uncertainty.ACID, bias.nitric_j)
    )
    title = gettext_noop("Gross calorific value of the run")
    gross = sheet.step("gross_j_g", title, "q_V,gr", heat_j / mass_g, "J/g", "gross")
    if outside(gross.value, CALORIFIC.low, CALORIFIC.high):
        firing.lacks(IMPLAUSIBLE, value=figure(gross.value, 0))
    return gross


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
    _check_range(firing, rise_k.value, *map(value_of, valid_range(page, calibration)))
    capacity = capacity.with_error(_calibration_error(page, calibration, capacity.value, rise_k.value))
    if sheet.calorimeter.mass_basis == "total":
        mixed = calibration.mixed_crucibles
        water = firing.displaced_water(firing.run.crucible_material is not None if mixed is None else mixed)
        if water is None:
            return None
        capacity, topic = capacity - water, "total-mass"
    return sheet.step(
        "heat_capacity_j_k", gettext_noop("Effective heat capacity in this run"), "ε", capacity, "J/K", topic
    )


def _check_range(firing: Firing, rise_k: float, low_k: float | None, high_k: float | None) -> None:
    if low_k is None and high_k is None:
        firing.sheet.find(RANGE_UNKNOWN)
    elif outside(rise_k, low_k, high_k):
        high = figure(high_k, 3) if high_k else "∞"
        firing.sheet.find(OUT_OF_RANGE, rise=figure(rise_k, 4), low=figure(low_k or 0, 3), high=high)
        firing.counts = False


def _calibration_error(page: Sheet, calibration: Calibration, capacity_j_k: float, rise_k: float) -> Any:
    """The error of ε in J/K. Runs under one calibration share it, and calibrations share their lot's."""
    if not page.record.budgets:
        return 0.0
    defaults, certified_j_g = page.case.uncertainty, calibration.benzoic_acid_j_g or TYPICAL_BENZOIC_ACID_J_G
    expanded = calibration.benzoic_acid_uncertainty_j_g
    lot_j_g = defaults.benzoic_acid_j_g if expanded is None else expanded / CERTIFICATE_COVERAGE
    error = page.error(uncertainty.BENZOIC_ACID, lot_j_g, (certified_j_g, lot_j_g)) * (
        capacity_j_k / certified_j_g
    )

    identity = tuple(vars(calibration).values()) if calibration.id is None else calibration.id
    is_line = calibration.slope_j_k2 is not None
    freedom = (calibration.run_count or 0) - (2 if is_line else 1)
    sd = stored_figure(page, calibration, "sd_j_k")
    if sd is None or calibration.run_count is None or freedom < 1:
        assumed_j_k = abs(calibration.heat_capacity_j_k or capacity_j_k) * defaults.calibration_pct / 100
        return error + page.error(uncertainty.CALIBRATION, assumed_j_k, identity)

    of_mean = sd / root(page.derived("n", calibration.run_count, "", STORED))
    title = gettext_noop("Standard uncertainty of the mean heat capacity")
    of_mean = page.step("standard_uncertainty_j_k", title, "u(ε)", of_mean, "J/K", "uncertainty")
    error += page.error(uncertainty.CALIBRATION._replace(degrees_of_freedom=freedom), of_mean.value, identity)
    if is_line and calibration.rise_spread_k2 and calibration.mean_rise_k:
        of_slope = sd.value / calibration.rise_spread_k2**0.5
        slope_error = page.error(uncertainty.SLOPE._replace(degrees_of_freedom=freedom), of_slope, identity)
        error += slope_error * (rise_k - calibration.mean_rise_k)
    return error
