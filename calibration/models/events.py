from datetime import datetime

from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.models import NumberField, Record

from .equipment import Bomb, Calorimeter, between


class EquipmentEvent(Record):
    """An entry in the log of a calorimeter or, with `bomb`, of one of its bombs."""

    class Kind(models.TextChoices):
        REPAIR = "repair", _("Repair")
        MOVE = "move", _("Move")
        PART_CHANGE = "part-change", _("Part change")
        OVERHAUL = "overhaul", _("Overhaul")
        THREAD_CHECK = "thread-check", _("Thread check")
        DIAMETER_CHECK = "diameter-check", _("Diameter measurement")
        RECERTIFICATION = "recertification", _("Recertification")
        PRESSURE_TEST = "pressure-test", _("Pressure test")
        GAUGE_CHECK = "gauge-check", _("Oxygen gauge check")
        JACKET_LAG_CHECK = "jacket-lag-check", _("Jacket lag check")
        JACKET_BALANCE_CHECK = "jacket-balance-check", _("Jacket balance check")

    CHANGES = (Kind.REPAIR, Kind.MOVE, Kind.PART_CHANGE, Kind.OVERHAUL)  # each ends a calibration
    OF_A_BOMB = (
        Kind.THREAD_CHECK,
        Kind.DIAMETER_CHECK,
        Kind.RECERTIFICATION,
        Kind.PRESSURE_TEST,
        Kind.OVERHAUL,
    )
    OF_A_CALORIMETER = (Kind.GAUGE_CHECK, Kind.JACKET_LAG_CHECK, Kind.JACKET_BALANCE_CHECK, Kind.MOVE)

    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, related_name="events", verbose_name=_("calorimeter")
    )
    bomb = models.ForeignKey(
        Bomb, models.PROTECT, null=True, blank=True, related_name="events", verbose_name=_("bomb")
    )
    kind = models.CharField(_("what"), max_length=32, choices=Kind)
    happened_at = models.DateTimeField(_("when"))
    passed = models.BooleanField(_("passed"), default=True)
    firing_count = models.PositiveIntegerField(
        _("firings of the bomb by then"), null=True, blank=True, validators=between(0, 100_000_000)
    )
    diameter_mm = NumberField(_("diameter, mm"), null=True, blank=True, validators=between(1, 1000))
    deformation_mm = NumberField(
        _("permanent deformation, mm"), null=True, blank=True, validators=between(0, 100)
    )
    notes = models.TextField(_("notes"), max_length=1000, blank=True)
    recorded_by = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("recorded by")
    )
    voided = models.TextField(_("voided because"), max_length=1000, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("log entry")

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.bomb or self.calorimeter}"

    def get_absolute_url(self) -> str:
        return (self.bomb or self.calorimeter).get_absolute_url()

    def concerns(self, calorimeter_id: int, bomb_id: int | None) -> bool:
        """A bomb's own entries follow it when it is moved."""
        return self.bomb_id == bomb_id if self.bomb_id else self.calorimeter_id == calorimeter_id

    @property
    def is_change(self) -> bool:
        return self.kind in self.CHANGES


class Lockout(Record):
    """A time during which a calorimeter and bomb may not be used for fuels. Several may overlap."""

    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, related_name="+", verbose_name=_("calorimeter")
    )
    bomb = models.ForeignKey(Bomb, models.PROTECT, related_name="lockouts", verbose_name=_("bomb"))
    started_at = models.DateTimeField(_("from"))
    ended_at = models.DateTimeField(_("until"), null=True, blank=True)
    cause = models.TextField(_("cause"), max_length=1000, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("lock-out")

    def __str__(self) -> str:
        return f"{self.calorimeter} / {self.bomb}"

    def covers(self, moment: datetime) -> bool:
        return self.started_at <= moment and (self.ended_at is None or moment < self.ended_at)
