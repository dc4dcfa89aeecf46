from .procedures import Procedure
from .trays import Tray
from .weighings import Weighing

__all__ = ["Procedure", "Tray", "Weighing"]
