from typing import Any

from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calorimetry import calculate_case
from lab.db.triggers import Audited, Immutable
from lab.models import Record
from samples.weighings.display import subject_of

BULKY = ("case", "output", "steps")


class Result(Record):
    """One calculation of a sample. Its `case` pins observations, limits and each run's calibration."""

    sample = models.ForeignKey(
        "samples.Sample", models.PROTECT, related_name="results", verbose_name=_("sample")
    )
    run_ids = ArrayField(models.BigIntegerField(), verbose_name=_("runs"))  # in the order of the case's runs
    case = models.JSONField(_("case"))
    output = models.JSONField(_("figures"))
    steps = models.JSONField(_("calculation sheet"), null=True)  # kept from submission on
    findings = models.JSONField(_("findings"))  # the calculation's, and those about calibration and equipment
    software_version = models.CharField(_("software version"), max_length=40)
    input_digest = models.CharField(_("digest of the inputs"), max_length=64)

    # Copied from the above, so that a list need not read it.
    provisional = models.BooleanField(_("provisional"))
    gross_analysis_j_g = models.FloatField(_("gross value, analysis sample, J/g"), null=True)
    gross_dry_j_g = models.FloatField(_("gross value, dry, J/g"), null=True)
    net_as_received_j_g = models.FloatField(_("net value, as received, J/g"), null=True)
    duplicates_j_g = ArrayField(models.FloatField(), size=2, null=True, verbose_name=_("first two runs, J/g"))

    class Meta:
        verbose_name = _("result")
        constraints = [Audited(digested=[*BULKY, "findings"]), Immutable()]

    def __str__(self) -> str:
        return gettext("Result %(id)s") % {"id": self.pk}

    def sheet(self) -> dict[str, Any]:
        """The output with its steps: as they were at submission, or else worked out from the case."""
        if self.steps is None and self.output:
            return calculate_case(self.case)
        return self.output | {"steps": self.steps or []}

    def findings_of(self, severity: str) -> list[dict[str, Any]]:
        return [finding for finding in self.findings if finding["severity"] == severity]

    def run_output(self, run_id: int) -> dict[str, Any] | None:
        return dict(zip(self.run_ids, self.output.get("runs", []), strict=False)).get(run_id)

    def run_findings(self, run_id: int) -> list[dict[str, Any]]:
        where = f"runs.{self.run_ids.index(run_id)}" if run_id in self.run_ids else None
        return [finding for finding in self.findings if finding["where"] == where]

    @property
    def named_findings(self) -> list[dict[str, Any]]:
        return [self.named(finding) for finding in self.findings]

    def named(self, finding: dict[str, Any]) -> dict[str, Any]:
        """With the number of the run that it concerns as `run`, and its subject in words as `about`."""
        numbers = {f"runs.{index}": run["label"] for index, run in enumerate(self.case["runs"])}
        number = numbers.get(".".join(finding["where"].split(".")[:2]))
        about = (
            gettext("Run %(number)s") % {"number": number}
            if number
            else subject_of(finding["where"], self.case)
        )
        return finding | {"run": number, "about": about}
