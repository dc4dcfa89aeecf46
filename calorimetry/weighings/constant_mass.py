"""How far a dish has come, and which of its weighings counts."""

from dataclasses import dataclass

from calorimetry.findings import exceeds
from calorimetry.text import gettext_noop
from calorimetry.weighings.inputs import Weighing
from calorimetry.weighings.quantities import QUANTITIES

STAGES = {
    "empty": gettext_noop("Weigh the empty dish"),
    "portion": gettext_noop("Weigh the loaded dish"),
    "heating": gettext_noop("Heat and weigh"),
    "reference": gettext_noop("Weigh the reference tray"),
    "heated_once": gettext_noop("Heat again to check"),
    "changing": gettext_noop("Heat again"),
    "done": gettext_noop("Done"),
}
WITHOUT_RESULT = ("empty", "portion", "heating", "reference")


@dataclass(frozen=True)
class Progress:
    stage: str
    heating: int | None = None  # the index in `heated_g` of the weighing that counts
    change_mg: float | None = None  # in the last heating; a loss is negative
    limit_mg: float | None = None


def progress_of(weighing: Weighing) -> Progress:
    quantity, heated_g = QUANTITIES[weighing.quantity], weighing.heated_g
    if weighing.empty_g is None:
        return Progress("empty")
    if weighing.loaded_g is None:
        return Progress("portion")
    if not heated_g:
        return Progress("heating")
    references_g = (weighing.reference_cold_g, weighing.reference_hot_g)
    if None in references_g and (weighing.weighed_hot or references_g != (None, None)):
        return Progress("reference")
    if len(heated_g) == 1:
        is_enough = quantity.single_heating or weighing.procedure.single_heating
        return Progress("done" if is_enough else "heated_once", 0)

    heating = len(heated_g) - 1
    while quantity.is_oven_dried and heating and heated_g[heating] > heated_g[heating - 1]:
        heating -= 1
    change_mg = round(1000 * (heated_g[-1] - heated_g[-2]), 6)
    limit_mg = _limit_mg(weighing, 1000 * abs(weighing.loaded_g - heated_g[heating]))
    is_changing = exceeds(-change_mg if quantity.is_oven_dried else abs(change_mg), limit_mg)
    return Progress("changing" if is_changing else "done", heating, change_mg, limit_mg)


def _limit_mg(weighing: Weighing, whole_loss_mg: float) -> float:
    own = weighing.procedure
    limits = own if own.constant_mass_mg or own.constant_mass_pct else QUANTITIES[weighing.quantity]
    return round(max(limits.constant_mass_mg or 0, (limits.constant_mass_pct or 0) / 100 * whole_loss_mg), 6)
