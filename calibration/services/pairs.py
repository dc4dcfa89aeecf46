"""Moved."""

from .locking import lock_bombs

__all__ = ["lock_bombs"]
