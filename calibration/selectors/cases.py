"""Records as the parts of a case."""

from typing import Any

from calibration.entered_values import BOMB_CONDITIONS, CALORIMETER_CONSTANTS, OWN_CORRECTIONS, THERMOMETER
from calibration.models import Bomb, Calibration, Calorimeter, Firing
from calibration.observations import AID, OBSERVATIONS, PERIOD_KEYS
from lab.models import Laboratory
from lab.units import TemperatureUnit

_READINGS = ("mass_", "rise_", "initial_", "final_", "instrument_gross_")  # in any unit


def calorimeter_case(
    calorimeter: Calorimeter, bomb: Bomb | None, calibration: Calibration | None = None
) -> dict[str, Any]:
    """Under a calibration, the settings that it was worked out with: ε holds for no others.

    What the instrument corrects by itself has no part in ε, so that is always as it is stated now.
    """
    constants = CALORIMETER_CONSTANTS.as_case(calorimeter.constants)
    if calibration and calibration.calorimeter_settings:
        return {**calibration.calorimeter_settings, **OWN_CORRECTIONS.take(constants)}
    BOMB_CONDITIONS.take(constants)  # each run has its own
    thermometer = THERMOMETER.take(constants)
    if calorimeter.thermometer_certificate:
        key = "certificate_f" if thermometer.get("graduation") == "fahrenheit" else "certificate"
        thermometer[key] = [
            [float(number) for number in pair] for pair in calorimeter.thermometer_certificate
        ]
    return {
        "rise_method": calorimeter.rise_method,
        "mass_basis": calorimeter.mass_basis,
        "jacket": calorimeter.jacket,
        "temperatures": calorimeter.temperatures or None,
        "bomb_volume_ml": float(bomb.volume_ml) if bomb and bomb.volume_ml else None,
        "thermometer": thermometer or None,
        **constants,
    }


def run_case(firing: Firing) -> dict[str, Any]:
    run = OBSERVATIONS.as_case(firing.observations)
    periods = {key: run.pop(key) for key in PERIOD_KEYS if key in run}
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


def readings_of(firing: Firing) -> dict[str, Any]:
    """Its mass and what the firing gave. Two true firings practically never have the same."""
    case = run_case(firing)
    trace = {key: value for key, value in case.get("trace", {}).items() if key.startswith("readings")}
    return {key: value for key, value in case.items() if key.startswith(_READINGS)} | trace
