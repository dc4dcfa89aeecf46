"""What a calibration adds to the uncertainty of a run: its benzoic acid, its mean, and its drift since."""

import math
from typing import Any

from calorimetry import uncertainty
from calorimetry.inputs.case import Calibration
from calorimetry.inputs.fields import SMALLEST
from calorimetry.series.calibration import STORED, stored_figure
from calorimetry.series.runs import CERTIFICATE, TYPICAL_BENZOIC_ACID_J_G
from calorimetry.sheet import Sheet
from calorimetry.terms import root, squared
from calorimetry.text import gettext_noop

CERTIFICATE_COVERAGE = 2
CHECKS_FOR_DRIFT = 5
CHECKS = gettext_noop("Benzoic acid checks of the last year")


def calibration_error(
    run_page: Sheet, page: Sheet, calibration: Calibration, capacity_j_k: float, rise_k: float | None
) -> Any:
    """The relative error of ε. Runs under one calibration share it, and calibrations share their lot's."""
    certified_j_g = calibration.benzoic_acid_j_g or TYPICAL_BENZOIC_ACID_J_G
    return (
        _lot_error(page, calibration, certified_j_g) / certified_j_g
        + _series_error(page, calibration, capacity_j_k, rise_k) / capacity_j_k
        + _drift_error(run_page, (calibration.sd_j_k or 0) / capacity_j_k * certified_j_g, certified_j_g)
        / 100
    )


def _lot_error(page: Sheet, calibration: Calibration, certified_j_g: float) -> Any:
    """A certificate with an uncertainty of zero gives none."""
    if expanded_j_g := calibration.benzoic_acid_uncertainty_j_g:
        component = uncertainty.BENZOIC_ACID._replace(source=CERTIFICATE)
        return page.error(component, expanded_j_g / CERTIFICATE_COVERAGE, (certified_j_g, expanded_j_g))
    return page.assumed_error(uncertainty.BENZOIC_ACID, "benzoic_acid_j_g", shared_by=certified_j_g)


def _series_error(page: Sheet, calibration: Calibration, capacity_j_k: float, rise_k: float | None) -> Any:
    identity = tuple(vars(calibration).values()) if calibration.id is None else calibration.id
    is_line = calibration.slope_j_k2 is not None
    freedom = (calibration.run_count or 0) - (2 if is_line else 1)
    # Runs with no scatter at all tell nothing about it.
    if (calibration.sd_j_k or 0) < SMALLEST or calibration.run_count is None or freedom < 1:
        per_cent_j_k = abs(calibration.heat_capacity_j_k or capacity_j_k) / 100
        return page.assumed_error(uncertainty.CALIBRATION, "calibration_pct", per_cent_j_k, identity)
    if not page.record.budgets or not (sd := stored_figure(page, calibration, "sd_j_k")):
        return 0.0

    of_mean = sd / root(page.derived("n", calibration.run_count, "", STORED))
    title = gettext_noop("Standard uncertainty of the mean heat capacity")
    of_mean = page.step("standard_uncertainty_j_k", title, "u(ε)", of_mean, "J/K", "uncertainty")
    known: dict[str, Any] = {"degrees_of_freedom": freedom, "source": gettext_noop("The calibration's runs")}
    error = page.error(uncertainty.CALIBRATION._replace(**known), of_mean.value, identity)
    if is_line and rise_k and calibration.rise_spread_k2 and calibration.mean_rise_k:
        of_slope = sd.value / math.sqrt(calibration.rise_spread_k2)
        slope_error = page.error(uncertainty.SLOPE._replace(**known), of_slope, identity)
        error += slope_error * (rise_k - calibration.mean_rise_k)
    return error


def _drift_error(sheet: Sheet, scatter_j_g: float, certified_j_g: float) -> Any:
    """In %: what the checks deviate beyond the calibration's scatter, so that none is counted twice."""
    count, rms_j_g = sheet.calorimeter.check_count or 0, sheet.calorimeter.check_rms_j_g or 0
    if not sheet.record.budgets or count < CHECKS_FOR_DRIFT or rms_j_g <= scatter_j_g:
        return 0.0
    deviation = sheet.derived("d_rms", rms_j_g, "J/g", CHECKS)
    scatter = sheet.derived("s", scatter_j_g, "J/g", STORED)
    certified = sheet.derived("q_ba", certified_j_g, "J/g", CERTIFICATE)
    title = gettext_noop("Standard uncertainty from drift and bias")
    drift = 100 * root(squared(deviation) - squared(scatter)) / certified
    drift_pct = sheet.step("drift_uncertainty_pct", title, "u_drift", drift, "%", "uncertainty").value
    # One error for all runs, even where each has slightly other checks behind it: it does not average out.
    error = sheet.error(uncertainty.DRIFT._replace(degrees_of_freedom=count, source=CHECKS), drift_pct)
    return error * (drift_pct / error.std_dev)
