"""Records as the parts of a case."""

from typing import Any

from calibration.models import Bomb, Calorimeter, Firing
from calibration.observations import AID, OBSERVATIONS
from lab.models import Laboratory
from lab.units import TemperatureUnit


def calorimeter_case(calorimeter: Calorimeter, bomb: Bomb) -> dict[str, Any]:
    return {
        "rise_method": calorimeter.rise_method,
        "mass_basis": calorimeter.mass_basis,
        "bomb_volume_ml": bomb.volume_ml and float(bomb.volume_ml),
    }


def run_case(firing: Firing) -> dict[str, Any]:
    run = OBSERVATIONS.as_case(firing.observations)
    periods = {key: run.pop(key) for key in ("fired_min", "main_end_min") if key in run}
    if firing.trace:
        key = "readings_f" if firing.trace.unit == TemperatureUnit.F else "readings"
        run["trace"] = {key: firing.trace.readings, **periods}
    if firing.aids:
        run["aids"] = [{"label": aid["label"], **AID.as_case(AID.take(dict(aid)))} for aid in firing.aids]
    if firing.fired_at:
        run["fired_on"] = Laboratory.current().day_of(firing.fired_at).isoformat()
    if firing.discarded:
        run["discarded"] = firing.discarded
    return run
