"""The laboratory's clock, and the dates that it rules out."""

from datetime import date, datetime, timedelta

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from lab.models import Laboratory

CLOCK_TOLERANCE = timedelta(minutes=2)  # an instrument's or a tablet's clock may run a little ahead
EARLIEST_YEAR = 1950


def now() -> datetime:
    """To the second, as a form shows it."""
    return timezone.now().replace(microsecond=0)


def require_past(field: str, moment: datetime | None) -> None:
    if moment and moment > timezone.now() + CLOCK_TOLERANCE:
        raise ValidationError({field: _("This is in the future by the laboratory's clock.")})
    _require_year(field, moment)


def require_past_day(field: str, day: date | None) -> None:
    if day and day > Laboratory.current().today():
        raise ValidationError({field: _("This is in the future by the laboratory's clock.")})
    _require_year(field, day)


def _require_year(field: str, day: date | None) -> None:
    if day and day.year < EARLIEST_YEAR:
        raise ValidationError({field: _("Check the year: this is too long ago.")})
