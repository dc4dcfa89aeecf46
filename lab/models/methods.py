from django.db import models
from django.urls import reverse
from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry import ANALYSES, DEFAULT_COMPOSITIONS, UNITS, Limits, describe
from calorimetry.standards.constants import Constants
from lab.db.triggers import Audited, Immutable

from .base import Record


def _words(kind: type) -> dict[str, StrOrPromise]:
    return {
        info.name: format_lazy("{}, {}", _(info.label), _(info.unit)) if info.unit else _(info.label)
        for info in describe(kind)
    }


LIMIT_WORDS = _words(Limits)


class DerivedMethod(Record):
    """One version of a laboratory's own method. A change adds a version, so old results keep theirs."""

    key = models.SlugField(
        _("key"), max_length=40, help_text=_("Names the method in the API and in imports.")
    )
    version = models.PositiveIntegerField(_("version"))
    based_on = models.CharField(_("based on"), max_length=40)
    designation = models.CharField(_("designation"), max_length=120, help_text=_("As reports cite it."))
    limits = models.JSONField(_("limits"), default=dict, blank=True)
    constants = models.JSONField(_("constants"), default=dict, blank=True)
    default_compositions = models.JSONField(_("default compositions"), default=dict, blank=True)
    rounding = models.JSONField(_("rounding"), default=dict, blank=True)

    vocabularies = {
        "limits": LIMIT_WORDS,
        "constants": _words(Constants),
        "default_compositions": {key: _(label) for key, label in (DEFAULT_COMPOSITIONS | ANALYSES).items()},
        "rounding": {key: _(unit.label) for key, unit in UNITS.items()},
    }

    class Meta:
        verbose_name = _("method")
        constraints = [
            Audited(),
            Immutable(),
            models.UniqueConstraint(fields=["key", "version"], name="lab_one_method_per_version"),
        ]

    def __str__(self) -> str:
        return self.designation

    def get_absolute_url(self) -> str:
        return reverse("lab:method", args=[self.key])
