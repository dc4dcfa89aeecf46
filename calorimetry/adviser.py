"""How much to weigh in, so that the rise lands within the calibration's valid range."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from calorimetry.errors import InputError
from calorimetry.findings import NOTE, WARNING, Rule, exceeds
from calorimetry.firing.conditions import BOMB_LOAD_J_ML
from calorimetry.fuel.gross import FuelRunResult
from calorimetry.inputs.case import AdviceRequest, Calibration, Calorimeter, Sample
from calorimetry.inputs.parsing import parse_case
from calorimetry.inputs.reading import Reader
from calorimetry.output import plain
from calorimetry.plausibility import is_plausible_gross, is_plausible_run
from calorimetry.plausibility.classes import USUAL
from calorimetry.plausibility.runs import AID_J_G
from calorimetry.plausibility.slips import UNUSUAL
from calorimetry.series.calibration import valid_range
from calorimetry.series.runs import TYPICAL_BENZOIC_ACID_J_G
from calorimetry.sheet import Record, Sheet
from calorimetry.terms import value_of
from calorimetry.text import figure, gettext_noop

MARGIN = 0.1  # of the range, kept clear of its ends because the expected value is a guess
UNKNOWN_BOMB_J = 33_000  # the limit where the bomb's volume is not known: 1.25 g of benzoic acid

INCOMPLETE = Rule(
    "advice-incomplete",
    NOTE,
    "range",
    gettext_noop(
        "Advice on the mass needs a calibration, and the fuel's expected value or a plausible first run."
    ),
)
RANGE_ASSUMED = Rule(
    "advice-range-assumed",
    NOTE,
    "range",
    gettext_noop(
        "The calibration states no valid range, so the advice aims at the heat of 1 g of benzoic acid."
    ),
)
AID_NEEDED = Rule(
    "advice-aid",
    NOTE,
    "aid",
    gettext_noop("%(mass)s g of this fuel gives too little heat. Add %(aid)s g of an aid of %(value)s J/g."),
)
OUT_OF_REACH = Rule(
    "advice-out-of-reach",
    WARNING,
    "aid",
    gettext_noop(
        "The valid range is reached only with more aid than the method allows. "
        "Use a larger crucible, or calibrate for a smaller rise."
    ),
)
BOMB_TOO_SMALL = Rule(
    "advice-bomb-limit",
    WARNING,
    "bomb-safety",
    gettext_noop(
        "The valid range needs more heat than the bomb's limit of %(limit)s J, so this mass stays below it. "
        "Calibrate for a smaller rise."
    ),
)
AID_IMPLAUSIBLE = Rule(
    "advice-aid-implausible",
    WARNING,
    "aid",
    gettext_noop(
        "No usual aid gives %(value)s J/g, so the advice is for benzoic acid. Check the value and its unit."
    ),
)
IMPLAUSIBLE = Rule(
    "advice-implausible",
    WARNING,
    "bomb-safety",
    gettext_noop(
        "The expected value is too low for this fuel class, so the mass is limited to what is safe for any "
        "such fuel. Check the value and its unit. If it is right, enter the ash or change the fuel class."
    ),
)


@dataclass(frozen=True)
class Advice:
    mass_g: float
    mass_min_g: float
    mass_max_g: float
    aid_mass_g: float | None
    aid_j_g: float | None
    rise_k: float
    rise_min_k: float
    rise_max_k: float
    heat_j: float
    heat_limit_j: float


def advise_mass(
    calibration: object,
    *,
    expected_j_g: object,
    method: object = "iso-1928",
    side_heat_j: object = 0,
    aid_j_g: object = None,
    max_mass_g: object = None,
    bomb_volume_ml: object = None,
    fuel_class: object = None,
    ash_dry_pct: object = None,
) -> dict[str, Any]:
    """The mass of a fuel of this gross value that repeats the calibration's rise, with an aid if need be.

    It never gives more heat than the bomb's limit. A value too low for `fuel_class` is not trusted.
    """
    given = {"side_heat_j": side_heat_j, "aid_j_g": aid_j_g, "max_mass_g": max_mass_g}
    request = Reader().read(AdviceRequest, {"expected_j_g": expected_j_g, **given}, "")
    if request.expected_j_g is None:
        raise InputError("expected_j_g", gettext_noop("Give a number."))
    sample = {"fuel_class": fuel_class, "ash_dry_pct": ash_dry_pct}
    calorimeter = Reader().read(Calorimeter, {"bomb_volume_ml": bomb_volume_ml}, "")
    case = replace(
        parse_case({"method": method, "calibration": calibration, "sample": sample}), calorimeter=calorimeter
    )
    if not isinstance(case.calibration, Calibration) or not _is_usable(case.calibration):
        raise InputError("calibration", gettext_noop("Advice needs a calibration with its heat capacity."))
    sheet = Sheet(case, Record(budgets=False))
    advice = _advise(sheet, case.calibration, request, request.expected_j_g, request.side_heat_j or 0)
    return {**plain(advice), "findings": plain(tuple(sheet.record.findings))}


def advise_next_run(
    sheet: Sheet, request: AdviceRequest, shared: Calibration | None, runs: Sequence[FuelRunResult]
) -> Advice | None:
    """Within a case. A first run tells the fuel's value even if its rise was out of range."""
    case, ash_pct = sheet.case, _ash_pct(sheet.case.sample)
    calibration = next((run.calibration for run in reversed(case.runs) if run.calibration), shared)
    calorimeter = next((run.calorimeter for run in reversed(case.runs) if run.calorimeter), None)
    sheet = sheet.at(sheet.prefix, calorimeter=calorimeter)
    in_doubt = {finding.where for finding in sheet.record.findings if finding.code == UNUSUAL.code}
    trusted = (run for index, run in enumerate(runs) if f"runs.{index}" not in in_doubt)
    first = next((run for run in trusted if is_plausible_run(vars(run), case.fuel_class, ash_pct)), None)
    expected_j_g = request.expected_j_g or (first.gross_j_g if first else None)
    if calibration is None or not _is_usable(calibration) or expected_j_g is None:
        sheet.find(INCOMPLETE)
        return None
    side_heat_j = request.side_heat_j
    if side_heat_j is None:
        heats_j = (first.fuse_j, first.ignition_j, first.wire_j, first.nitric_j) if first else ()
        side_heat_j = sum(filter(None, heats_j))
    return _advise(sheet, calibration, request, expected_j_g, side_heat_j)


