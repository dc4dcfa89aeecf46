"""A gross value against its class and its analyses, and the entry that most likely made it wrong.

Each slip of each entry is undone in turn. The likely one makes the fuel usual again, and leaves the entry
itself nearest to its typical size.
"""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from calorimetry.choices import BASES
from calorimetry.findings import ERROR, WARNING, Rule
from calorimetry.fuel.gross import FuelRunResult
from calorimetry.inputs.case import Calibration, FuelRun
from calorimetry.plausibility import slips
from calorimetry.plausibility.analyses import TYPICAL_PCT, analysis_entry, moisture_entry
from calorimetry.plausibility.fuel import Fuel
from calorimetry.plausibility.runs import mass_entry
from calorimetry.plausibility.slips import Doubts, Entry, Slip
from calorimetry.sheet import Sheet
from calorimetry.text import figure, gettext_noop

TYPICAL_MASS_G, TYPICAL_RISE_K, TYPICAL_HEAT_CAPACITY_J_K, TYPICAL_AID_G = 1, 2.6, 10_000, 0.3
TYPICAL_CONTENTS_PCT = {"ash": TYPICAL_PCT["ash"], "hydrogen": 5, "carbon": 60, "oxygen": 20}
GROSS_WEIGHT = 3  # a gross value varies this much less than the entries do

IMPOSSIBLE = Rule(
    "impossible-gross",
    ERROR,
    "plausibility",
    gettext_noop(
        "No fuel has a gross value of %(gross)s J/g (%(basis_words)s). "
        "Check this entry: %(name_words)s. %(slip_words)s"
    ),
)
UNUSUAL = Rule(
    "implausible-gross",
    WARNING,
    "plausibility",
    gettext_noop(
        "The gross value of %(gross)s J/g (%(basis_words)s) is outside the usual %(low)s to %(high)s J/g "
        "of this fuel class. Check this entry: %(name_words)s. %(slip_words)s"
    ),
)
UNLIKE_ANALYSES = Rule(
    "implausible-for-analyses",
    WARNING,
    "plausibility",
    gettext_noop(
        "The dry gross value is %(dry)s J/g, but the analyses give about %(expected)s J/g. "
        "Check this entry: %(name_words)s. %(slip_words)s"
    ),
)
NOT_A_BIOFUEL = Rule(
    "implausible-default-composition",
    WARNING,
    "plausibility",
    gettext_noop(
        "The default composition does not fit this fuel's class or gross value. "
        "It holds for virgin biofuels only. Remove it, and enter measured analyses."
    ),
)


@dataclass(frozen=True)
class Suspect:
    entry: Entry
    times_typical: float  # its value over the typical one
    undone: Callable[[float], Fuel | None]  # the fuel, were the value multiplied by this


def check_gross(doubts: Doubts, fuel: Fuel, suspects: Sequence[Suspect], behind: Collection[str]) -> None:
    """Where an entry under the paths `behind` is in doubt already, only an impossible value is added."""
    earlier = doubts.first_under(behind)
    if fuel.is_impossible:
        rule = IMPOSSIBLE
    elif earlier:
        return
    elif not fuel.is_usual:
        rule = UNUSUAL
    elif fuel.agrees_with_analyses is False and fuel.fuel_class != "other":
        rule = UNLIKE_ANALYSES
    else:
        return
    entry, slip = _likely_slip(suspects) or earlier or (suspects[0].entry, slips.UNKNOWN)
    in_j_g = {"gross": fuel.judged_j_g, "dry": fuel.dry_j_g, **fuel.usual_j_g._asdict()}
    in_j_g["expected"] = fuel.analysis_j_g or 0
    shown = {name: figure(round(j_g, -1), 0) for name, j_g in in_j_g.items() if f"({name})" in rule.template}
    doubts.add(entry, rule, slip, basis_words=BASES[fuel.judged_basis], **shown)


def check_defaults(doubts: Doubts, page: Sheet, fuel: Fuel, *, explained: bool) -> None:
    is_other_fuel = page.case.sample.fuel_class not in (None, "biofuel", "other")
    if is_other_fuel or (fuel.agrees_with_defaults is False and not explained):
        entry = Entry(page, "default_composition", gettext_noop("Default composition"), ())
        doubts.add(entry, NOT_A_BIOFUEL, Slip("default-composition", ""))


