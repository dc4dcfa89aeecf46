from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date, datetime
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.db import DEFAULT_DB_ALIAS, models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from lab.db.triggers import Audited
from lab.units import EnergyUnit, PressureUnit, TemperatureUnit, Units, ValueUnit

from .base import Record

_remembered: ContextVar[list["Laboratory"] | None] = ContextVar("laboratory", default=None)


@cache
def time_zones() -> list[tuple[str, str]]:
    return [(name, name) for name in sorted(available_timezones() - {"localtime", "Factory"})]


class Laboratory(Record):
    """The one laboratory of this installation, and its settings."""

    class Paper(models.TextChoices):
        A4 = "a4", _("A4")
        LETTER = "us-letter", _("Letter")

    id = models.BigIntegerField(primary_key=True, default=1, editable=False)
    name = models.CharField(_("name"), max_length=200)
    address = models.TextField(
        _("address"), max_length=500, help_text=_("Reports give it as the place of testing.")
    )
    contact = models.CharField(
        _("contact"), max_length=200, blank=True, help_text=_("Telephone, mail or web site.")
    )
    accreditation = models.CharField(_("accreditation"), max_length=200, blank=True)
    logo = models.ForeignKey(
        "lab.StoredFile", models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("logo")
    )
    paper = models.CharField(_("paper size"), max_length=16, choices=Paper, default=Paper.A4)
    time_zone = models.CharField(
        _("time zone"),
        max_length=64,
        choices=time_zones,
        default="UTC",
        help_text=_("Days and due dates follow it."),
    )
    energy_unit = models.CharField(_("unit of heat"), max_length=8, choices=EnergyUnit, default=EnergyUnit.J)
    value_unit = models.CharField(
        _("unit of calorific value"), max_length=8, choices=ValueUnit, default=ValueUnit.J_G
    )
    temperature_unit = models.CharField(
        _("unit of temperature"), max_length=8, choices=TemperatureUnit, default=TemperatureUnit.C
    )
    pressure_unit = models.CharField(
        _("unit of pressure"), max_length=8, choices=PressureUnit, default=PressureUnit.MPA
    )
    uncertainties = models.JSONField(_("input uncertainties"), default=dict, blank=True)
    allow_own_approval = models.BooleanField(
        _("people may approve their own work"),
        default=False,
        help_text=_("For a one-person laboratory. Each such signature says so."),
    )
    require_totp = models.BooleanField(_("everyone must use an authenticator app"), default=False)
    is_demo = models.BooleanField(_("simulated demo"), default=False, editable=False)

    class Meta:
        verbose_name = _("laboratory")
        constraints = [
            Audited(),
            models.CheckConstraint(condition=models.Q(id=1), name="lab_only_one_laboratory"),
        ]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        super().save(*args, **kwargs)
        if memory := _remembered.get():
            memory.clear()

    @classmethod
    def current(cls) -> "Laboratory":
        """The laboratory; an unsaved, nameless one until the first administrator has set it up."""
        memory = _remembered.get()
        if memory:
            return memory[0]
        laboratory = cls.objects.first() or cls()
        if memory is not None:
            memory.append(laboratory)
        return laboratory

    @classmethod
    def remember_zone(cls, time_zone: str | None) -> None:
        """Keeps a time zone that was just read. The other settings are read only if they are needed."""
        memory = _remembered.get()
        if time_zone and memory == []:
            memory.append(cls.from_db(DEFAULT_DB_ALIAS, ["id", "time_zone"], [1, time_zone]))

    def refresh_from_db(self, using: Any = None, fields: Any = None, from_queryset: Any = None) -> None:
        """Reads all the deferred settings when one of them is needed."""
        super().refresh_from_db(using, fields and {*fields, *self.get_deferred_fields()}, from_queryset)

    @staticmethod
    @contextmanager
    def remembered() -> Iterator[None]:
        """Read the settings at most once in this block: a request or a task."""
        token = _remembered.set([])
        try:
            yield
        finally:
            _remembered.reset(token)

    @property
    def units(self) -> Units:
        return Units(self.value_unit, self.energy_unit, self.temperature_unit, self.pressure_unit)

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(self.zone).date()

    def today(self) -> date:
        return self.day_of(timezone.now())