def _ash_pct(sample: Sample) -> float | None:
    """On whichever basis it is given: that is near enough to judge a gross value."""
    return sample.analyses["ash"].pct if "ash" in sample.analyses else None


def _richest_j_g(sample: Sample, expected_j_g: float) -> float | None:
    """The most that the fuel may really give, where the expected value is too low to be trusted."""
    if not sample.fuel_class or is_plausible_gross(expected_j_g, sample.fuel_class, _ash_pct(sample)):
        return None
    usual_j_g = USUAL[sample.fuel_class].gross_j_g
    return usual_j_g.high if expected_j_g < usual_j_g.low else None


def _is_usable(calibration: Calibration) -> bool:
    return bool(calibration.heat_capacity_j_k or calibration.intercept_j_k)


def _advise(
    sheet: Sheet, calibration: Calibration, request: AdviceRequest, expected_j_g: float, side_heat_j: float
) -> Advice:
    low_k, aim_k, high_k = _rises(sheet, calibration)
    aid_j_g = request.aid_j_g or TYPICAL_BENZOIC_ACID_J_G
    if not AID_J_G.holds(aid_j_g):  # in the wrong unit, it would ask for several times too much aid
        sheet.find(AID_IMPLAUSIBLE, value=figure(aid_j_g))
        aid_j_g = TYPICAL_BENZOIC_ACID_J_G
    volume_ml = sheet.calorimeter.bomb_volume_ml
    limit_j = BOMB_LOAD_J_ML * volume_ml if volume_ml else UNKNOWN_BOMB_J
    room_j = limit_j - side_heat_j

    def heat_j(rise_k: float) -> float:
        """What fuel and aid must give."""
        return _heat_capacity(calibration, rise_k) * rise_k - side_heat_j

    aim_j = min(heat_j(aim_k), room_j)
    if aim_j <= 0:
        template = gettext_noop("This alone gives more than the rise that is aimed at.")
        raise InputError(sheet.path("side_heat_j"), template)
    if exceeds(heat_j(low_k), room_j):
        sheet.find(BOMB_TOO_SMALL, limit=figure(limit_j, 0))
    most_g, aid_j = request.max_mass_g, 0.0
    if richest_j_g := _richest_j_g(sheet.case.sample, expected_j_g):
        most_g = min(most_g, room_j / richest_j_g)
        sheet.find(IMPLAUSIBLE)
    mass_g = min(aim_j / expected_j_g, most_g)
    fuel_j, enough_j = mass_g * expected_j_g, min(heat_j(low_k + MARGIN * (high_k - low_k)), aim_j)
    if exceeds(enough_j, fuel_j) and not richest_j_g:
        share = sheet.limits.aid_share_max_pct / 100
        allowed_j = fuel_j * share / (1 - share) if share < 1 else aim_j
        aid_j = max(min(aim_j - fuel_j, allowed_j), enough_j - fuel_j)
        sheet.find(AID_NEEDED, mass=figure(mass_g, 2), aid=figure(aid_j / aid_j_g, 2), value=figure(aid_j_g))
        if exceeds(aid_j, allowed_j):
            sheet.find(OUT_OF_REACH)
    return Advice(
        mass_g=mass_g,
        mass_min_g=min(max(heat_j(low_k) - aid_j, 0) / expected_j_g, mass_g),
        mass_max_g=min((min(heat_j(high_k), room_j) - aid_j) / expected_j_g, most_g),
        aid_mass_g=aid_j / aid_j_g if aid_j else None,
        aid_j_g=aid_j_g if aid_j else None,
        rise_k=_rise(calibration, fuel_j + aid_j + side_heat_j, aim_k),
        rise_min_k=low_k,
        rise_max_k=high_k,
        heat_j=fuel_j + aid_j + side_heat_j,
        heat_limit_j=limit_j,
    )


