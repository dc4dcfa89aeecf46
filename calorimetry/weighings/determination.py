"""All the weighings of a sample, worked out into the figures that its composition uses."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calorimetry import uncertainty
from calorimetry.findings import exceeds, outside
from calorimetry.inputs.case import Analysis, Sample, Source
from calorimetry.inputs.fields import SMALLEST
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, renamed, root, squared
from calorimetry.text import figure, gettext_noop
from calorimetry.weighings import rules
from calorimetry.weighings.comparison import compare_with_firings, compare_with_typed
from calorimetry.weighings.dish import Dish, work_out_dish
from calorimetry.weighings.duplicates import UNCERTAINTY, Determination, combine, repeatability_limit
from calorimetry.weighings.inputs import Weighing
from calorimetry.weighings.quantities import QUANTITIES

MOISTURES, ANALYSES = ("moisture_analysis", "moisture_total"), ("ash", "volatiles")
STAGES = ("air_drying_loss", "moisture_residual")


@dataclass(frozen=True)
class Weighed:
    dishes: tuple[Dish, ...]  # in the order of the case
    determinations: Mapping[str, Determination]  # by quantity
    sample: Sample  # with the weighed figures in place of typed ones
    terms: Mapping[str, Term]  # those figures, each carrying its error


def determine(sheet: Sheet, weighings: Sequence[Weighing]) -> Weighed:
    """Raises InputError for masses that cannot all be true."""
    typed = sheet.case.sample
    dishes: list[Dish] = []
    found: dict[str, Determination] = {}
    if not weighings:
        compare_with_firings(sheet, None)
        return Weighed((), {}, typed, {})
    for key in ("", *QUANTITIES):  # a dish that names no quantity is refused first
        moisture_pct = _analysis_moisture(sheet, found) if key == "volatiles" else None
        own = [
            work_out_dish(sheet, index, weighing, moisture_pct)
            for index, weighing in enumerate(weighings)
            if weighing.quantity == key
        ]
        dishes += own
        _judge_temperatures(sheet, key, own)
        if counting := [dish for dish in own if dish.counts]:
            found[key] = combine(sheet, key, counting)
        elif any(dish.progress.heating is not None and not dish.weighing.discarded for dish in own):
            sheet.at(f"determinations.{key}").find(rules.MOISTURE_NEEDED)
    _add_two_stages(sheet, found)

    used = {
        key: found[key] for key in (*MOISTURES, *ANALYSES) if key in found and _is_possible(sheet, key, found)
    }
    sample = _with_weighed(typed, used)
    compare_with_typed(sheet, typed, sample, used)
    compare_with_firings(sheet, used.get("moisture_analysis"))
    terms = {key: _with_error(sheet, key, determination) for key, determination in used.items()}
    return Weighed(tuple(sorted(dishes, key=lambda dish: dish.index)), found, sample, terms)


def _judge_temperatures(sheet: Sheet, key: str, dishes: Sequence[Dish]) -> None:
    entered_c = {dish.weighing.temperature_c for dish in dishes if not dish.weighing.discarded}
    for temperature_c in sorted(each for each in entered_c if each is not None):
        low_c, high_c = QUANTITIES[key].usual_c
        if outside(temperature_c, low_c, high_c):
            page = sheet.at(f"determinations.{key}")
            page.find(rules.TEMPERATURE_UNUSUAL, temperature=figure(temperature_c), low=low_c, high=high_c)


def _analysis_moisture(sheet: Sheet, found: Mapping[str, Determination]) -> Term | None:
    if "moisture_analysis" in found:
        return found["moisture_analysis"].pct
    typed_pct = sheet.case.sample.moisture_analysis_pct
    return (
        None
        if typed_pct is None
        else sheet.at("sample").given("moisture_analysis_pct", "M_ad", typed_pct, "%")
    )


def _add_two_stages(sheet: Sheet, found: dict[str, Determination]) -> None:
    page, stages = sheet.at("determinations.moisture_total"), [found[key] for key in STAGES if key in found]
    one_stage = found.get("moisture_total")
    if len(stages) == 1 and not one_stage:
        page.find(rules.STAGE_MISSING)
    if len(stages) < 2:
        return
    loss, residual = stages
    total_pct = loss.pct + residual.pct * (1 - loss.pct / 100)
    if one_stage:
        one_pct = one_stage.pct.value
        limit = repeatability_limit(page, QUANTITIES["moisture_total"], one_stage.dishes, one_pct)
        if exceeds(abs(total_pct.value - one_pct), limit.value):
            page.find(rules.ROUTES_DIFFER, one=figure(one_pct, 2), two=figure(total_pct.value, 2))
        return
    title = gettext_noop("Total moisture in two stages")
    total_pct = page.step("pct", title, "M_ar", total_pct, "%", rules.TOPIC)
    combined = root(
        squared((1 - residual.pct / 100) * renamed(loss.uncertainty_pct, "u_X"))
        + squared((1 - loss.pct / 100) * renamed(residual.uncertainty_pct, "u_M"))
    )
    found["moisture_total"] = Determination(
        total_pct,
        page.step("standard_uncertainty_pct", UNCERTAINTY, "u", combined, "%", "uncertainty"),
        [*loss.dishes, *residual.dishes],
        "two_stages",
        degrees_of_freedom=min(filter(None, (stage.degrees_of_freedom for stage in stages)), default=None),
    )


def _is_possible(sheet: Sheet, key: str, found: Mapping[str, Determination]) -> bool:
    pct = found[key].pct.value
    if not (is_possible := 0 <= pct <= 100 - SMALLEST):
        sheet.at(f"determinations.{key}").find(rules.IMPOSSIBLE, result=figure(pct, 2))
    return is_possible


def _with_weighed(sample: Sample, used: Mapping[str, Determination]) -> Sample:
    moistures = {
        key: used[key].pct.value if key in used else getattr(sample, f"{key}_pct") for key in MOISTURES
    }
    analyses = {key: Analysis(used[key].pct.value, "analysis") for key in ANALYSES if key in used}
    sources = {key: Source("measured", "; ".join(each.procedures)) for key, each in used.items()}
    return replace(
        sample,
        moisture_analysis_pct=moistures["moisture_analysis"],
        moisture_total_pct=moistures["moisture_total"],
        analyses={**sample.analyses, **analyses},
        sources={**sample.sources, **sources},
        below={name: limit for name, limit in sample.below.items() if name not in used},
    )


def _with_error(sheet: Sheet, key: str, determination: Determination) -> Term:
    if (component := uncertainty.CONTENTS.get(key)) is None:
        return determination.pct
    component = component._replace(
        source=gettext_noop("The weighings"), degrees_of_freedom=determination.degrees_of_freedom or math.inf
    )
    return determination.pct.with_error(
        sheet.error(component, determination.uncertainty_pct.value, "weighed")
    )
