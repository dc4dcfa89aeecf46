"""Simulated weighings: a report that rests on them, and a tray in the oven."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import Any

from calibration.balances.models import Balance, Oven
from samples.models import Sample
from samples.weighings.services.procedures import add_procedure
from samples.weighings.services.trays import start_tray
from samples.weighings.services.weighings import update_weighing

from .cast import Cast, at, moment
from .equipment import Pair
from .fuels import COAL, approve, burn, calculated, issue, receive

PROCEDURES = {
    "moisture_analysis": ("Demo procedure 11: moisture", 107),
    "moisture_total": ("Demo procedure 12: total moisture", 107),
    "ash": ("Demo procedure 13: ash", 815),
    "volatiles": ("Demo procedure 14: volatile matter", 900),
}
# The first dish, the masses of a dish and of a portion in g, and the share of the portion that heating takes.
TRAYS = {
    "moisture_analysis": ("M1", 21, 1, 0.018),
    "moisture_total": ("T1", 45, 10, 0.096),
    "ash": ("C1", 18, 1, 0.878),
    "volatiles": ("V1", 14, 1, 0.305),
}
WEIGHED = ("moisture", "ash")
SCATTER = 0.0002  # of a dish's loss, as a share of its portion


def weigh_samples(cast: Cast, pair: Pair) -> None:
    with at(moment(7, 7)):
        for quantity, (name, temperature_c) in PROCEDURES.items():
            add_procedure(by=cast.qa, name=name, quantity=quantity, temperature_c=temperature_c)

    sample = receive(cast, COAL, 6, without=WEIGHED)
    for index, quantity in enumerate(TRAYS):
        _weigh_tray(cast, [sample], quantity, moment(6, 8.5 + index / 2), 1 if quantity == "volatiles" else 2)
    approved = approve(cast, burn(cast, sample, COAL, pair, moment(6, 14)))
    issue(cast, [approved], moment(5, 15))

    samples = [receive(cast, COAL, 1, without=WEIGHED) for _ in range(4)]
    _weigh_tray(cast, samples, "moisture_analysis", moment(1, 14), heatings=1)
    for sample in samples:
        calculated(sample, moment(1, 16))


def _weigh_tray(cast: Cast, samples: Sequence[Sample], quantity: str, start: datetime, heatings: int) -> None:
    first_dish, dish_g, portion_g, loss = TRAYS[quantity]
    ovens = Oven.objects.filter(in_use=True).order_by("id")
    with at(start):
        tray = start_tray(
            by=cast.analyst,
            samples=samples,
            quantity=quantity,
            first_dish=first_dish,
            balance=Balance.objects.filter(in_use=True).order_by("id").first(),
            oven=ovens.first() if quantity.startswith("moisture") else ovens.last(),
        )
    for weighing in tray.weighings.select_related("sample").order_by("id"):
        empty_g, net_g = dish_g + cast.chance.uniform(-1, 1), portion_g * cast.chance.uniform(0.98, 1.02)
        heated_g = empty_g + net_g * (1 - cast.chance.gauss(loss, SCATTER))
        masses_g = [("empty_g", empty_g), ("loaded_g", empty_g + net_g)]
        masses_g += [("heated_g.0", heated_g + 0.0004), ("heated_g.1", heated_g)][:heatings]
        for minutes, (key, mass_g) in zip((2, 10, 80, 120), masses_g, strict=False):
            with at(start + timedelta(minutes=minutes)):
                line: dict[str, Any] = {key: f"S S {mass_g:10.4f} g"}
                update_weighing(weighing, by=cast.analyst, **line)
