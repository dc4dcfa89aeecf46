from django.apps import apps
from django.db import models
from django.utils.translation import gettext_lazy as _

from calibration.observations import OBSERVATIONS
from lab.db.triggers import Audited, Immutable
from lab.models import Record
from lab.units import TemperatureUnit


class Trace(Record):
    """Readings as `[minutes, temperature]`. A correction is a new trace, so the old one stays."""

    readings = models.JSONField(_("readings"))
    unit = models.CharField(_("unit"), max_length=8, choices=TemperatureUnit, default=TemperatureUnit.C)
    file = models.ForeignKey(
        "lab.StoredFile",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("original file"),
    )

    class Meta:
        verbose_name = _("trace")
        constraints = [Audited(digested=["readings"]), Immutable()]

    def __str__(self) -> str:
        return _("Trace %(id)s") % {"id": self.pk}


class Firing(Record):
    """What calibration runs, checks and fuel runs share. Without `fired_at` it has only been weighed."""

    calorimeter = models.ForeignKey(
        "calibration.Calorimeter",
        models.PROTECT,
        related_name="+",
        db_index=False,
        verbose_name=_("calorimeter"),
    )
    bomb = models.ForeignKey(
        "calibration.Bomb", models.PROTECT, related_name="+", db_index=False, verbose_name=_("bomb")
    )
    analyst = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("analyst")
    )
    fired_at = models.DateTimeField(_("fired"), null=True, blank=True)
    observations = models.JSONField(_("observations"), default=dict, blank=True)
    balance = models.ForeignKey(
        "balances.Balance", models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("balance")
    )
    # By the key of the mass, such as `mass_g` or `aids.0.mass_g`. A typed mass has none.
    print_lines = models.JSONField(_("the balance's print lines"), default=dict, blank=True)
    aids = models.JSONField(_("further aids and capsules"), default=list, blank=True)
    trace = models.ForeignKey(
        Trace,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=_("trace"),
    )
    source_file = models.ForeignKey(
        "lab.StoredFile",
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        db_index=False,
        verbose_name=_("imported from"),
    )
    instrument = models.JSONField(_("the instrument's own figures"), default=dict, blank=True)
    remarks = models.TextField(_("remarks"), max_length=1000, blank=True)
    discarded = models.TextField(_("discarded because"), max_length=1000, blank=True)

    catalogues = {"observations": OBSERVATIONS}

    class Meta(Record.Meta):
        abstract = True
        indexes = [models.Index(fields=["bomb", "fired_at"], name="%(class)s_by_bomb")]


def firing_models() -> list[type[Firing]]:
    """Every kind of firing, those of the packages above this one included."""
    return [model for model in apps.get_models() if issubclass(model, Firing)]
