from .checks import CheckRun
from .reminders import Reminder

__all__ = ["CheckRun", "Reminder"]
