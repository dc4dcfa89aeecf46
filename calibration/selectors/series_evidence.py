"""Whether the records of a series support its figures: copies and excluded runs."""

import math
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from typing import Any

from calibration.entered_values import EXISTING_FIGURES
from calibration.models import Calibration, CalibrationRun
from calibration.selectors.cases import readings_of
from calibration.selectors.findings import cited
from calorimetry import Finding, gettext_noop, to_standard_unit
from calorimetry.control_charts import WARNING_SDS
from calorimetry.findings import WARNING, Rule
from lab.methods import LabMethod

COPIED = Rule(
    "calibration-copied",
    WARNING,
    "recalibration",
    gettext_noop(
        "Calibration %(id)s repeats the figures of calibration %(original)s of %(day)s under a later date. "
        "Recalibrate: a new date does not renew a calibration."
    ),
    reportable=True,
)
EXCLUDED = Rule(
    "calibration-exclusion-doubtful",
    WARNING,
    "constant",
    gettext_noop(
        "Run %(number)s of calibration %(id)s was excluded for incomplete combustion, but its rise is high. "
        "Incomplete combustion only lowers the rise. Look for another cause."
    ),
)
REPEATED = Rule(
    "calibration-run-repeated",
    WARNING,
    "constant",
    gettext_noop(
        "Run %(number)s has the same mass and readings as run %(other)s. "
        "Check that one firing was not entered twice."
    ),
)


def original_of(calibration: Calibration, others: Iterable[Calibration]) -> Calibration | None:
    """The earliest series of the same calorimeter whose figures it repeats under a later date."""
    originals = [
        other
        for other in others
        if other.calorimeter_id == calibration.calorimeter_id
        and other.valid_from
        and calibration.valid_from
        and other.valid_from < calibration.valid_from
        and _has_true_date(other)
        and _repeats(calibration, other.figures)
    ]
    return min(originals, key=lambda other: (other.valid_from, other.pk), default=None)


def copied(calibration: Calibration, original: Calibration, method: LabMethod) -> Finding:
    return cited(COPIED, method, id=calibration.pk, original=original.pk, day=original.valid_from)


def repeated_runs(runs: Iterable[CalibrationRun], method: LabMethod) -> Iterator[Finding]:
    """A copy makes the series look longer and steadier than it is."""
    fired = [(run.number, readings_of(run)) for run in runs if run.fired_at]
    for number, readings in fired:
        if (first := next(other for other, theirs in fired if theirs == readings)) != number:
            yield cited(REPEATED, method, number=number, other=first)


def doubtful_exclusions(
    calibration_id: int, figures: Mapping[str, Any], method: LabMethod
) -> Iterator[Finding]:
    """`figures` is the `calibration` of its output. A high rise gives a low ε."""
    if not (figures.get("sd_j_k") and figures.get("heat_capacity_j_k")):
        return
    for number, run in enumerate(figures["runs"], 1):
        if run["discarded"] and run["heat_capacity_j_k"]:
            expected_j_k = figures["heat_capacity_j_k"]
            if figures["fit"] == "linear" and figures["slope_j_k2"] is not None:
                expected_j_k = figures["intercept_j_k"] + figures["slope_j_k2"] * run["rise_k"]
            if run["heat_capacity_j_k"] < expected_j_k - WARNING_SDS * figures["sd_j_k"]:
                yield cited(EXCLUDED, method, id=calibration_id, number=number)


def _has_true_date(calibration: Calibration) -> bool:
    """Entered figures that were never in force may simply have been given a wrong date."""
    if not calibration.is_existing or calibration.status == Calibration.Status.ACCEPTED:
        return True
    accepted_at, due_on = calibration.accepted_at, calibration.due_on
    closed_at = calibration.closed_at
    return bool(accepted_at and due_on and closed_at and accepted_at.date() <= due_on < closed_at.date())


def _repeats(calibration: Calibration, earlier: Mapping[str, Any]) -> bool:
    """Typed figures are compared to the digits typed; those of runs must be the very same."""
    if not earlier.get("heat_capacity_j_k"):
        return False
    compared = [key for key in ("heat_capacity_j_k", "sd_j_k") if earlier.get(key) is not None]
    if not calibration.is_existing:
        own = calibration.figures
        return bool(calibration.last_run_at) and all(math.isclose(own[key], earlier[key]) for key in compared)
    for spelt, typed in calibration.existing_figures.items():
        if (key := EXISTING_FIGURES.by_key[spelt].key) in compared:
            last_digit = 10.0 ** int(Decimal(typed).as_tuple().exponent)
            value, step = (to_standard_unit(spelt, number)[1] for number in (float(typed), last_digit))
            if abs(value - earlier[key]) > step / 2 * (1 + 1e-6):
                return False
    return True
