"""From the dishes of one quantity to its result: their agreement, their mean and its uncertainty."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import stdev
from typing import Any

from calorimetry.findings import exceeds
from calorimetry.fuel.agreement import CRITICAL_RANGE, LIMIT_PER_SD
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, mean, renamed, root, squared, value_of
from calorimetry.text import figure, gettext_noop
from calorimetry.weighings import rules
from calorimetry.weighings.dish import Dish
from calorimetry.weighings.inputs import Procedure
from calorimetry.weighings.quantities import QUANTITIES, Quantity

DISHES_ENOUGH = 4  # so many that disagree show the sample's own scatter, and more would not help
ASHING_TOLERANCE_K = 25
UNCERTAINTY = gettext_noop("Standard uncertainty from the weighings")


@dataclass(frozen=True)
class Determination:
    pct: Term
    uncertainty_pct: Term  # standard
    dishes: Sequence[Dish]  # those that count
    verdict: str  # single, agree, disagree, scattered or two_stages
    dishes_needed: int = 0
    range_pct: float | None = None
    limit_pct: float | None = None
    degrees_of_freedom: int | None = None  # where the dishes' own scatter is used

    @property
    def procedures(self) -> list[str]:
        return list(dict.fromkeys(name for dish in self.dishes if (name := dish.weighing.procedure.name)))

    @property
    def temperatures_c(self) -> list[float]:
        return sorted({c for dish in self.dishes if (c := dish.weighing.temperature_c) is not None})

    def as_dict(self) -> dict[str, Any]:
        return {
            "pct": self.pct.value,
            "standard_uncertainty_pct": self.uncertainty_pct.value,
            "dish_count": len(self.dishes),
            "dishes_needed": self.dishes_needed,
            "verdict": self.verdict,
            "range_pct": self.range_pct,
            "limit_pct": self.limit_pct,
            "procedures": self.procedures,
            "temperatures_c": self.temperatures_c,
        }


def combine(sheet: Sheet, key: str, dishes: Sequence[Dish]) -> Determination:
    """`dishes` are those that count. Of several procedures, the strictest applies."""
    page, quantity, count = sheet.at(f"determinations.{key}"), QUANTITIES[key], len(dishes)
    results = [renamed(dish.pct, f"w_{number}") for number, dish in enumerate(dishes, 1) if dish.pct]
    pct = page.step(
        "pct", gettext_noop("Mean of the dishes"), quantity.symbol, mean(results), "%", rules.TOPIC
    )
    repeatability = repeatability_limit(page, quantity, dishes, pct.value)
    verdict, spread, limit = "single", None, None
    if count > 1:
        spread, limit = _range_and_limit(page, results, repeatability)
        verdict = "agree"
        if exceeds(spread.value, limit.value):
            verdict = "scattered" if count >= DISHES_ENOUGH else "disagree"
            rule = rules.SCATTERED if verdict == "scattered" else rules.DISAGREE
            page.find(rule, count=count, range=figure(spread.value, 3), limit=figure(limit.value, 3))
    wanted = max(dish.weighing.procedure.dishes or quantity.dishes for dish in dishes)
    if count < wanted:
        page.find(rules.DISH_MISSING, count=count, needed=wanted)
    _find_repeats(sheet, dishes)

    sd, degrees_of_freedom = repeatability / LIMIT_PER_SD, None
    if verdict in ("disagree", "scattered"):
        own_sd = stdev(result.value for result in results)
        sd, degrees_of_freedom = (
            page.derived("s", own_sd, "%", gettext_noop("The dishes that count")),
            count - 1,
        )
    found = Determination(
        pct,
        _uncertainty(page, dishes, sd),
        dishes,
        verdict,
        max(wanted - count, int(verdict == "disagree")),
        value_of(spread),
        value_of(limit),
        degrees_of_freedom,
    )
    if key == "ash":
        _judge_ashing(page, found)
    return found


def repeatability_limit(page: Sheet, quantity: Quantity, dishes: Sequence[Dish], pct: float) -> Term:
    """By how much duplicates may differ, at this result."""

    def limit(procedure: Procedure) -> Term:
        absolute, relative = procedure.repeatability_pct, procedure.relative_repeatability_pct
        source = gettext_noop("From the laboratory's procedure")
        if absolute is None and relative is None:
            absolute = next(limit for below, limit in quantity.repeatability_pct if round(pct, 9) < below)
            relative, source = quantity.relative_repeatability_pct, gettext_noop("Default limit")
        return page.derived("r", max(absolute or 0, (relative or 0) / 100 * abs(pct)), "%", source)

    return min((limit(dish.weighing.procedure) for dish in dishes), key=lambda term: term.value)


def _range_and_limit(page: Sheet, results: list[Term], limit: Term) -> tuple[Term, Term]:
    lowest, *_, highest = sorted(results, key=lambda result: result.value)
    spread = page.step(
        "range_pct", gettext_noop("Range of the dishes"), "Δw", highest - lowest, "%", rules.TOPIC
    )
    if len(results) > 2:
        factor = CRITICAL_RANGE[min(len(results), max(CRITICAL_RANGE))]
        limit = limit * page.derived("f(n)", factor, "", gettext_noop("ISO 5725-6, table 1")) / LIMIT_PER_SD
    return spread, page.step(
        "limit_pct", gettext_noop("Largest range allowed"), "Δw_max", limit, "%", rules.TOPIC
    )


def _uncertainty(page: Sheet, dishes: Sequence[Dish], sd_pct: Term) -> Term:
    """The scatter of the mean, and the balance's error in the two masses whose difference is the result."""
    count = page.derived("n", len(dishes), "", gettext_noop("The dishes that count"))
    mass_g = max(dish.weighing.balance_uncertainty_g for dish in dishes)
    portion_g = min((dish.portion_g for dish in dishes if dish.portion_g), key=lambda term: term.value)
    balance_pct = 100 * page.derived("u_m", mass_g, "g", gettext_noop("The balance")) / portion_g
    combined = root(squared(sd_pct) / count + 2 * squared(balance_pct))
    return page.step("standard_uncertainty_pct", UNCERTAINTY, "u", combined, "%", "uncertainty")


def _find_repeats(sheet: Sheet, dishes: Sequence[Dish]) -> None:
    """One dish entered twice would pass for a perfect duplicate."""
    names: dict[tuple[Any, ...], list[str]] = {}
    for dish in dishes:
        weighing, name = dish.weighing, dish.weighing.dish.casefold()
        earlier = names.setdefault((weighing.empty_g, weighing.loaded_g, weighing.heated_g[0]), [])
        if earlier:
            rule = rules.ENTERED_TWICE if name and name in earlier else rules.SAME_MASSES
            sheet.at(f"weighings.{dish.index}").find(rule)
        earlier.append(name)


def _judge_ashing(page: Sheet, ash: Determination) -> None:
    temperatures_c = ash.temperatures_c
    if any(dish.weighing.temperature_c is None for dish in ash.dishes):
        page.find(rules.ASH_TEMPERATURE_MISSING)
    if temperatures_c and exceeds(temperatures_c[-1] - temperatures_c[0], ASHING_TOLERANCE_K):
        page.find(
            rules.ASH_TEMPERATURES_DIFFER, low=figure(temperatures_c[0]), high=figure(temperatures_c[-1])
        )
