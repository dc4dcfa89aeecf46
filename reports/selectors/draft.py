"""A report that is asked for and not yet issued."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from reports.models import Report, Specification
from samples.models import Customer, Sample

MOST_SAMPLES = 200
OPTIONS = ("language", "unit", "with_all_values", "with_conformity", "with_sheet")


@dataclass
class Draft:
    """Without `language` and `unit` it follows the customer, and else the standard."""

    samples: Sequence[Sample]
    language: str = ""
    unit: str = ""
    with_all_values: bool = False
    with_conformity: bool = True
    with_sheet: bool = False
    replaces: Report | None = None
    reason: str = ""

    def __post_init__(self) -> None:
        self.samples = sorted(set(self.samples), key=lambda sample: sample.pk)
        if not 0 < len(self.samples) <= MOST_SAMPLES:
            text = _("Choose from 1 to %(most)s samples.") % {"most": MOST_SAMPLES}
            raise ValidationError({"samples": text})

    @classmethod
    def amending(cls, report: Report, samples: Sequence[Sample] | None = None, **changes: Any) -> "Draft":
        """What is not changed stays as it was in `report`."""
        options = {name: getattr(report, name) for name in OPTIONS} | changes
        return cls(samples_of(report) if samples is None else samples, replaces=report, **options)

    @cached_property
    def customer(self) -> Customer:
        customer_id = self.replaces.customer_id if self.replaces else self.samples[0].customer_id
        return Customer.objects.get(pk=customer_id)

    @cached_property
    def specifications(self) -> list[Specification]:
        return list(self.customer.specifications.order_by("id")) if self.with_conformity else []

    @cached_property
    def chosen_language(self) -> str:
        first, *others = {sample.lab_method.standard.report.language for sample in self.samples}
        return self.language or self.customer.report_language or ("en" if others else first)


def samples_of(report: Report) -> list[Sample]:
    return list(Sample.objects.filter(report_items__report=report).order_by("id"))
