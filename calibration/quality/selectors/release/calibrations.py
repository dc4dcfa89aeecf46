"""Departures and warnings about the calibration that a run is calculated under."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from calibration.models import Calibration
from calibration.selectors import series_evidence
from calorimetry import Finding, calculate_case, control_charts, gettext_noop
from calorimetry.findings import WARNING, Rule, exceeds
from calorimetry.fuel.gross import OUT_OF_RANGE
from calorimetry.fuel.likeness import RISE_FAR
from calorimetry.text import figure

from .records import Records

Status = Calibration.Status
RUNS_FOR_OWN_SCATTER = 3
REACH_OF_RANGE_CHECKS = 0.05  # a run may lie this share of θ beyond the checks that support its range

SHIFT_IGNORED = Rule(
    "calibration-shift-ignored",
    WARNING,
    "shift",
    gettext_noop(
        "A newer series, calibration %(newer)s, differs by %(shift)s %% from calibration %(id)s, which this "
        "run uses; the limit is %(limit)s %%. Accept the newer series and choose it for the run. If that "
        "series is wrong, close it as failed, and burn a check and the fuel again."
    ),
    reportable=True,
)
SHIFT_LATER = Rule(
    "calibration-shift-later",
    WARNING,
    "shift",
    gettext_noop(
        "The next calibration, %(newer)s, differs by %(shift)s %% from calibration %(id)s, which this run "
        "uses; the limit is %(limit)s %%. Check whether the shift came before the run."
    ),
)
RANGE_WIDENED = Rule(
    "calibration-range-unsupported",
    WARNING,
    "range",
    gettext_noop(
        "The rise of %(rise)s K is outside the range that the runs of calibration %(id)s support, "
        "%(low)s to %(high)s K. Burn three range checks at this rise, or repeat the run with another mass."
    ),
    reportable=True,
)
WITHOUT_RUNS = Rule(
    "calibration-without-runs",
    WARNING,
    "calibration",
    gettext_noop(
        "Calibration %(id)s was typed in without its runs, although the one before it was already on record "
        "here. Burn a check to confirm it."
    ),
)
# Its code does not begin like the others, because it is no new fact about a report that has gone out.
DEPARTURE_IN_SERIES = Rule(
    "departure-in-calibration",
    WARNING,
    "calibration",
    gettext_noop(
        "Calibration %(id)s was accepted although its runs depart from the method. "
        "Read the warnings on its page, and recalibrate."
    ),
    reportable=True,
)
OWN_WORK = Rule(
    "calibration-own-work",
    WARNING,
    "calibration",
    gettext_noop("Calibration %(id)s was accepted by the person who made it. Look it over yourself."),
)


def of_calibration(records: Records) -> Iterator[Finding]:
    calibration = records.calibration
    yield from _shifts(records)
    yield from _range(records)
    yield from _origin(records)
    if figures := records.figures_with_exclusions:
        yield from series_evidence.doubtful_exclusions(calibration.pk, figures, records.method)
    if any(map(_is_departure_of_a_run, records.findings_of_series)):
        yield records.found(DEPARTURE_IN_SERIES, id=calibration.pk)
    if records.is_own_work:
        yield records.found(OWN_WORK, id=calibration.pk)


def _is_departure_of_a_run(finding: Mapping[str, Any]) -> bool:
    is_departure = finding["severity"] == WARNING and finding["reportable"]
    return bool(is_departure and finding["where"].startswith("calibration.runs."))


def _shifts(records: Records) -> Iterator[Finding]:
    """Newer series that measured the equipment as it was at the firing, and found another ε."""
    used, fired_at = records.calibration, records.fired_at
    limit_pct = records.method.rules.limits.calibration_shift_pct
    for newer in records.series:
        at = newer.starts_at
        if not at or (at, newer.pk) <= (records.calibrated_at, used.pk) or newer.status == Status.WITHDRAWN:
            continue
        if not _shows_shift(used, newer, limit_pct):
            continue
        if records.change_between(at, fired_at) or records.accepted_between(at, fired_at):
            continue
        is_waiting = newer.status != Status.FAILED and at <= fired_at  # no check overrules it
        if not is_waiting and records.good_check_between(at, fired_at):
            continue
        rule = SHIFT_LATER if records.method.key in newer.accepted_for else SHIFT_IGNORED
        shift = f"{used.shift_pct_to(newer):+.2f}"
        yield records.found(rule, id=used.pk, newer=newer.pk, shift=shift, limit=figure(limit_pct))


def _shows_shift(used: Calibration, newer: Calibration, limit_pct: float) -> bool:
    """Beyond the limit, and beyond what the scatter of the newer series explains."""
    figures = newer.figures
    if not (figures.get("heat_capacity_j_k") and used.figures.get("heat_capacity_j_k")):
        return False
    count, sd_pct = figures.get("run_count") or RUNS_FOR_OWN_SCATTER, control_charts.SERIES_SD_PCT
    if count >= RUNS_FOR_OWN_SCATTER and figures.get("sd_j_k") is not None:
        sd_pct = 100 * figures["sd_j_k"] / figures["heat_capacity_j_k"]
    by_chance_pct = control_charts.ACTION_SDS * sd_pct / math.sqrt(count)
    return exceeds(abs(used.shift_pct_to(newer)), max(limit_pct, by_chance_pct))


def _range(records: Records) -> Iterator[Finding]:
    """Where the QA manager has set the valid range, what the series alone would say of this rise."""
    calibration, rise_k = records.calibration, records.run.rise_k
    if rise_k is None or not calibration.summary or not calibration.summary.get("mean_rise_k"):
        return
    side = 1 if rise_k > calibration.summary["mean_rise_k"] else -1
    if (calibration.rise_max_k if side > 0 else calibration.rise_min_k) is None:
        return
    if _range_checks_reach(records, rise_k, side):
        return
    case = {
        "method": records.method.case,
        "calibration": calibration.summary,
        "runs": [{"mass_g": 1, "rise_k": rise_k}],
    }
    for finding in calculate_case(case, steps=False, budgets=False)["findings"]:
        if finding["code"] == OUT_OF_RANGE.code:
            yield records.found(RANGE_WIDENED, id=calibration.pk, **finding["params"])
            return
        if finding["code"] == RISE_FAR.code:
            yield records.found(RISE_FAR, **finding["params"])


def _range_checks_reach(records: Records, rise_k: float, side: int) -> bool:
    """Whether three range checks at least as far out as that rise agree with their certificate."""
    reach_k = rise_k * (1 - side * REACH_OF_RANGE_CHECKS)
    points = [
        check.point
        for check in records.checks
        if not check.is_routine
        and check.is_judged
        and check.calibration_id == records.calibration.pk
        and side * ((check.corrected_rise_k or rise_k) - reach_k) >= 0
    ][-control_charts.RANGE_CHECKS :]
    if len(points) < control_charts.RANGE_CHECKS or control_charts.series_of(points).biased:
        return False
    return not any(point.beyond(control_charts.ACTION_SDS) for point in points)


def _origin(records: Records) -> Iterator[Finding]:
    """A series may repeat another's runs for as long as that one would still be valid."""
    calibration = records.calibration
    if original := series_evidence.original_of(calibration, records.series_of_calorimeter):
        if calibration.is_existing or not original.due_on or records.day > original.due_on:
            yield series_evidence.copied(calibration, original, records.method)
    elif calibration.is_existing and _could_have_been_recorded(records) and not records.confirming_checks:
        yield records.found(WITHOUT_RUNS, id=calibration.pk)


def _could_have_been_recorded(records: Records) -> bool:
    """An instrument that gives only results keeps its calibration runs to itself."""
    if records.run.rise_k is None:
        return False
    return any(each.accepted_at and each.accepted_at < records.calibrated_at for each in records.series)