def _heat_capacity(calibration: Calibration, rise_k: float) -> float:
    if calibration.intercept_j_k is not None and calibration.slope_j_k2 is not None:
        capacity_j_k = calibration.intercept_j_k + calibration.slope_j_k2 * rise_k
    else:
        capacity_j_k = calibration.heat_capacity_j_k or 0
    if capacity_j_k <= 0:
        raise InputError("calibration", gettext_noop("This line gives no heat capacity in the valid range."))
    return capacity_j_k


def _rise(calibration: Calibration, heat_j: float, near_k: float) -> float:
    """ε changes so little with θ that a second pass settles it."""
    return heat_j / _heat_capacity(calibration, heat_j / _heat_capacity(calibration, near_k))


def _rises(sheet: Sheet, calibration: Calibration) -> tuple[float, float, float]:
    """The lowest valid rise, the one to aim at, and the highest."""
    scratch = Sheet(sheet.case, Record(budgets=False)).at("calibration")
    low_k, high_k = map(value_of, valid_range(scratch, calibration))
    if low_k is None or high_k is None:
        sheet.find(RANGE_ASSUMED)
        usual_k, share = _rise(calibration, TYPICAL_BENZOIC_ACID_J_G, 0), sheet.limits.rise_range_pct / 100
        if low_k is None:
            low_k = min(usual_k, high_k or usual_k) * (1 - share)
        if high_k is None:
            high_k = max(usual_k, low_k) * (1 + share)
    margin_k, mean_k = MARGIN * (high_k - low_k), calibration.mean_rise_k
    within = mean_k is not None and low_k + margin_k <= mean_k <= high_k - margin_k
    return low_k, mean_k if mean_k and within else (low_k + high_k) / 2, high_k