def suspects_in_run(page: Sheet, run: FuelRun, result: FuelRunResult, fuel: Fuel) -> Iterator[Suspect]:
    mass_g, gross_j_g, rise_k, capacity = (
        run.mass_g,
        fuel.gross_j_g or 0,
        result.rise_k,
        result.heat_capacity_j_k,
    )
    if not (mass_g and rise_k and capacity):
        yield suspect_given(page, "instrument_gross_j_g", fuel)
        return

    def scaling(heat_j: float) -> Callable[[float], Fuel]:
        return lambda factor: replace(fuel, gross_j_g=gross_j_g + heat_j * (factor - 1) / mass_g)

    yield Suspect(mass_entry(page), mass_g / TYPICAL_MASS_G, lambda f: replace(fuel, gross_j_g=gross_j_g / f))
    key = "rise_k" if run.rise_k else "trace" if run.trace else "final_c"
    entry = Entry(page, key, gettext_noop("Corrected temperature rise"), (*slips.POINT, *slips.FAHRENHEIT))
    yield Suspect(entry, rise_k / TYPICAL_RISE_K, scaling(capacity * rise_k))
    if run.calibration or isinstance(page.case.calibration, Calibration):
        owner = (
            page.at(page.path("calibration"), shown_at=page.where)
            if run.calibration
            else page.at("calibration")
        )
        name, its_slips = gettext_noop("Effective heat capacity"), (*slips.OF_HEAT, slips.KILO)
        entry = Entry(owner, "heat_capacity_j_k", name, its_slips)
        yield Suspect(entry, capacity / TYPICAL_HEAT_CAPACITY_J_K, scaling(capacity * rise_k))
    if run.aid_mass_g and run.aid_j_g:
        name = gettext_noop("Mass of the combustion aid")
        entry = Entry(page, "aid_mass_g", name, (*slips.POINT, slips.MILLI))
        yield Suspect(entry, run.aid_mass_g / TYPICAL_AID_G, scaling(-run.aid_mass_g * run.aid_j_g))


def suspect_given(page: Sheet, key: str, fuel: Fuel) -> Suspect:
    """A gross value that was typed as such."""
    entry = Entry(page, key, gettext_noop("Gross value"), slips.OF_CALORIFIC_VALUE)
    gross_j_g = fuel.gross_j_g or 0
    typical_j_g = fuel.usual.gross_j_g.middle
    return Suspect(entry, gross_j_g / typical_j_g, lambda f: replace(fuel, gross_j_g=gross_j_g * f))


def suspects_in_sample(page: Sheet, fuel: Fuel) -> Iterator[Suspect]:
    def with_moisture(factor: float) -> Fuel | None:
        pct = (fuel.moisture_pct or 0) * factor
        return (
            replace(fuel, moisture_pct=pct)
            if fuel.usual.moisture_analysis_pct.holds(pct) and pct < 100
            else None
        )

    def with_content(name: str) -> Callable[[float], Fuel | None]:
        pct = fuel.dry_pct[name]
        return lambda f: replace(fuel, dry_pct={**fuel.dry_pct, name: pct * f}) if pct * f < 99 else None

    if fuel.moisture_pct:
        yield Suspect(
            moisture_entry(page, "analysis"), fuel.moisture_pct / TYPICAL_PCT["analysis"], with_moisture
        )
    for name, typical_pct in TYPICAL_CONTENTS_PCT.items():
        if fuel.dry_pct.get(name, 0) > 0:
            yield Suspect(analysis_entry(page, name), fuel.dry_pct[name] / typical_pct, with_content(name))


def _likely_slip(suspects: Sequence[Suspect]) -> tuple[Entry, Slip] | None:
    best, lowest_cost = None, 1.0  # beyond that, a slip that fits is a coincidence
    for suspect in suspects:
        size = math.log(max(suspect.times_typical, 1e-12))
        for slip in suspect.entry.slips:
            fuel = suspect.undone(slip.factor)
            if fuel and fuel.is_usual and fuel.agrees_with_analyses is not False:
                cost = GROSS_WEIGHT * _distance(fuel) + abs(size + math.log(slip.factor)) - abs(size)
                if cost < lowest_cost:
                    best, lowest_cost = (suspect.entry, slip), cost
    return best


def _distance(fuel: Fuel) -> float:
    if fuel.agrees_with_analyses and fuel.analysis_j_g:
        return abs(math.log(fuel.dry_j_g / fuel.analysis_j_g))
    return abs(math.log(fuel.judged_j_g / fuel.usual.gross_j_g.middle))
