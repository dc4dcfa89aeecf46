from .certificates import Certificate
from .checks import BalanceCheck
from .equipment import Balance, Equipment, EquipmentCalibration, Oven

__all__ = ["Balance", "BalanceCheck", "Certificate", "Equipment", "EquipmentCalibration", "Oven"]
