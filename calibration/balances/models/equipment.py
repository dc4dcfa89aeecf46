from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models.equipment import between
from lab.db.triggers import Audited
from lab.models import NumberField, Record


class Equipment(Record):
    """What balances and ovens share."""

    name = models.CharField(_("name"), max_length=100, unique=True)
    make = models.CharField(_("make and model"), max_length=100, blank=True)
    serial_number = models.CharField(_("serial number"), max_length=100, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)
    in_service_on = models.DateField(
        _("in service since"),
        null=True,
        blank=True,
        help_text=_("Intervals count from this day until the log has an entry. When empty, from today."),
    )
    calibration_months = models.PositiveSmallIntegerField(
        _("months between calibrations"), default=12, validators=between(1, 120)
    )

    class Meta(Record.Meta):
        abstract = True

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse(f"balances:{self._meta.model_name}", args=[self.pk])


class Balance(Equipment):
    class Protocol(models.TextChoices):
        MT_SICS = "mt-sics", _("Mettler Toledo or Kern")
        SBI = "sbi", _("Sartorius")
        A_AND_D = "a-and-d", _("A&D")
        OHAUS = "ohaus", _("Ohaus")

    class Parity(models.TextChoices):
        NONE = "none", _("No parity")
        EVEN = "even", _("Even")
        ODD = "odd", _("Odd")

    WEIGHT_REQUESTS: dict[str, str] = {
        Protocol.MT_SICS: "S\r\n",
        Protocol.SBI: "\x1bP\r\n",
        Protocol.A_AND_D: "Q\r\n",
        Protocol.OHAUS: "SP\r\n",
    }

    check_interval_days = models.PositiveSmallIntegerField(
        _("days between checks"),
        null=True,
        blank=True,
        validators=between(1, 366),
        help_text=_("When empty, no check falls due."),
    )
    weight_name = models.CharField(_("name of the reference weight"), max_length=100, blank=True)
    weight_g = NumberField(
        _("certified mass of the weight, g"), null=True, blank=True, validators=between(0, 100_000)
    )
    limit_mg = NumberField(
        _("largest allowed deviation, mg"), null=True, blank=True, validators=between(0, 100_000)
    )

    protocol = models.CharField(
        _("commands"),
        max_length=16,
        choices=Protocol,
        blank=True,
        help_text=_("When empty, only the balance's print button sends a weight."),
    )
    baud_rate = models.PositiveIntegerField(_("baud rate"), default=9600, validators=between(150, 115_200))
    data_bits = models.PositiveSmallIntegerField(_("data bits"), default=8, choices=[(7, "7"), (8, "8")])
    parity = models.CharField(_("parity"), max_length=8, choices=Parity, default=Parity.NONE)
    stop_bits = models.PositiveSmallIntegerField(_("stop bits"), default=1, choices=[(1, "1"), (2, "2")])

    class Meta(Equipment.Meta):
        verbose_name = _("balance")

    @property
    def serial_settings(self) -> dict[str, Any]:
        """For balance.js: the options of Web Serial's `open`, and the command that asks for a weight."""
        port = {"baudRate": self.baud_rate, "dataBits": self.data_bits, "stopBits": self.stop_bits}
        return {"port": port | {"parity": self.parity}, "request": self.WEIGHT_REQUESTS.get(self.protocol)}


class Oven(Equipment):
    """A drying oven or a furnace."""

    class Meta(Equipment.Meta):
        verbose_name = _("oven")


class EquipmentCalibration(Record):
    """A calibration of a balance or of an oven, usually by an outside service."""

    balance = models.ForeignKey(
        Balance, models.PROTECT, null=True, blank=True, related_name="calibrations", verbose_name=_("balance")
    )
    oven = models.ForeignKey(
        Oven, models.PROTECT, null=True, blank=True, related_name="calibrations", verbose_name=_("oven")
    )
    calibrated_on = models.DateField(_("calibrated on"))
    calibrated_by = models.CharField(_("calibrated by"), max_length=200, blank=True)
    certificate_number = models.CharField(_("certificate number"), max_length=100, blank=True)
    due_on = models.DateField(
        _("next calibration due on"), blank=True, help_text=_("When empty, after the usual interval.")
    )
    recorded_by = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("recorded by")
    )
    voided = models.TextField(_("voided because"), max_length=1000, blank=True)

    class Meta:
        verbose_name = _("calibration of a balance or oven")
        constraints = [
            Audited(),
            models.CheckConstraint(
                condition=models.Q(balance=None) ^ models.Q(oven=None), name="balances_calibration_of_one"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.equipment}: {self.calibrated_on}"

    def get_absolute_url(self) -> str:
        return self.equipment.get_absolute_url()

    @property
    def equipment(self) -> Equipment:
        equipment = self.balance or self.oven
        assert equipment
        return equipment
