"""The filters above the lists."""

from datetime import date, datetime, time
from typing import Any

import django_filters
from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb
from lab.forms.base import Form
from lab.methods import method_choices
from samples.models import Customer, Run, Sample
from samples.selectors.worklist import GROUPS, in_group


def containing(text: str, prefix: str = "") -> Q:
    """Part of a sample's number, reference or description: the columns that have a trigram index."""
    columns = ("number", "customer_reference", "description")
    return Q(*((f"{prefix}{column}__icontains", text) for column in columns), _connector=Q.OR)


class Filters(django_filters.FilterSet):
    class Meta:
        form = Form

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for choice in self.filters.values():
            if isinstance(choice, django_filters.ChoiceFilter):
                choice.extra["empty_label"] = _("All")


class CustomerFilters(Filters):
    name = django_filters.CharFilter(label=_("Name or code"), method="by_name")

    def by_name(self, customers: QuerySet[Customer], name: str, text: str) -> QuerySet[Customer]:
        return customers.filter(Q(name__icontains=text) | Q(code__iexact=text))


class SampleFilters(Filters):
    text = django_filters.CharFilter(label=_("Number, reference or description"), method="by_text")
    customer = django_filters.ModelChoiceFilter(
        label=_("Customer"), queryset=Customer.objects.order_by("name")
    )
    order = django_filters.CharFilter("order_number", label=_("Order number"))
    fuel = django_filters.CharFilter(label=_("Fuel"), lookup_expr="iexact")
    method = django_filters.ChoiceFilter(label=_("Method"), choices=method_choices)
    stage = django_filters.ChoiceFilter(
        label=_("Status"), choices=[*Sample.Status.choices, *GROUPS.items()], method="by_stage"
    )
    since = django_filters.DateFilter("received_on", "gte", label=_("Received from"))
    until = django_filters.DateFilter("received_on", "lte", label=_("Received until"))

    def by_text(self, samples: QuerySet[Sample], name: str, text: str) -> QuerySet[Sample]:
        return samples.filter(containing(text))

    def by_stage(self, samples: QuerySet[Sample], name: str, stage: str) -> QuerySet[Sample]:
        return in_group(samples, stage) if stage in GROUPS else samples.filter(status=stage)


class RunFilters(Filters):
    STATES: dict[str, tuple[Any, Q]] = {
        "fired": (_("Fired"), Q(fired_at__isnull=False, discarded="")),
        "weighed": (_("Weighed"), Q(fired_at=None, discarded="")),
        "discarded": (_("Discarded"), ~Q(discarded="")),
    }

    text = django_filters.CharFilter(label=_("Sample"), method="by_text")
    bomb = django_filters.ModelChoiceFilter(label=_("Bomb"), queryset=Bomb.objects.order_by("name"))
    state = django_filters.ChoiceFilter(
        label=_("State"), choices=[(key, label) for key, (label, _rule) in STATES.items()], method="by_state"
    )
    since = django_filters.DateFilter(label=_("Fired from"), method="by_day")
    until = django_filters.DateFilter(label=_("Fired until"), method="by_day")

    def by_text(self, runs: QuerySet[Run], name: str, text: str) -> QuerySet[Run]:
        return runs.filter(containing(text, "sample__"))

    def by_state(self, runs: QuerySet[Run], name: str, state: str) -> QuerySet[Run]:
        return runs.filter(self.STATES[state][1])

    def by_day(self, runs: QuerySet[Run], name: str, day: date) -> QuerySet[Run]:
        """By the laboratory's day, and as a range of times so that the index serves."""
        zone = timezone.get_current_timezone()
        if name == "since":
            return runs.filter(fired_at__gte=datetime.combine(day, time.min, zone))
        return runs.filter(fired_at__lte=datetime.combine(day, time.max, zone))
