"""The demo's balance and ovens, with simulated calibrations and checks."""

import random
from decimal import Decimal
from typing import Any

from calibration.balances.services.checks import record_check
from calibration.balances.services.equipment import add_balance, add_oven, log_calibration

from .cast import Cast, at, day, moment

WEIGHT_G = Decimal("20.00002")
SCATTER_G = 0.00008


def buy_balance_and_ovens(cast: Cast) -> None:
    """The balance is checked twice a week. The furnace's calibration is soon due, so it has a reminder."""
    shared = {"make": "Simulated", "in_service_on": day(345)}
    calibrated_on = day(40), day(40), day(345)
    with at(moment(30, 7)):
        checks = {
            "weight_name": "Demo weight",
            "weight_g": WEIGHT_G,
            "limit_mg": "0.3",
            "check_interval_days": 7,
        }
        balance = add_balance(by=cast.qa, name="Balance 1", protocol="mt-sics", **checks, **shared)
        oven, furnace = (add_oven(by=cast.qa, name=name, **shared) for name in ("Drying oven 1", "Furnace 1"))
        for item, on in zip((balance, oven, furnace), calibrated_on, strict=True):
            which: dict[str, Any] = {str(item._meta.model_name): item}
            log_calibration(by=cast.qa, calibrated_on=on, calibrated_by="Demo calibration service", **which)
    chance = random.Random(661)
    for days_ago in range(28, 0, -3):
        with at(moment(days_ago, 7)):
            reading_g = chance.gauss(float(WEIGHT_G), SCATTER_G)
            record_check(by=cast.analyst, balance=balance, reading_g=f"S S {reading_g:10.4f} g")
