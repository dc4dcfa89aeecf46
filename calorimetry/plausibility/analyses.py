"""A sample's moistures and analyses: each against its class, and all against each other."""

from calorimetry.choices import ANALYSES
from calorimetry.findings import ERROR, WARNING, Rule, exceeds
from calorimetry.plausibility.classes import MOST_HYDROGEN_PCT, Range
from calorimetry.plausibility.fuel import J_G_PER_PCT, Fuel
from calorimetry.plausibility.slips import OF_PER_CENT, UNKNOWN, Doubts, Entry, Slip
from calorimetry.sheet import Sheet
from calorimetry.text import figure, gettext_noop

MOISTURE_NAMES = {
    "analysis": ("moisture_analysis_pct", gettext_noop("Moisture in the analysis sample")),
    "as_received": ("moisture_total_pct", gettext_noop("Total moisture")),
}
TYPICAL_PCT = {"analysis": 4, "as_received": 20, "ash": 8, "sulfur": 0.5}
WETTER_TIMES = 1.5  # air-dried fuel against the fuel as it came
WETTER_NOISE_PCT = 0.3  # what duplicates of a moisture may differ by
NO_ASH_PCT = 0.015  # even as a fraction, less ash than this would hardly move a result
CHAR_HYDROGEN_PCT = 0.4
WHOLE_PCT = 98  # the least that a whole analysis adds up to
ROOM_FOR_CHLORINE_PCT = 7  # in waste

SWAPPED = Slip(
    "swapped", gettext_noop("The two moistures may be swapped, or a decimal point may be in the wrong place.")
)
WETTER = Rule(
    "implausible-moistures",
    WARNING,
    "plausibility",
    gettext_noop(
        "The analysis sample (%(analysis)s %%) is wetter than the fuel as received (%(total)s %%). "
        "Check this entry: %(name_words)s. %(slip_words)s"
    ),
)
IMPOSSIBLE_HYDROGEN = Rule(
    "impossible-hydrogen",
    ERROR,
    "plausibility",
    gettext_noop(
        "No fuel holds %(value)s %% of hydrogen. Correct this entry: %(name_words)s. %(slip_words)s"
    ),
)
NOT_WHOLE = Rule(
    "implausible-composition",
    WARNING,
    "plausibility",
    gettext_noop(
        "The analyses add up to only %(total)s %% of the dry fuel. "
        "Check this entry: %(name_words)s. %(slip_words)s"
    ),
)


def moisture_entry(page: Sheet, basis: str) -> Entry:
    return Entry(page, *MOISTURE_NAMES[basis], OF_PER_CENT)


def analysis_entry(page: Sheet, name: str) -> Entry:
    """One that was not typed, such as an ash from weighings, goes by its dry key."""
    typed = page.case.sample.analyses.get(name)
    return Entry(page, f"{name}_{typed.basis if typed else 'dry'}_pct", ANALYSES[name], OF_PER_CENT)


def check_moistures(doubts: Doubts, page: Sheet, fuel: Fuel, moistures_pct: dict[str, float]) -> None:
    usual = {"analysis": fuel.usual.moisture_analysis_pct, "as_received": fuel.usual.moisture_total_pct}
    analysis_pct, total_pct = moistures_pct.get("analysis"), moistures_pct.get("as_received")
    if analysis_pct is not None and total_pct is not None and _is_wetter(fuel, analysis_pct, total_pct):
        basis, slip = _why_wetter(usual, analysis_pct, total_pct)
        shown = {"analysis": f"{analysis_pct:.4g}", "total": f"{total_pct:.4g}"}
        doubts.add(moisture_entry(page, basis), WETTER, slip, **shown)
        return
    for basis, pct in moistures_pct.items():
        if pct or basis == "as_received":  # an analysis sample may have been dried in the oven
            doubts.check(moisture_entry(page, basis), pct, usual[basis], "%", TYPICAL_PCT[basis])
    if analysis_pct and total_pct and moisture_entry(page, "analysis").path not in doubts:
        most_pct, times = fuel.usual.most_total
        possible = Range(usual["as_received"].low, most_pct + times * analysis_pct)
        doubts.check(moisture_entry(page, "as_received"), total_pct, possible, "%")


