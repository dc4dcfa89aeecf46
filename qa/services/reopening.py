from collections.abc import Collection, Sequence

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.models import Calibration
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service
from qa.selectors.impact import Impact
from qa.selectors.what_if import on_pair_of
from samples.models import Run, Sample
from samples.services.review import reopen_sample, send_back
from samples.services.runs import choose_calibration


@service(Permission.APPROVE)
def reopen_touched(
    impact: Impact, *, by: User, samples: Collection[Sample], reason: str, under: Calibration | None = None
) -> list[Sample]:
    """Return them to the bench, all or none. With `under`, their affected runs take that calibration.

    Their reports stay valid until they are amended or withdrawn.
    """
    required(reason)
    affected = set(impact.samples.filter(pk__in=[sample.pk for sample in samples]))
    if others := [str(sample) for sample in samples if sample not in affected]:
        text = _("These samples are not affected: %(samples)s.") % {"samples": ", ".join(others)}
        raise ValidationError({"samples": text})
    in_lock_order = sorted(affected, key=lambda sample: sample.pk)
    reopened = [return_to_bench(lock(sample), by=by, reason=reason) for sample in in_lock_order]
    if under:
        recalculate_under(under, list(impact.runs.filter(sample__in=reopened)), by, reason)
    return reopened


def return_to_bench(sample: Sample, *, by: User, reason: str) -> Sample:
    """From whichever stage a locked sample has reached."""
    if sample.is_open:
        return sample
    step = send_back if sample.status == Sample.Status.SUBMITTED else reopen_sample
    return step(sample, by=by, reason=reason)


def recalculate_under(calibration: Calibration, runs: Sequence[Run], by: User, reason: str) -> None:
    """Those of the runs that were fired on its calorimeter and bomb."""
    for run in on_pair_of(calibration, runs):
        try:
            choose_calibration(run, by=by, calibration=calibration, reason=reason)
        except ValidationError as error:
            text = _("%(calibration)s has not been accepted for the method of %(sample)s.")
            raise ValidationError(
                {"under": text % {"calibration": calibration, "sample": run.sample}}
            ) from error
