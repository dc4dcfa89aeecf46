from .equipment import Bomb, Calorimeter, Lockout, ReferenceMaterial
from .firings import Firing, Trace
from .series import Calibration, CalibrationRun

__all__ = [
    "Bomb",
    "Calibration",
    "CalibrationRun",
    "Calorimeter",
    "Firing",
    "Lockout",
    "ReferenceMaterial",
    "Trace",
]
