from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from lab.models import Record


def _holder(model: str, label: Any) -> Any:
    return models.ForeignKey(
        model, models.PROTECT, null=True, blank=True, related_name="certificates", verbose_name=label
    )


class Certificate(Record):
    """A PDF or picture attached to one lot or one item of equipment. A replaced one stays on record."""

    HOLDERS = ("reference_material", "calorimeter", "bomb", "balance", "oven")

    reference_material = _holder("calibration.ReferenceMaterial", _("reference material"))
    calorimeter = _holder("calibration.Calorimeter", _("calorimeter"))
    bomb = _holder("calibration.Bomb", _("bomb"))
    balance = _holder("balances.Balance", _("balance"))
    oven = _holder("balances.Oven", _("oven"))

    title = models.CharField(
        _("title"), max_length=200, blank=True, help_text=_("When empty, the name of the file.")
    )
    file = models.ForeignKey("lab.StoredFile", models.PROTECT, related_name="+", verbose_name=_("file"))
    attached_by = models.ForeignKey(
        "lab.User", models.PROTECT, related_name="+", db_index=False, verbose_name=_("attached by")
    )
    replaces = models.OneToOneField(
        "self", models.PROTECT, null=True, blank=True, related_name="replacement", verbose_name=_("replaces")
    )
    reason = models.TextField(_("reason for the replacement"), max_length=1000, blank=True)

    class Meta(Record.Meta):
        verbose_name = _("certificate")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return str(self.holder.get_absolute_url())

    @classmethod
    def holder_models(cls) -> dict[str, Any]:
        return {name: cls._meta.get_field(name).related_model for name in cls.HOLDERS}

    @classmethod
    def field_for(cls, holder: models.Model) -> str:
        return next(name for name, model in cls.holder_models().items() if isinstance(holder, model))

    @property
    def holder(self) -> Any:
        """The lot or the equipment that it is attached to."""
        return next(getattr(self, name) for name in self.HOLDERS if getattr(self, f"{name}_id"))
