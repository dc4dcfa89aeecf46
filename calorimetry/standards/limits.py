"""The limits that a method sets."""

from dataclasses import dataclass

from calorimetry.inputs.fields import COUNT, NOT_NEGATIVE, POSITIVE, SMALLEST, Bounds, number
from calorimetry.text import gettext_noop

SHARE = Bounds(SMALLEST, 100)
LIMIT_PER_SD = 2.8  # a limit for two results, in standard deviations of one (ISO 5725-6)


@dataclass(frozen=True)
class Limits:
    """None means that the method sets no such limit. The defaults are those all methods share."""

    calibration_runs: int = number(Bounds(2, 100, whole=True), 5, gettext_noop("Calibration runs"))
    calibration_runs_line: int = number(
        Bounds(3, 100, whole=True), 8, gettext_noop("Calibration runs for a line")
    )
    calibration_days_min: int | None = number(COUNT, None, gettext_noop("Days of a series, at least"))
    calibration_days_max: int | None = number(COUNT, None, gettext_noop("Days of a series, at most"))
    calibration_sd_pct: float | None = number(
        SHARE, None, gettext_noop("Relative standard deviation of a series, at most"), "%"
    )
    calibration_sd_j_k: float | None = number(
        POSITIVE, None, gettext_noop("Standard deviation of a series, at most"), "J/K"
    )
    calibration_shift_pct: float = number(
        SHARE, 0.15, gettext_noop("Shift from the previous calibration, at most"), "%"
    )
    recalibration_months: int = number(
        Bounds(1, 120, whole=True), 6, gettext_noop("Months between calibrations")
    )
    pellet_min_g: float = number(NOT_NEGATIVE, 0.7, gettext_noop("Benzoic acid pellet, at least"), "g")
    pellet_max_g: float = number(POSITIVE, 1.3, gettext_noop("Benzoic acid pellet, at most"), "g")
    rise_range_pct: float = number(
        SHARE, 30, gettext_noop("Valid range either side of the mean temperature rise"), "%"
    )
    oxygen_min_mpa: float = number(POSITIVE, 2.8, gettext_noop("Oxygen pressure, at least"), "MPa")
    oxygen_max_mpa: float = number(POSITIVE, 3.2, gettext_noop("Oxygen pressure, at most"), "MPa")
    oxygen_discard_mpa: float | None = number(
        POSITIVE, None, gettext_noop("Oxygen pressure above which a run is discarded"), "MPa"
    )
    main_period_max_min: float = number(POSITIVE, 10, gettext_noop("Main period, at most"), "min")
    aid_share_max_pct: float = number(SHARE, 50, gettext_noop("Share of the heat from aids, at most"), "%")
    fuel_runs: int = number(Bounds(1, 6, whole=True), 2, gettext_noop("Runs of a fuel"))
    repeatability_j_g: float | None = number(POSITIVE, None, gettext_noop("Repeatability limit r"), "J/g")
    repeatability_pct: float | None = number(SHARE, None, gettext_noop("Relative repeatability limit"), "%")
    repeatability_tolerated_pct: float | None = number(
        SHARE, None, gettext_noop("Relative difference below which duplicates pass with a warning"), "%"
    )
    repeatability_warning_j_g: float | None = number(
        POSITIVE, None, gettext_noop("Difference of duplicates that draws a warning"), "J/g"
    )
    reproducibility_j_g: float | None = number(POSITIVE, None, gettext_noop("Reproducibility limit R"), "J/g")

    def runs_for(self, fit: str) -> int:
        """How many runs a calibration series with this fit needs."""
        return self.calibration_runs_line if fit == "linear" else self.calibration_runs


# A lower figure makes these looser; a higher one, all the others.
LOWER_LIMITS = (
    *("calibration_runs", "calibration_runs_line", "calibration_days_min"),
    *("pellet_min_g", "oxygen_min_mpa", "fuel_runs"),
)


def repeatability_at(limits: Limits, gross_j_g: float) -> float | None:
    """The stricter of the method's absolute and relative r; without either, its warning level."""
    relative_j_g = limits.repeatability_pct and limits.repeatability_pct / 100 * gross_j_g
    return min(
        filter(None, [limits.repeatability_j_g, relative_j_g]), default=limits.repeatability_warning_j_g
    )
