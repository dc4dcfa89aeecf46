from collections.abc import Collection

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.models import Calibration
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service
from qa.selectors.impact import Impact
from qa.selectors.what_if import on_pair_of
from samples.models import Sample
from samples.services.review import reopen_sample, send_back
from samples.services.runs import choose_calibration


@service(Permission.APPROVE)
def reopen_touched(
    impact: Impact, *, by: User, samples: Collection[Sample], reason: str, under: Calibration | None = None
) -> list[Sample]:
    """Return them to the bench, all or none. With `under`, their touched runs take that calibration.

    Their reports stand until they are amended or withdrawn.
    """
    required(reason)
    touched = set(impact.samples.filter(pk__in=[sample.pk for sample in samples]))
    if others := [str(sample) for sample in samples if sample not in touched]:
        text = _("These are not touched: %(samples)s.") % {"samples": ", ".join(others)}
        raise ValidationError({"samples": text})
    return [
        _reopen(impact, lock(sample), by, reason, under) for sample in sorted(touched, key=lambda s: s.pk)
    ]


def _reopen(impact: Impact, sample: Sample, by: User, reason: str, under: Calibration | None) -> Sample:
    if not sample.is_open:
        step = send_back if sample.status == Sample.Status.SUBMITTED else reopen_sample
        sample = step(sample, by=by, reason=reason)
    for run in on_pair_of(under, list(impact.runs.filter(sample=sample))) if under else ():
        try:
            choose_calibration(run, by=by, calibration=under, reason=reason)
        except ValidationError as error:
            text = _("%(calibration)s has not been accepted for the method of %(sample)s.")
            raise ValidationError({"under": text % {"calibration": under, "sample": sample}}) from error
    return sample
