from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import calculate_case
from lab.display.messages import refusing_impossible_input
from lab.entered_values import require_reason
from lab.errors import Refused
from lab.methods import get_method
from lab.models import Counter, Laboratory, User
from lab.ops.queue import enqueue
from lab.roles import Permission
from lab.services import assign, lock, service, validate
from samples.analyses import ANALYSES, naming_analyses
from samples.models import Sample
from samples.selectors.evaluation import sample_case
from samples.tasks import calculate_sample

from .results import calculate


@service(Permission.RECORD)
def register_sample(*, by: User, **fields: Any) -> Sample:
    """`fields` are the model's, and the keys of `ANALYSES`."""
    sample = drafted(fields)
    (sample.number,) = take_numbers(1)
    sample.save(force_insert=True)
    return sample


@service(Permission.RECORD)
def update_sample(
    sample: Sample, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> Sample:
    sample = lock_for_a_change(sample, revision)
    before = sample.analyses
    enter(sample, changes)
    require_reason(before, sample.analyses, reason)
    sample.save()
    request_calculation(sample)
    return sample


def drafted(fields: Mapping[str, Any]) -> Sample:
    """A validated sample that has no number yet and is not saved."""
    sample = Sample()
    enter(sample, {**fields, "received_on": fields.get("received_on") or Laboratory.current().today()})
    return sample


def take_numbers(count: int) -> list[str]:
    """Take them last in a transaction: other registrations wait for its commit."""
    prefix = f"S{Laboratory.current().today():%y}"
    return [f"{prefix}-{number:05}" for number in Counter.take(prefix, count)]


def lock_open(sample: Sample, revision: int | None = None) -> Sample:
    return _open(lock(sample, revision))


def lock_for_a_run(sample: Sample) -> Sample:
    """As `lock_open`. It also marks the calculation as pending."""
    sample = lock_open(sample)
    _mark_pending(sample)
    return sample


def lock_for_a_change(sample: Sample, revision: int | None = None) -> Sample:
    """As `lock_open`, with its result up to date: the reviewer is told what a change did to the result."""
    sample = lock_open(sample, revision)
    if sample.calculation_pending:
        calculate(sample)
    return sample


def _open(sample: Sample) -> Sample:
    if not sample.is_open:
        text = _("%(sample)s is locked (%(status)s). A QA manager can send it back or reopen it.")
        raise Refused(text % {"sample": sample, "status": sample.get_status_display()})
    return sample


def request_calculation(sample: Sample) -> None:
    _mark_pending(sample)
    enqueue(calculate_sample, sample.pk)


def _mark_pending(sample: Sample) -> None:
    if not sample.calculation_pending:
        sample.calculation_pending = True
        sample.save(update_fields=["calculation_pending"])


def enter(sample: Sample, fields: Mapping[str, Any]) -> None:
    """Set fields and analyses, and refuse what is impossible. Saves nothing."""
    fields = dict(fields)
    sample.analyses = ANALYSES.merged(sample.analyses, ANALYSES.take(fields))
    if fields.get("method", sample.method) != sample.method:
        sample.method_version = get_method(fields["method"]).version
    if (customer := fields.get("customer")) and customer.pk != sample.customer_id and not customer.in_use:
        raise ValidationError(
            {"customer": _("This customer is retired. Choose another, or put it back in use.")}
        )
    assign(sample, fields)
    validate(sample, exclude={"number"})
    if sample.analyses or sample.sources:
        with naming_analyses(), refusing_impossible_input():
            calculate_case(
                {"method": sample.lab_method.case, "sample": sample_case(sample, weighings=())},
                steps=False,
                budgets=False,
            )
