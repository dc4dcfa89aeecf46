"""Words and formats a report's particulars. Every text that a report prints is made here."""

from .amendment import changes_between
from .composition import compose

__all__ = ["changes_between", "compose"]
