from decimal import Decimal

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils.text import format_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from calorimetry.weighings.constant_mass import STAGES
from calorimetry.weighings.inputs import MAX_HEATINGS
from lab.db.triggers import Audited
from lab.display.messages import choices_of
from lab.models import NumberField

from .trays import Conditions, Tray, optional_link

# Each mass has a key, which is its path in a case: `empty_g`, or `heated_g.0` after the first heating.
HEATINGS = [f"heated_g.{index}" for index in range(MAX_HEATINGS)]
MASS_LABELS: dict[str, StrOrPromise] = {
    "empty_g": _("Empty dish"),
    "loaded_g": _("Loaded dish"),
    **{key: format_lazy("{} {}", _("Heating"), number) for number, key in enumerate(HEATINGS, 1)},
    "reference_cold_g": _("Reference tray, cold"),
    "reference_hot_g": _("Reference tray, hot"),
    "packing_water_g": _("Water on the packing"),
}
SINGLE_MASSES = [key for key in MASS_LABELS if key not in HEATINGS]
UNFINISHED = ~models.Q(stage="done") & models.Q(discarded="")


class Evidence(models.TextChoices):
    """What shows that a discarded dish was spoiled."""

    SPILLED = "spilled", _("Some of the portion was spilled or spattered")
    UNBURNED = "unburned", _("Unburned particles in the ash")
    DAMAGED = "damaged", _("The dish was cracked or dirty")
    EQUIPMENT = "equipment", _("A fault of the oven or the balance")
    ENTERED_IN_ERROR = "entered-in-error", _("Entered in error")
    NOT_HEATED = "not-heated", _("It never had a result")  # set by Joulebook, never chosen


CHOSEN_EVIDENCE = [choice for choice in Evidence.choices if choice[0] != Evidence.NOT_HEATED]


class Weighing(Conditions):
    """One portion of a sample in one dish. The audit trail says who entered each mass, and when."""

    sample = models.ForeignKey(
        "samples.Sample", models.PROTECT, related_name="weighings", db_index=False, verbose_name=_("sample")
    )
    number = models.PositiveSmallIntegerField(_("weighing"), editable=False)  # 1 + its index in the case
    tray = models.ForeignKey(
        Tray, models.PROTECT, null=True, blank=True, related_name="weighings", verbose_name=_("tray")
    )
    dish = models.CharField(_("dish"), max_length=30, blank=True)
    weighed_at = models.DateTimeField(_("portion weighed"), null=True, blank=True)

    empty_g = NumberField(_("empty dish, g"), null=True, blank=True)
    loaded_g = NumberField(_("loaded dish, g"), null=True, blank=True)
    heated_g = ArrayField(NumberField(), default=list, blank=True, verbose_name=_("after each heating, g"))
    reference_cold_g = NumberField(_("reference tray, cold, g"), null=True, blank=True)
    reference_hot_g = NumberField(_("reference tray, hot, g"), null=True, blank=True)
    packing_water_g = NumberField(_("water on the packing, g"), null=True, blank=True)
    print_lines = models.JSONField(_("read from the balance"), default=dict, blank=True)

    source_file = optional_link("lab.StoredFile", _("imported from"))
    entry_key = models.UUIDField(_("entry key"), null=True, blank=True, unique=True)
    remarks = models.TextField(_("remarks"), max_length=1000, blank=True)
    discarded = models.TextField(_("discarded because"), max_length=1000, blank=True)
    discard_evidence = models.CharField(_("evidence of a fault"), max_length=16, choices=Evidence, blank=True)

    # These follow from the above. They find what is in the oven, and what a balance has weighed.
    stage = models.CharField(_("stage"), max_length=16, choices=choices_of(STAGES), editable=False)
    first_mass_at = models.DateTimeField(null=True, editable=False)
    last_mass_at = models.DateTimeField(null=True, editable=False)

    vocabularies = {"print_lines": MASS_LABELS}

    class Meta:
        verbose_name = _("weighing")
        constraints = [
            Audited(ignored=["stage", "first_mass_at", "last_mass_at"]),
            models.UniqueConstraint(fields=["sample", "number"], name="weighings_one_per_number"),
        ]
        indexes = [
            models.Index(Upper("dish"), condition=UNFINISHED, name="weighing_unfinished_by_dish"),
            models.Index(fields=["balance", "last_mass_at"], name="weighing_by_balance"),
            models.Index(fields=["updated_at"], name="weighing_by_change"),
        ]

    def __str__(self) -> str:
        return gettext("%(sample)s, weighing %(number)s") % {"sample": self.sample, "number": self.number}

    def get_absolute_url(self) -> str:
        return reverse("weighings:weighing", args=[self.pk])

    @property
    def where(self) -> str:
        """As its findings name it."""
        return f"weighings.{self.number - 1}"

    @property
    def masses(self) -> dict[str, Decimal]:
        """Those that were entered, by key, in the order of the work."""
        every = {key: getattr(self, key) for key in SINGLE_MASSES} | dict(
            zip(HEATINGS, self.heated_g, strict=False)
        )
        return {key: every[key] for key in MASS_LABELS if every.get(key) is not None}
