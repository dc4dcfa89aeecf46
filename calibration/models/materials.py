from datetime import date
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calibration.entered_values import BENZOIC_ACID_CERTIFICATE, CERTIFICATE, FUEL_CERTIFICATE
from calorimetry import to_standard_unit
from lab.entered_values import Catalogue
from lab.models import Record


class ReferenceMaterial(Record):
    """A lot of benzoic acid, or a certified fuel."""

    class Kind(models.TextChoices):
        BENZOIC_ACID = "benzoic-acid", _("Benzoic acid")
        CERTIFIED_FUEL = "certified-fuel", _("Certified fuel")

    kind = models.CharField(_("kind"), max_length=16, choices=Kind, default=Kind.BENZOIC_ACID)
    lot = models.CharField(_("lot"), max_length=100, unique=True)
    supplier = models.CharField(_("supplier"), max_length=100, blank=True)
    certificate_number = models.CharField(_("certificate number"), max_length=100, blank=True)
    certificate = models.JSONField(_("certificate"), default=dict, blank=True)
    expires_on = models.DateField(_("expires"), null=True, blank=True)
    in_use = models.BooleanField(_("in use"), default=True)
    recalled_at = models.DateTimeField(_("recalled"), null=True, blank=True)
    recalled_because = models.TextField(_("recalled because"), max_length=1000, blank=True)

    catalogues = {"certificate": CERTIFICATE}

    class Meta(Record.Meta):
        verbose_name = _("reference material")

    def __str__(self) -> str:
        return self.lot

    def get_absolute_url(self) -> str:
        return reverse("calibration:material", args=[self.pk])

    @property
    def catalogue(self) -> Catalogue:
        """What its kind's certificate states, the certified value first."""
        return BENZOIC_ACID_CERTIFICATE if self.kind == self.Kind.BENZOIC_ACID else FUEL_CERTIFICATE

    @property
    def stated(self) -> list[tuple[StrOrPromise, str]]:
        """The certificate as it was entered: each label with its value and unit."""
        return list(self.catalogue.shown(self.certificate))

    @property
    def has_been_used(self) -> bool:
        """For an accepted calibration, or for a check that was compared with its certificate."""
        signed = self.calibrations.exclude(accepted_at=None)
        return signed.exists() or self.checks.exclude(certified_j_g=None).exists()

    def has_expired(self, day: date) -> bool:
        return bool(self.expires_on and day > self.expires_on)

    @property
    def certified(self) -> dict[str, Any]:
        """The certificate in the standard units, whichever it was entered in."""
        return _in_standard_units(self.certificate)

    def differences_from(self, certificate: dict[str, Any]) -> set[str]:
        """The keys, in the standard units, at which its certificate says something else than that one."""
        unsaid = {"benzoic_acid_weighed_in": "air"}
        ours, theirs = unsaid | self.certified, unsaid | _in_standard_units(certificate)
        return {key for key in ours | theirs if ours.get(key) != theirs.get(key)}


def _in_standard_units(certificate: dict[str, Any]) -> dict[str, Any]:
    return dict(
        (key, value) if isinstance(value, str) else to_standard_unit(key, value)
        for key, value in CERTIFICATE.as_case(certificate).items()
    )
