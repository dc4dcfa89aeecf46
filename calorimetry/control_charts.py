"""The rules by which checks and duplicates are judged. A chart shows deviations from a certificate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from math import hypot, sqrt
from statistics import fmean, stdev
from typing import Any

from calorimetry.findings import ERROR, WARNING, Finding, exceeds, make_finding
from calorimetry.methods import ISO_1928, Method
from calorimetry.standards.limits import LIMIT_PER_SD, repeatability_at  # noqa: F401 (released here)
from calorimetry.text import figure, gettext_noop

# ISO 1928 C.2, C.3 and 9.3.
SERIES_CHECKS = 5
SERIES_SD_PCT = 0.20
MEAN_LIMIT_J_G = 50.0
RANGE_CHECKS = 3
RANGE_MASSES_G = (0.7, 1.3)

# Ours: the standards ask for checks but describe no chart.
WARNING_SDS, ACTION_SDS = 2, 3
FAR_OFF_SDS = 10  # a blunder or a fault, which neither scatter nor a curved calibration explains
BIAS_POINTS, BIAS_MEAN_SDS = 4, 1.25
RUN_POINTS = 7
TREND_POINTS = 7
BASELINE_POINTS = 20
LEAST_SD_PCT = 0.05
RANGE_MASS_TOLERANCE_G = 0.1

# The range of two normal values, in standard deviations: its mean d2, and d2 + 2 d3 and d2 + 3 d3.
MEAN_RANGE_SDS, WARNING_RANGE_SDS, ACTION_RANGE_SDS = 1.128, 2.833, 3.686


@dataclass(frozen=True)
class Point:
    """A check on its chart, with the s by which it is judged."""

    deviation_j_g: float
    certified_j_g: float
    sd_j_g: float
    calibration: int | None = None
    failed: bool = False

    def beyond(self, sds: float, side: float = 0) -> bool:
        """With a `side`, only on the side of the centre line that has its sign."""
        return exceeds(abs(self.deviation_j_g), sds * self.sd_j_g) and self.deviation_j_g * side >= 0


@dataclass(frozen=True)
class Series:
    """Checks taken together. `sd_pct` is relative to their mean value."""

    count: int
    mean_deviation_j_g: float
    sd_pct: float | None

    @property
    def biased(self) -> bool:
        return exceeds(abs(self.mean_deviation_j_g), MEAN_LIMIT_J_G)

    @property
    def scattered(self) -> bool:
        return self.sd_pct is not None and exceeds(self.sd_pct, SERIES_SD_PCT)


@dataclass(frozen=True)
class RangeLimits:
    centre_j_g: float
    warning_j_g: float
    action_j_g: float


def series_of(points: Sequence[Point]) -> Series:
    deviations = [point.deviation_j_g for point in points]
    mean_j_g = fmean(point.certified_j_g + point.deviation_j_g for point in points)
    sd_pct = 100 * stdev(deviations) / mean_j_g if len(points) > 1 and mean_j_g > 0 else None
    return Series(len(points), fmean(deviations), sd_pct)


def benzoic_acid_sd(certified_j_g: float) -> float:
    """The most scatter that the standard allows."""
    return certified_j_g * SERIES_SD_PCT / 100


def certified_fuel_sd(
    certified_j_g: float, repeatability_j_g: float | None, expanded_j_g: float | None
) -> float:
    """The method's repeatability, with the certificate's own uncertainty (k = 2) where it states one."""
    own_j_g = repeatability_j_g / LIMIT_PER_SD if repeatability_j_g else benzoic_acid_sd(certified_j_g)
    return hypot(own_j_g, expanded_j_g / 2) if expanded_j_g else own_j_g


def chart_sd(earlier: Sequence[Point], allowed_sd_j_g: float) -> float:
    """The allowed s, until the first twenty checks that passed give the laboratory's own.

    Later checks are left out, so that a drift cannot widen the limits meant to catch it. The scatter is
    taken about the certified value, which is the centre line.
    """
    baseline = [point for point in earlier if not point.failed][:BASELINE_POINTS]
    if len(baseline) < BASELINE_POINTS:
        return allowed_sd_j_g
    own_j_g = sqrt(fmean(point.deviation_j_g**2 for point in baseline))
    least_j_g = baseline[-1].certified_j_g * LEAST_SD_PCT / 100
    return min(max(own_j_g, least_j_g), allowed_sd_j_g)


def under_last_calibration(points: Sequence[Point], count: int) -> list[Point]:
    """Of the last `count` points, those that share the newest one's calibration."""
    return [point for point in points[-count:] if point.calibration == points[-1].calibration]


