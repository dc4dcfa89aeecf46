"""The built-in methods. A method is data: a laboratory derives its own by overriding limits."""

from dataclasses import dataclass, replace
from typing import Any

from calorimetry.inputs.fields import COUNT, NOT_NEGATIVE, POSITIVE, SMALLEST, Bounds, number
from calorimetry.text import gettext_noop
from calorimetry.units import J_G_PER_BTU_LB, J_PER_CAL

SHARE = Bounds(SMALLEST, 100)
ISO_REPEATABILITY_J_G = 120
ISO_REPRODUCIBILITY_J_G = 300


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


@dataclass(frozen=True)
class Method:
    key: str  # of the built-in method, also in one derived from it
    designation: str
    family: str
    fuel: str
    acid_routes: tuple[str, ...]
    usual_unit: str
    sieve_mm: float | None
    limits: Limits

    def as_dict(self) -> dict[str, Any]:
        return {**vars(self), "acid_routes": list(self.acid_routes), "limits": dict(vars(self.limits))}


ISO_LIMITS = Limits(
    calibration_sd_pct=0.20,
    calibration_shift_pct=0.25,
    oxygen_discard_mpa=3.3,
    repeatability_j_g=ISO_REPEATABILITY_J_G,
    reproducibility_j_g=ISO_REPRODUCIBILITY_J_G,
)
ISO_1928 = Method(
    key="iso-1928",
    designation="ISO 1928:2020",
    family="iso",
    fuel=gettext_noop("Coal and coke"),
    acid_routes=("nitric", "barium", "naoh", "chromatography"),
    usual_unit="j_g",
    sieve_mm=0.212,
    limits=ISO_LIMITS,
)
IS_1350_2 = replace(ISO_1928, key="is-1350-2", designation="IS 1350 (Part 2):2022")
EN_14918 = Method(
    key="en-14918",
    designation="EN 14918:2009",
    family="en",
    fuel=gettext_noop("Solid biofuel"),
    acid_routes=("naoh", "chromatography", "barium", "nitric"),
    usual_unit="mj_kg",
    sieve_mm=1.0,
    limits=replace(ISO_LIMITS, calibration_shift_pct=0.15),
)
# GOST's kJ/kg is the same number as J/g.
GOST_33106 = replace(
    EN_14918, key="gost-33106", designation="GOST 33106-2014", family="gost", usual_unit="j_g"
)
ASTM_E711 = Method(
    key="astm-e711",
    designation="ASTM E711-87",
    family="astm",
    fuel=gettext_noop("Refuse-derived fuel"),
    acid_routes=("carbonate",),
    usual_unit="btu_lb",
    sieve_mm=0.5,
    limits=Limits(
        calibration_runs=10,
        calibration_runs_line=10,
        calibration_days_min=3,
        calibration_days_max=5,
        calibration_sd_j_k=15.1,
        pellet_min_g=0.9,
        oxygen_min_mpa=2.03,
        oxygen_max_mpa=3.04,
        fuel_runs=1,
        # The standard sets no limits: these are 2.8 times the largest standard deviations in its table.
        repeatability_warning_j_g=round(2.8 * 111.3 * J_G_PER_BTU_LB, 1),
        reproducibility_j_g=round(2.8 * 290.4 * J_G_PER_BTU_LB, 1),
    ),
)
CANMET_78_59 = Method(
    key="canmet-78-59",
    designation="CANMET ERP/ERL 78-59 (TR)",
    family="canmet",
    fuel=gettext_noop("Solid fuels and oils"),
    acid_routes=("canmet",),
    usual_unit="cal_g",
    sieve_mm=None,
    limits=Limits(
        calibration_runs=10,
        calibration_runs_line=10,
        calibration_sd_j_k=4 * J_PER_CAL,
        pellet_min_g=0.9,
        # The text gives 3.04 MPa alone; the tolerance is ISO's.
        oxygen_min_mpa=2.84,
        oxygen_max_mpa=3.24,
        repeatability_pct=0.3,
        repeatability_tolerated_pct=0.4,
    ),
)

METHODS = {
    method.key: method for method in (ISO_1928, IS_1350_2, EN_14918, GOST_33106, ASTM_E711, CANMET_78_59)
}