def check_analyses(doubts: Doubts, page: Sheet, fuel: Fuel) -> None:
    dry_pct, typed = fuel.dry_pct, page.case.sample.analyses
    if "hydrogen" in typed:
        _check_hydrogen(doubts, page, fuel, typed["hydrogen"].pct)
    if dry_pct.get("ash", 0) >= NO_ASH_PCT:
        doubts.check(analysis_entry(page, "ash"), dry_pct["ash"], fuel.usual.ash_pct, "%", TYPICAL_PCT["ash"])
    if "sulfur" in typed:
        sulfur_pct = dry_pct.get("sulfur", typed["sulfur"].pct)
        entry = analysis_entry(page, "sulfur")
        doubts.check(entry, sulfur_pct, fuel.usual.sulfur_pct, "%", TYPICAL_PCT["sulfur"])
    if {"carbon", "hydrogen", "oxygen", "nitrogen"} <= typed.keys() & dry_pct.keys() and "ash" in dry_pct:
        _check_whole(doubts, page, fuel)


def _is_wetter(fuel: Fuel, analysis_pct: float, total_pct: float) -> bool:
    allowed_pct = min(fuel.usual.wetter_pct, max((WETTER_TIMES - 1) * total_pct, WETTER_NOISE_PCT))
    return exceeds(analysis_pct - total_pct, allowed_pct)


def _why_wetter(usual: dict[str, Range], analysis_pct: float, total_pct: float) -> tuple[str, Slip]:
    if usual["analysis"].holds(total_pct) and usual["as_received"].holds(analysis_pct) and total_pct >= 1:
        return "as_received", SWAPPED
    fraction, *point = OF_PER_CENT
    if total_pct < 1:
        return "as_received", fraction if total_pct * 100 <= usual["as_received"].high / 1.5 else point[0]
    return "analysis" if analysis_pct > usual["analysis"].high else "as_received", point[0]


def _check_hydrogen(doubts: Doubts, page: Sheet, fuel: Fuel, typed_pct: float) -> None:
    entry, usual = analysis_entry(page, "hydrogen"), fuel.widened(fuel.usual.hydrogen_pct)
    dry_pct = fuel.dry_pct.get("hydrogen")
    if dry_pct is None:  # its basis is not known well enough to convert it
        dry_pct, usual = typed_pct, Range(usual.low / 2, usual.high + 2)
    ash_is_in_doubt = analysis_entry(page, "ash").path in doubts
    pct = dry_pct if ash_is_in_doubt else dry_pct / fuel.combustible
    is_char = fuel.fuel_class == "biofuel" and fuel.is_confirmed and CHAR_HYDROGEN_PCT <= pct < usual.low
    if exceeds(highest_pct := max(pct, typed_pct), MOST_HYDROGEN_PCT):
        doubts.add(entry, IMPOSSIBLE_HYDROGEN, entry.slip_into(usual, pct), value=figure(highest_pct, 1))
    elif not (is_char or ash_is_in_doubt):
        share = dry_pct / pct if pct else fuel.combustible  # the message speaks of the dry fuel
        doubts.check(entry, dry_pct, Range(round(usual.low * share, 2), usual.high * share), "%")


def _check_whole(doubts: Doubts, page: Sheet, fuel: Fuel) -> None:
    parts = {name: pct for name, pct in fuel.dry_pct.items() if name in (*J_G_PER_PCT, "chlorine")}
    total_pct = sum(parts.values())
    unmeasured_pct = 0 if "sulfur" in parts else fuel.usual.sulfur_pct.high
    if fuel.fuel_class in ("waste", "other") and "chlorine" not in parts:
        unmeasured_pct += ROOM_FOR_CHLORINE_PCT
    if total_pct + unmeasured_pct >= WHOLE_PCT or any(analysis_entry(page, n).path in doubts for n in parts):
        return
    gaps = {
        (n, slip): abs(100 - total_pct - parts[n] * (slip.factor - 1)) for n in parts for slip in OF_PER_CENT
    }
    name, slip = min(gaps, key=lambda trial: gaps[trial])
    if gaps[name, slip] > 100 - WHOLE_PCT + unmeasured_pct:
        name, slip = "oxygen", UNKNOWN
    doubts.add(analysis_entry(page, name), NOT_WHOLE, slip, total=figure(total_pct, 1))