def judge_check(points: Sequence[Point], *, benzoic_acid: bool, method: Method = ISO_1928) -> list[Finding]:
    """The rules that the last of a chart's points, oldest first, breaks. An error fails that check."""
    findings = [*_limits(points), *_patterns(points), *(_five_checks(points) if benzoic_acid else ())]
    return _citing(method, sorted(findings, key=lambda finding: finding.severity != ERROR))


def range_end_g(mass_g: float) -> float | None:
    """The end of the range that a pellet verifies, if it is near enough to one."""
    return next(
        (end for end in RANGE_MASSES_G if not exceeds(abs(mass_g - end), RANGE_MASS_TOLERANCE_G)), None
    )


def judge_range_check(
    points: Sequence[Point], *, in_valid_range: bool, method: Method = ISO_1928
) -> list[Finding]:
    """As `judge_check`, for one end of the range. Outside the valid range, only one far off fails."""
    severity = ERROR if in_valid_range or points[-1].beyond(FAR_OFF_SDS) else WARNING
    findings = [_action_limit(points[-1], severity)] if points[-1].beyond(ACTION_SDS) else []
    series = series_of(under_last_calibration(points, RANGE_CHECKS))
    if series.count == RANGE_CHECKS and series.biased:
        text = gettext_noop(
            "The mean of three checks at this mass is %(mean)s J/g from the certificate; the limit is "
            "%(limit)s J/g. Narrow the calibration's range, or calibrate with a line."
        )
        findings.append(make_finding("check-range", severity, "range", text, **_mean_figures(series)))
    return _citing(method, findings)


def shows_bias(points: Sequence[Point]) -> bool:
    """Whether the last four, under one calibration, all lie beyond s on one side, and their mean further."""
    last = under_last_calibration(points, BIAS_POINTS)
    mean = replace(last[-1], deviation_j_g=series_of(last).mean_deviation_j_g)
    one_side = all(point.beyond(1, mean.deviation_j_g) for point in last)
    return len(last) == BIAS_POINTS and one_side and mean.beyond(BIAS_MEAN_SDS)


def range_limits(ranges_j_g: Sequence[float], repeatability_j_g: float | None) -> RangeLimits | None:
    """From the mean range of twenty duplicates or more; before that from r, where the method has one."""
    if len(ranges_j_g) >= BASELINE_POINTS and any(ranges_j_g):
        sd_j_g = fmean(ranges_j_g) / MEAN_RANGE_SDS
    elif repeatability_j_g:
        sd_j_g = repeatability_j_g / LIMIT_PER_SD
    else:
        return None
    return RangeLimits(MEAN_RANGE_SDS * sd_j_g, WARNING_RANGE_SDS * sd_j_g, ACTION_RANGE_SDS * sd_j_g)


