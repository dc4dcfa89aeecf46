"""Simulated calorimeters and their calibrations."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from calibration.models import Bomb, Calibration, Calorimeter, Trace
from calibration.quality.models import CheckRun
from calibration.quality.services.checks import record_check
from calibration.selectors.assessment import Assessment
from calibration.services import series
from calibration.services.acceptance import accept_series
from calibration.services.equipment import add_bomb, add_calorimeter
from calorimetry import simulate_trace
from lab.services.signatures import IdentityProof

from .cast import BENZOIC_ACID_J_G, Cast, at, moment

ROUTINE_BOMB = "Bomb 1A"
FUSE_J = 56
NAOH_J_ML = 6.0
RUNS_A_DAY = 4  # so that ten runs take the three days that ASTM E711 asks for


@dataclass(frozen=True)
class Pair:
    """A bomb in its calorimeter, and the true heat capacity that the simulation gives them."""

    bomb: Bomb
    heat_capacity_j_k: float
    cooling_constant_per_min: float | None = None  # with one, its benzoic acid runs are logged as traces

    def rise_k(self, heat_j: float) -> str:
        return f"{heat_j / self.heat_capacity_j_k:.4f}"


def buy_calorimeter(cast: Cast, name: str, days_ago: int, **fields: Any) -> Calorimeter:
    usual = {"make": "Simulated", "oxygen_mpa": "3.0", "bomb_water_ml": "1.0"}
    bought_at = moment(days_ago, 7)
    with at(bought_at):
        return add_calorimeter(by=cast.qa, name=name, in_service_on=bought_at.date(), **usual | fields)


def buy_bomb(cast: Cast, name: str, calorimeter: Calorimeter, heat_capacity_j_k: float) -> Pair:
    usual = {"make": "Simulated", "volume_ml": "300", "in_service_on": calorimeter.in_service_on}
    with at(calorimeter.created_at):
        return Pair(add_bomb(by=cast.qa, name=name, calorimeter=calorimeter, **usual), heat_capacity_j_k)


def begin_series(cast: Cast, pair: Pair, start: datetime, **fields: Any) -> Calibration:
    usual = {"reference_material": cast.benzoic_acid, "adjust_benzoic_acid": False}
    with at(start):
        return series.begin_series(by=cast.analyst, bomb=pair.bomb, **usual | fields)


def fire(cast: Cast, calibration: Calibration, when: datetime, **observed: Any) -> None:
    with at(when):
        series.record_run(by=cast.analyst, calibration=calibration, **observed)


def benzoic_acid_run(cast: Cast, pair: Pair, off_by: float = 0) -> dict[str, Any]:
    """The observations of a run whose heat capacity is off by that fraction."""
    mass_g, naoh_ml = round(cast.chance.uniform(0.97, 1.03), 4), round(cast.chance.uniform(5.6, 6.5), 1)
    heat_j = mass_g * BENZOIC_ACID_J_G + FUSE_J + NAOH_J_ML * naoh_ml
    observed: dict[str, Any] = {"mass_g": f"{mass_g:.4f}", "rise_k": pair.rise_k(heat_j / (1 + off_by))}
    if pair.cooling_constant_per_min:
        readings = simulate_trace(
            float(observed.pop("rise_k")),
            cooling_constant_per_min=pair.cooling_constant_per_min * cast.chance.gauss(1, 0.004),
            noise_k=0.0001,
            seed=cast.chance.randrange(1000),
            end_min=23,
        )
        observed |= {"trace": Trace(readings=readings), "fired_min": 5, "main_end_min": 15}
    return observed | {"fuse_j": FUSE_J, "ignition_j": 0, "naoh_ml": f"{naoh_ml:.1f}"}


def run_series(
    cast: Cast, pair: Pair, start: datetime, runs: int = 5, scatter: float = 0.0005, **fields: Any
) -> Calibration:
    """An open series whose mean is the true heat capacity."""
    calibration = begin_series(cast, pair, start, **fields)
    errors = [cast.chance.gauss(0, scatter) for _ in range(runs)]
    for index, error in enumerate(errors):
        fired_at = start + timedelta(days=index // RUNS_A_DAY, hours=index % RUNS_A_DAY)
        observed = benzoic_acid_run(cast, pair, error - sum(errors) / runs)
        fire(cast, calibration, fired_at, **observed)
    calibration.refresh_from_db()
    return calibration


def accept(cast: Cast, calibration: Calibration) -> Calibration:
    """An hour after its last run."""
    calibration.refresh_from_db()
    assessment = Assessment(calibration)
    assert calibration.last_run_at
    reading: dict[str, Any] = {"digest": assessment.digest, "acknowledged": assessment.warning_codes}
    with at(calibration.last_run_at + timedelta(hours=1)):
        return accept_series(calibration, by=cast.qa, proof=IdentityProof(cast.qa.pk), **reading)


def burn_check(cast: Cast, pair: Pair, when: datetime, scatter: float = 0.0006) -> CheckRun:
    observed = benzoic_acid_run(cast, pair, cast.chance.gauss(0, scatter))
    with at(when):
        return record_check(by=cast.analyst, bomb=pair.bomb, reference_material=cast.benzoic_acid, **observed)
