"""Every write goes through a service: a small, keyword-only, atomic function that names its permission."""

from .base import assign, change, create, lock, require, required, service, validate

__all__ = ["assign", "change", "create", "lock", "require", "required", "service", "validate"]
