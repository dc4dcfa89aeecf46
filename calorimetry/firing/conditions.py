"""The conditions of a firing: within the method's limits, and the same as in the calibration."""

from calorimetry.findings import ERROR, NOTE, WARNING, Rule, exceeds, outside
from calorimetry.inputs.case import Run
from calorimetry.sheet import Sheet
from calorimetry.text import figure, gettext_noop

STANDARD_TEMPERATURE_C = 25
QUOTE_BEYOND_K = 5
FURTHEST_K = 10
BOMB_LOAD_J_ML = 100

OVERFILLED = Rule(
    "oxygen-overfilled",
    ERROR,
    "bomb",
    gettext_noop(
        "The bomb was filled to %(pressure)s MPa, above %(limit)s MPa. Discard this run and repeat it."
    ),
)
OXYGEN = Rule(
    "oxygen-pressure",
    WARNING,
    "bomb",
    gettext_noop(
        "The oxygen pressure of %(pressure)s MPa is outside %(low)s to %(high)s MPa. Check the filling."
    ),
    reportable=True,
)
NO_WATER = Rule(
    "bomb-water-missing",
    WARNING,
    "bomb-water",
    gettext_noop("The bomb held no water. Add water to the bomb before every run, usually 1 ml."),
    reportable=True,
)
DRY_BOMB = Rule(
    "bomb-water-missing",
    WARNING,
    "bomb-water",
    gettext_noop(
        "The bomb held no water. The method allows that only for a fuel that does not burn completely with "
        "water, and the calibration must then be without water too. Otherwise add 1 ml."
    ),
)
OTHER_WATER = Rule(
    "bomb-water-amount",
    WARNING,
    "bomb-water",
    gettext_noop("The bomb held %(water)s ml of water. The method asks for %(asked)s ml."),
    reportable=True,
)
REFERENCE_FAR = Rule(
    "reference-temperature-range",
    WARNING,
    "reference-range",
    gettext_noop(
        "The reference temperature of %(temperature)s °C is more than 10 K from 25 °C. Work nearer to 25 °C."
    ),
    reportable=True,
)
REFERENCE_QUOTED = Rule(
    "reference-temperature-quoted",
    NOTE,
    "reference-range",
    gettext_noop("The result holds for a reference temperature of %(temperature)s °C, not 25 °C."),
    reportable=True,
)
MAIN_PERIOD_LONG = Rule(
    "main-period-long",
    WARNING,
    "main-period",
    gettext_noop("The main period of %(length)s min is longer than %(limit)s min. Check the stirring."),
    reportable=True,
)
AID_EXCESS = Rule(
    "aid-excess",
    WARNING,
    "aid",
    gettext_noop("Aids gave %(share)s %% of the heat, more than %(limit)s %%. Use less aid or more fuel."),
    reportable=True,
)
BOMB_LOAD = Rule(
    "bomb-load",
    NOTE,
    "bomb-load",
    gettext_noop(
        "The run released %(load)s J for each millilitre of the bomb, more than the guide of %(limit)s J. "
        "Check the maker's limit."
    ),
)
OXYGEN_DIFFERS = Rule(
    "oxygen-differs",
    WARNING,
    "same-conditions",
    gettext_noop(
        "The oxygen pressure is %(run)s MPa, but %(usual)s MPa in the calibration. Keep it the same."
    ),
    reportable=True,
)
WATER_DIFFERS = Rule(
    "bomb-water-differs",
    WARNING,
    "same-conditions",
    gettext_noop("The bomb held %(run)s ml of water, but %(usual)s ml in the calibration. Keep it the same."),
    reportable=True,
)
REFERENCE_DIFFERS = Rule(
    "reference-temperature-differs",
    WARNING,
    "reference-range",
    gettext_noop(
        "The reference temperature is %(run)s °C, but %(usual)s °C in the calibration. "
        "Choose the initial temperature so that they agree within 1 K."
    ),
    reportable=True,
)
MAIN_PERIOD_DIFFERS = Rule(
    "main-period-differs",
    WARNING,
    "main-period",
    gettext_noop(
        "The main period lasts %(run)s min, but %(usual)s min in the calibration. Keep it the same."
    ),
    reportable=True,
)


