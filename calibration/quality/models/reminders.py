from datetime import date

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.translation import gettext, ngettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calorimeter, EquipmentEvent, ReferenceMaterial
from lab.db.triggers import Audited
from lab.models import Record


class Duty(models.TextChoices):
    """What can fall due, beside the entries of the equipment's log."""

    RECALIBRATION = "recalibration", _("Recalibration")
    CHECK = "check", _("Routine check")
    FAILED_CHECK = "failed-check", _("Failed check")
    LOT = "lot", _("Replacement of the lot")
    EQUIPMENT_CALIBRATION = "equipment-calibration", _("Calibration")
    BALANCE_CHECK = "balance-check", _("Balance check")


LOGGED = [choice for choice in EquipmentEvent.Kind.choices if choice[0] not in EquipmentEvent.CHANGES]

DUTIES = dict([*Duty.choices, *LOGGED])
SUBJECTS = ("calorimeter", "bomb", "reference_material", "balance", "oven")


class Reminder(Record):
    """That something is due. It is stored once for each stage that it reaches, and unsaved until then."""

    class Stage(models.TextChoices):
        EARLY = "early", _("Coming up")
        NEAR = "near", _("Due soon")
        DUE = "due", _("Due today")
        OVERDUE = "overdue", _("Overdue")

    # Names one due date of one duty, so that the next due date gets its own reminders.
    key = models.CharField(_("key"), max_length=200)
    duty = models.CharField(_("what"), max_length=32, choices=DUTIES)
    stage = models.CharField(_("stage"), max_length=16, choices=Stage, blank=True)
    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, null=True, related_name="+", verbose_name=_("calorimeter")
    )
    bomb = models.ForeignKey(Bomb, models.PROTECT, null=True, related_name="+", verbose_name=_("bomb"))
    reference_material = models.ForeignKey(
        ReferenceMaterial, models.PROTECT, null=True, related_name="+", verbose_name=_("reference material")
    )
    balance = models.ForeignKey(
        "balances.Balance", models.PROTECT, null=True, related_name="+", verbose_name=_("balance")
    )
    oven = models.ForeignKey(
        "balances.Oven", models.PROTECT, null=True, related_name="+", verbose_name=_("oven")
    )
    only_for = models.TextField(_("only for these methods"), blank=True)
    due_on = models.DateField(_("due on"), null=True)
    firings_left = models.PositiveIntegerField(_("firings left"), null=True)
    mailed_to = ArrayField(models.EmailField(), default=list, verbose_name=_("mailed to"))

    untold = ("key",)

    class Meta:
        verbose_name = _("reminder")
        constraints = [
            Audited(),
            models.UniqueConstraint(fields=["key", "stage"], name="quality_remind_once_per_stage"),
        ]

    def __str__(self) -> str:
        return f"{self.subject}: {self.what}"

    def get_absolute_url(self) -> str:
        """Where to deal with it."""
        if self.bomb_id and self.duty in Duty:
            return reverse("quality:charts", args=[self.bomb_id])
        item = self.reference_material or self.bomb or self.calorimeter or self.balance or self.oven
        assert item
        return item.get_absolute_url()

    @property
    def subject(self) -> str:
        return " / ".join(str(item) for name in SUBJECTS if (item := getattr(self, name)))

    @property
    def what(self) -> str:
        return str(DUTIES[self.duty]) + (f" ({self.only_for})" if self.only_for else "")

    @property
    def tone(self) -> str:
        return "bad" if self.stage == self.Stage.OVERDUE else "warn" if self.stage else "neutral"

    def sentence(self, today: date) -> str:
        names = {"what": self.what, "day": date_format(self.due_on) if self.due_on else ""}
        if self.duty == Duty.FAILED_CHECK:
            return (
                gettext("A check failed on %(day)s. Record the cause and burn a check that passes.") % names
            )
        if self.firings_left:
            text = ngettext(
                "%(what)s: due in %(count)s firing.", "%(what)s: due in %(count)s firings.", self.firings_left
            )
            return text % (names | {"count": self.firings_left})
        if not self.due_on:
            return gettext("%(what)s: overdue.") % names
        if self.stage == self.Stage.OVERDUE:
            return gettext("%(what)s: overdue. It was due on %(day)s.") % names
        if (days := (self.due_on - today).days) == 0:
            return gettext("%(what)s: due today, %(day)s.") % names
        text = ngettext(
            "%(what)s: due in %(count)s day, on %(day)s.",
            "%(what)s: due in %(count)s days, on %(day)s.",
            days,
        )
        return text % (names | {"count": days})
