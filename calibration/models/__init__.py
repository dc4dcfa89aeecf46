from .equipment import Bomb, Calorimeter, RiseEntry
from .events import EquipmentEvent, Lockout
from .firings import Firing, Trace, firing_models
from .materials import ReferenceMaterial
from .series import Acceptance, Calibration, CalibrationRun, CalibrationSheet

__all__ = [
    "Acceptance",
    "Bomb",
    "Calibration",
    "CalibrationRun",
    "CalibrationSheet",
    "Calorimeter",
    "EquipmentEvent",
    "Firing",
    "Lockout",
    "ReferenceMaterial",
    "RiseEntry",
    "Trace",
    "firing_models",
]