def check_oxygen(sheet: Sheet, run: Run) -> bool:
    """Whether the run may count."""
    limits, pressure = sheet.limits, run.oxygen_mpa
    if pressure is None:
        return True
    if limits.oxygen_discard_mpa is not None and exceeds(round(pressure, 2), limits.oxygen_discard_mpa):
        sheet.find(OVERFILLED, pressure=figure(pressure, 2), limit=figure(limits.oxygen_discard_mpa))
        return False
    # The limits are printed to 0.01 MPa, so that 20 atm is ASTM's 2.03 MPa.
    if outside(round(pressure, 2), limits.oxygen_min_mpa, limits.oxygen_max_mpa):
        low, high = figure(limits.oxygen_min_mpa), figure(limits.oxygen_max_mpa)
        sheet.find(OXYGEN, pressure=figure(pressure, 2), low=low, high=high)
    return True


def check_water(sheet: Sheet, run: Run) -> None:
    water_ml, asked_ml = run.bomb_water_ml, sheet.standard.bomb_water_ml
    if water_ml == 0:
        sheet.find(DRY_BOMB if sheet.standard.allows_dry_bomb else NO_WATER)
    elif water_ml and asked_ml and exceeds(abs(water_ml - asked_ml), asked_ml / 10):
        sheet.find(OTHER_WATER, water=figure(water_ml), asked=figure(asked_ml))


def check_timing_and_temperature(sheet: Sheet, run: Run, reference_c: float | None) -> None:
    limit_min = sheet.limits.main_period_max_min
    if run.main_period_min is not None and exceeds(run.main_period_min, limit_min):
        sheet.find(MAIN_PERIOD_LONG, length=figure(run.main_period_min), limit=figure(limit_min))
    if reference_c is not None and exceeds(away := abs(reference_c - STANDARD_TEMPERATURE_C), QUOTE_BEYOND_K):
        rule = REFERENCE_FAR if exceeds(away, FURTHEST_K) else REFERENCE_QUOTED
        sheet.find(rule, temperature=figure(reference_c, 1))


def check_heat(sheet: Sheet, heat_j: float, aid_j: float | None) -> None:
    limit_pct, volume_ml = sheet.limits.aid_share_max_pct, sheet.calorimeter.bomb_volume_ml
    if aid_j and heat_j > 0 and exceeds(100 * aid_j, limit_pct * heat_j):
        sheet.find(AID_EXCESS, share=figure(min(100 * aid_j / heat_j, 100), 1), limit=figure(limit_pct))
    if volume_ml and exceeds(heat_j / volume_ml, BOMB_LOAD_J_ML):
        sheet.find(BOMB_LOAD, load=figure(heat_j / volume_ml, 0), limit=BOMB_LOAD_J_ML)


def check_alike(sheet: Sheet, conditions: dict[str, float], usual: dict[str, float | None]) -> None:
    """Compare a run's conditions with those of its calibration, as far as both are known."""
    for name, value in conditions.items():
        if (expected := usual.get(name)) is not None:
            rule, tolerance = _tolerance(sheet, name, expected)
            if exceeds(abs(value - expected), tolerance):
                sheet.find(rule, run=f"{value:.4g}", usual=f"{expected:.4g}")


def _tolerance(sheet: Sheet, name: str, expected: float) -> tuple[Rule, float]:
    match name:
        case "oxygen_mpa":
            return OXYGEN_DIFFERS, sheet.standard.same_oxygen_mpa
        case "bomb_water_ml":
            return WATER_DIFFERS, max(0.1, expected / 10)
        case "reference_c":
            return REFERENCE_DIFFERS, 1
    return MAIN_PERIOD_DIFFERS, 2