def _limits(points: Sequence[Point]) -> Iterator[Finding]:
    last = points[-1]
    if last.beyond(ACTION_SDS):
        yield _action_limit(last, ERROR)
    elif last.beyond(WARNING_SDS):
        figures = _limit_figures(last, WARNING_SDS)
        if (
            sum(point.beyond(WARNING_SDS, last.deviation_j_g) for point in under_last_calibration(points, 3))
            > 1
        ):
            text = gettext_noop(
                "Two of the last three checks lie beyond the same warning limit of %(limit)s J/g; this one "
                "is %(deviation)s J/g from the certificate. Find the cause."
            )
            yield make_finding("check-two-of-three", ERROR, "checks", text, **figures)
        else:
            text = gettext_noop(
                "It is %(deviation)s J/g from the certificate, beyond the warning limit of %(limit)s J/g. "
                "Burn another check soon."
            )
            yield make_finding("check-warning-limit", WARNING, "checks", text, **figures)


def _action_limit(point: Point, severity: str) -> Finding:
    text = gettext_noop(
        "It is %(deviation)s J/g from the certificate, beyond the action limit of %(limit)s J/g. "
        "Find the cause."
    )
    return make_finding("check-action-limit", severity, "checks", text, **_limit_figures(point, ACTION_SDS))


def _patterns(points: Sequence[Point]) -> Iterator[Finding]:
    if shows_bias(points) and not any(point.failed for point in points[-BIAS_POINTS:]):
        text = gettext_noop(
            "Four checks in a row lie on one side of the certificate, by %(mean)s J/g on average. "
            "Find the cause of this bias, or recalibrate."
        )
        yield make_finding(
            "check-bias", WARNING, "checks", text, **_mean_figures(series_of(points[-BIAS_POINTS:]))
        )
    deviations = [point.deviation_j_g for point in points[-max(RUN_POINTS, TREND_POINTS) :]]
    if len(deviations) >= RUN_POINTS and _one_sign(deviations[-RUN_POINTS:]):
        text = gettext_noop("%(count)s checks in a row lie on one side of the certificate. Look for a bias.")
        yield make_finding("check-run", WARNING, "checks", text, count=RUN_POINTS)
    steps = [after - before for before, after in pairwise(deviations[-TREND_POINTS:])]
    if len(deviations) >= TREND_POINTS and _one_sign(steps):
        text = gettext_noop("%(count)s checks in a row move in one direction. Look for a drift.")
        yield make_finding("check-trend", WARNING, "checks", text, count=TREND_POINTS)


def _five_checks(points: Sequence[Point]) -> Iterator[Finding]:
    five = under_last_calibration(points, SERIES_CHECKS)
    # A failure that has been dealt with would otherwise fail the four good checks after it.
    recovered = any(point.failed for point in five[:-1]) and not series_of(five[-1:]).biased
    if len(five) < SERIES_CHECKS or recovered:
        return
    series = series_of(five)
    if series.biased:
        text = gettext_noop(
            "The mean of the last five checks is %(mean)s J/g from the certificate; the limit is "
            "%(limit)s J/g. Find the cause."
        )
        yield make_finding("check-mean", ERROR, "check-series", text, **_mean_figures(series))
    if series.sd_pct is not None and series.scattered:
        text = gettext_noop(
            "The last five checks have a standard deviation of %(sd)s %%; the limit is %(limit)s %%. "
            "Find the cause."
        )
        sd, limit = figure(series.sd_pct, 3), figure(SERIES_SD_PCT, 2)
        yield make_finding("check-scatter", ERROR, "check-series", text, sd=sd, limit=limit)


def _citing(method: Method, findings: Sequence[Finding]) -> list[Finding]:
    """The rules above name only a topic. This gives each finding the method's clause for it."""
    return [replace(finding, clause=method.cite(finding.clause)) for finding in findings]


def _one_sign(values: Sequence[float]) -> bool:
    return all(exceeds(value, 0) for value in values) or all(exceeds(-value, 0) for value in values)


def _limit_figures(point: Point, sds: float) -> dict[str, Any]:
    return {"deviation": f"{point.deviation_j_g:+.1f}", "limit": figure(sds * point.sd_j_g, 1)}


def _mean_figures(series: Series) -> dict[str, Any]:
    return {"mean": f"{series.mean_deviation_j_g:+.1f}", "limit": figure(MEAN_LIMIT_J_G)}
