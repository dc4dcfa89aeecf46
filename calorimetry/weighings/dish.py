"""The result of one dish."""

from dataclasses import dataclass

from calorimetry.errors import InputError
from calorimetry.sheet import Sheet
from calorimetry.terms import Term, value_of
from calorimetry.text import figure, gettext_noop
from calorimetry.weighings import rules
from calorimetry.weighings.consistency import check_weighing
from calorimetry.weighings.constant_mass import Progress, progress_of
from calorimetry.weighings.inputs import Weighing
from calorimetry.weighings.quantities import QUANTITIES


@dataclass(frozen=True)
class Dish:
    index: int
    weighing: Weighing
    progress: Progress
    portion_g: Term | None = None
    pct: Term | None = None

    @property
    def counts(self) -> bool:
        return self.pct is not None and not self.weighing.discarded

    def as_dict(self) -> dict[str, object]:
        return {
            "quantity": self.weighing.quantity,
            "dish": self.weighing.dish,
            "counts": self.counts,
            "portion_g": value_of(self.portion_g),
            "pct": value_of(self.pct),
            **vars(self.progress),
        }


def work_out_dish(sheet: Sheet, index: int, weighing: Weighing, moisture_pct: Term | None) -> Dish:
    """`moisture_pct` is that of the analysis sample, which volatile matter needs."""
    page = sheet.at(f"weighings.{index}")
    entered = sheet.at(f"sample.weighings.{index}", shown_at=page.where)
    try:
        check_weighing(weighing, entered.prefix)
    except InputError:
        if weighing.discarded and weighing.quantity:  # its masses may be the very reason
            return Dish(index, weighing, Progress("done"))
        raise
    progress = progress_of(weighing)
    if not weighing.discarded:
        _judge(page, weighing, progress)
    if weighing.empty_g is None or weighing.loaded_g is None:
        return Dish(index, weighing, progress)

    empty_g = entered.given("empty_g", "m_1", weighing.empty_g, "g")
    loaded_g = entered.given("loaded_g", "m_2", weighing.loaded_g, "g")
    portion_g = page.step("portion_g", gettext_noop("Portion"), "m", loaded_g - empty_g, "g", rules.TOPIC)
    if progress.heating is None or (weighing.quantity == "volatiles" and moisture_pct is None):
        return Dish(index, weighing, progress, portion_g)

    heated_g = entered.given(f"heated_g.{progress.heating}", "m_3", weighing.heated_g[progress.heating], "g")
    quantity = QUANTITIES[weighing.quantity]
    if weighing.quantity == "ash":
        pct = 100 * (max(heated_g, empty_g, key=lambda mass: mass.value) - empty_g) / portion_g
    elif weighing.quantity == "volatiles" and moisture_pct is not None:
        pct = 100 * (loaded_g - heated_g) / portion_g - moisture_pct
    else:
        if quantity.is_oven_dried and heated_g.value > loaded_g.value:
            heated_g = loaded_g
            if not weighing.discarded:
                page.find(rules.NO_LOSS)
        pct = _moisture_pct(entered, weighing, loaded_g - heated_g, portion_g)
    pct = page.step("pct", quantity.label, quantity.symbol, pct, "%", rules.TOPIC)
    return Dish(index, weighing, progress, portion_g, pct)


def _moisture_pct(entered: Sheet, weighing: Weighing, loss_g: Term, portion_g: Term) -> Term:
    """A tray that is weighed hot reads light, and water on the packing came out of the sample."""
    if weighing.reference_cold_g is not None and weighing.reference_hot_g is not None:
        cold_g = entered.given("reference_cold_g", "m_4", weighing.reference_cold_g, "g")
        loss_g -= cold_g - entered.given("reference_hot_g", "m_5", weighing.reference_hot_g, "g")
    if weighing.packing_water_g is not None:
        water_g = entered.given("packing_water_g", "m_6", weighing.packing_water_g, "g")
        loss_g, portion_g = loss_g + water_g, portion_g + water_g
    return 100 * loss_g / portion_g


def _judge(page: Sheet, weighing: Weighing, progress: Progress) -> None:
    if progress.heating is None:
        page.find(rules.UNFINISHED)
    elif progress.stage == "heated_once":
        page.find(rules.HEATED_ONCE)
    elif progress.stage == "changing":
        change_mg, limit_mg = abs(progress.change_mg or 0), progress.limit_mg or 0
        page.find(rules.STILL_CHANGING, change=figure(change_mg), limit=figure(round(limit_mg, 2)))
    elif progress.heating < len(weighing.heated_g) - 1:
        page.find(rules.MASS_ROSE)
