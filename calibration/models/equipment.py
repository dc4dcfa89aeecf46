from django.db import models
from django.utils.translation import gettext_lazy as _

from calorimetry import MASS_BASES, RISE_METHODS
from lab.models import NumberField, Record
from lab.wording import choices_of


class Calorimeter(Record):
    name = models.CharField(_("name"), max_length=100, unique=True)
    rise_method = models.CharField(
        _("way to θ from a trace"),
        max_length=32,
        choices=choices_of(RISE_METHODS),
        default="regnault-pfaundler",
    )
    mass_basis = models.CharField(
        _("kept constant"), max_length=16, choices=choices_of(MASS_BASES), default="water"
    )
    fuse_multiplier = NumberField(_("fuse multiplier"), null=True, blank=True)
    acid_multiplier = NumberField(_("acid multiplier"), null=True, blank=True)
    spike_j_g = NumberField(_("gross value of the spike, J/g"), null=True, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)

    class Meta(Record.Meta):
        verbose_name = _("calorimeter")

    def __str__(self) -> str:
        return self.name


class Bomb(Record):
    name = models.CharField(_("name"), max_length=100, unique=True)
    calorimeter = models.ForeignKey(
        Calorimeter, models.PROTECT, related_name="bombs", verbose_name=_("calorimeter")
    )
    volume_ml = NumberField(_("volume, ml"), null=True, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)

    class Meta(Record.Meta):
        verbose_name = _("bomb")

    def __str__(self) -> str:
        return self.name


class ReferenceMaterial(Record):
    """A lot of benzoic acid, or a certified fuel."""

    class Kind(models.TextChoices):
        BENZOIC_ACID = "benzoic-acid", _("Benzoic acid")
        CERTIFIED_FUEL = "certified-fuel", _("Certified fuel")

    kind = models.CharField(_("kind"), max_length=16, choices=Kind, default=Kind.BENZOIC_ACID)
    lot = models.CharField(_("lot"), max_length=100, unique=True)
    certificate = models.JSONField(_("certificate"), default=dict)
    expires_on = models.DateField(_("expires"), null=True, blank=True)
    recalled_at = models.DateTimeField(_("recalled"), null=True, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("reference material")

    def __str__(self) -> str:
        return self.lot


class Lockout(Record):
    """A time during which a calorimeter and bomb may not be used for fuels."""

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
