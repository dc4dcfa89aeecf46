from django.db import models
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from lab.models import NumberField, Record
from lab.units import ValueUnit
from qa.scores import Performance, performance_of
from samples.models import Result, Sample

TONES = {
    Performance.SATISFACTORY: "good",
    Performance.QUESTIONABLE: "warn",
    Performance.UNSATISFACTORY: "bad",
}


class Comparison(Record):
    """Another laboratory's gross value for a sample, or the assigned value of a proficiency test.

    It keeps the result and the limits that it was judged by.
    """

    class Kind(models.TextChoices):
        LABORATORY = "laboratory", _("Another laboratory")
        PROFICIENCY_TEST = "proficiency-test", _("Proficiency test")

    class Basis(models.TextChoices):
        DRY = "dry", _("Dry")
        ANALYSIS = "analysis", _("Analysis sample")

    sample = models.ForeignKey(Sample, models.PROTECT, related_name="comparisons", verbose_name=_("sample"))
    kind = models.CharField(_("kind"), max_length=16, choices=Kind, default=Kind.LABORATORY)
    source = models.CharField(_("laboratory or scheme"), max_length=200)
    reference = models.CharField(_("their report or round"), max_length=100, blank=True)
    value = NumberField(
        _("their gross value"), help_text=_("At constant volume. In a proficiency test, the assigned value.")
    )
    unit = models.CharField(_("unit"), max_length=8, choices=ValueUnit, default=ValueUnit.J_G)
    basis = models.CharField(_("basis"), max_length=16, choices=Basis, default=Basis.DRY)
    sigma_pt = NumberField(
        _("standard deviation for proficiency assessment σ_pt"),
        null=True,
        blank=True,
        help_text=_("In the unit of the value. It gives the z score."),
    )
    expanded_uncertainty = NumberField(
        _("expanded uncertainty of their value"),
        null=True,
        blank=True,
        help_text=_("In the unit of the value. It gives the En score."),
    )
    voided = models.TextField(_("voided because"), max_length=1000, blank=True, editable=False)

    result = models.ForeignKey(
        Result, models.PROTECT, related_name="+", db_index=False, editable=False, verbose_name=_("result")
    )
    ours_j_g = models.FloatField(_("our value, J/g"), editable=False)
    theirs_j_g = models.FloatField(_("their value, J/g"), editable=False)
    limit_j_g = models.FloatField(_("reproducibility limit R, J/g"), null=True, editable=False)
    agree = models.BooleanField(_("within R"), null=True, editable=False)
    clause = models.CharField(_("clause"), max_length=100, blank=True, editable=False)
    our_expanded_uncertainty_j_g = models.FloatField(_("our uncertainty U, J/g"), null=True, editable=False)
    z = models.FloatField(_("z score"), null=True, editable=False)
    en = models.FloatField(_("En score"), null=True, editable=False)

    class Meta(Record.Meta):
        verbose_name = _("comparison")

    def __str__(self) -> str:
        return self.source

    def get_absolute_url(self) -> str:
        return reverse("samples:sample", args=[self.sample_id])

    @property
    def difference_j_g(self) -> float:
        """Ours minus theirs."""
        return self.ours_j_g - self.theirs_j_g

    @property
    def performance(self) -> Performance | None:
        """None without a score."""
        return performance_of(self.z, self.en)

    @property
    def is_failed_proficiency_test(self) -> bool:
        """Without a score, it is judged by R."""
        failed = self.performance == Performance.UNSATISFACTORY if self.performance else self.agree is False
        return failed and self.kind == self.Kind.PROFICIENCY_TEST

    @property
    def verdict(self) -> str:
        if self.voided:
            return gettext("Voided")
        if self.performance:
            return str(self.performance.label)
        if self.agree is None:
            return gettext("The method sets no R")
        return gettext("Within R") if self.agree else gettext("Beyond R")

    @property
    def tone(self) -> str:
        if self.performance and not self.voided:
            return TONES[self.performance]
        return "neutral" if self.voided or self.agree is None else "good" if self.agree else "bad"
