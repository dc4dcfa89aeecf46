"""What a service raises, beside Django's ValidationError for bad input and PermissionDenied."""

from django.utils.translation import gettext as _


class Refused(Exception):
    """The input is sound, but the record's state does not allow the step. The message says why."""


class Stale(Refused):
    """The record changed after the person read it."""

    def __init__(self, message: str = "") -> None:
        super().__init__(message or _("Someone changed this record after you opened it."))
