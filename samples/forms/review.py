from collections.abc import Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from lab.forms.base import SignatureForm
from samples.models import Sample
from samples.selectors.release import Outcome, Release, check_release
from samples.selectors.review import review_digest
from samples.services.review import Approval


class ApprovalForm(SignatureForm):
    """One signature for one or several samples. `digest` holds each sample's digest, in their order."""

    def __init__(
        self, *args: Any, samples: Sequence[Sample], releases: Sequence[Release] | None = None, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.samples = samples
        self.initial["digest"] = " ".join(review_digest(sample) for sample in samples)
        checked = map(check_release, samples) if releases is None else releases
        self.warnings = {release.sample.pk: release.to_acknowledge for release in checked}
        for sample in samples:
            for key, finding in self.warnings[sample.pk].items():
                is_departure = finding["outcome"] == Outcome.DEPARTURE
                self.fields[f"{sample.pk}:{key}"] = forms.BooleanField(
                    label=_("Acknowledged, and printed on the report") if is_departure else _("Acknowledged"),
                    error_messages={"required": _("Tick this, or send the sample back.")},
                )

    def by_sample(self) -> list[tuple[Sample, list[tuple[dict[str, Any], forms.BoundField]]]]:
        """Each sample with its departures and warnings, and their check boxes."""
        return [
            (
                sample,
                [(finding, self[f"{sample.pk}:{key}"]) for key, finding in self.warnings[sample.pk].items()],
            )
            for sample in self.samples
        ]

    def approvals(self) -> list[Approval]:
        seen = dict(zip(self.samples, self.cleaned_data["digest"].split(), strict=False))
        return [
            Approval(sample, seen.get(sample, ""), list(self.warnings[sample.pk])) for sample in self.samples
        ]
