"""The lists of customers, samples and runs."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import django_tables2
from django.db.models import F, QuerySet
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from lab.display.columns import NOT_ON_A_TABLET, Column, FigureColumn
from lab.methods import method_choices
from lab.models import Laboratory
from lab.templatetags.ui import badge
from samples.display.exports import analysis_columns
from samples.display.units import HEADLINE_VALUES, as_measured, as_reported, rise_unit, unit_label
from samples.models import Customer, Run, Sample
from samples.selectors.worklist import stage_of
from samples.templatetags.bench import stage_badge

UNBROKEN = {"td": {"class": "text-nowrap"}}


class ValueColumn(FigureColumn):
    """A calorific value in the laboratory's unit, which the header names."""

    def __init__(self, *args: Any, rounded: Callable[..., Decimal] = as_reported, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.rounded = rounded
        self.unit = ""

    def render(self, value: Any, record: Any = None) -> str:
        return super().render(self.value(value, record))

    def value(self, value: Any, record: Any = None) -> Decimal:
        if rounding := getattr(record, "rounding", None):  # a derived method's own
            return as_reported(value, self.unit, rounding)
        return self.rounded(value, self.unit)

    def order(self, queryset: QuerySet[Any], is_descending: bool) -> tuple[QuerySet[Any], bool]:
        column = F(str(self.accessor))
        return queryset.order_by((column.desc if is_descending else column.asc)(nulls_last=True), "-id"), True


class RiseColumn(FigureColumn):
    """A rise in the laboratory's unit, which the header names."""

    per_k = 1.0

    def render(self, value: Any) -> str:
        return super().render(self.value(value))

    def value(self, value: Any) -> float:
        return round(float(value) * self.per_k, 10)  # or an export shows the float's last digit


class Table(django_tables2.Table):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for bound in self.columns.iterall():
            if isinstance(bound.column, ValueColumn):
                # Read now: an export is written after the request has forgotten the laboratory.
                bound.column.unit = Laboratory.current().value_unit
                bound.column.verbose_name = f"{bound.column.verbose_name}, {unit_label()}"
            elif isinstance(bound.column, RiseColumn):
                label, bound.column.per_k = rise_unit()
                bound.column.verbose_name = f"{bound.column.verbose_name}, {label}"


class CustomerTable(Table):
    name = Column(linkify=True)
    in_use = Column(_("Status"))

    class Meta:
        model = Customer
        fields = ["name", "code", "contact", "report_unit", "in_use"]
        order_by = "name"

    def render_in_use(self, value: bool) -> str:
        return str(_("In use") if value else _("Retired"))

    value_in_use = render_in_use


class SampleTable(Table):
    """Takes `worklist.listed_samples`. Hidden columns are for the export alone."""

    number = Column(_("Number"), linkify=True, order_by="id", attrs=UNBROKEN)
    received_on = Column(_("Received"), order_by=("received_on", "id"), attrs=UNBROKEN)
    customer = Column(_("Customer"), accessor="customer__name", order_by=("customer__name", "id"))
    customer_reference = Column(_("Reference"), order_by=("customer_reference", "id"), attrs=NOT_ON_A_TABLET)
    description = Column(_("Description"), order_by=("description", "id"))
    order_number = Column(_("Order number"), visible=False)
    due_on = Column(_("Due date"), visible=False)
    fuel = Column(_("Fuel"), visible=False)
    fuel_class = Column(_("Fuel class"), accessor="get_fuel_class_display", visible=False)
    method = Column(_("Method"), visible=False)
    sampled_on = Column(_("Date of sampling"), visible=False)
    status = Column(_("Status"), order_by=("status", "next_step", "id"))
    provisional = Column(_("Provisional"), visible=False)
    gross_analysis = ValueColumn(
        _("Gross at constant volume, analysis sample"),
        accessor="gross_analysis_j_g",
        visible=False,
    )
    gross_dry = ValueColumn(HEADLINE_VALUES["gross_dry_j_g"][0], accessor="gross_dry_j_g")
    net_as_received = ValueColumn(HEADLINE_VALUES["net_as_received_j_g"][0], accessor="net_as_received_j_g")

    class Meta:
        order_by = "-number"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.methods = dict(method_choices())

    def render_status(self, record: Any) -> SafeString:
        if record.provisional and record.gross_analysis_j_g is not None:
            return format_html("{} {}", stage_badge(record), badge(str(_("Provisional")), "warn"))
        return stage_badge(record)

    def value_status(self, record: Sample) -> str:
        return str(stage_of(record).label)

    def value_method(self, value: str) -> str:
        return self.methods[value]

    def value_provisional(self, value: bool) -> str:
        return str(_("Yes") if value else _("No"))


class ExportedSampleTable(SampleTable):
    """With every analysis. Takes `worklist.listed_samples` after `with_composition`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, extra_columns=list(analysis_columns()), **kwargs)


class RunTable(Table):
    sample = Column(
        _("Sample"), accessor="sample__number", linkify=True, order_by=("sample_id", "number"), attrs=UNBROKEN
    )
    number = FigureColumn(_("Run"), orderable=False)
    description = Column(
        _("Description"), accessor="sample__description", orderable=False, attrs=NOT_ON_A_TABLET
    )
    fired_at = Column(_("Fired"), order_by=("fired_at", "id"), attrs=UNBROKEN)
    calorimeter = Column(_("Calorimeter"), accessor="calorimeter__name", visible=False)
    bomb = Column(_("Bomb"), accessor="bomb__name", order_by=("bomb_id", "fired_at", "id"))
    analyst = Column(
        _("Analyst"), accessor="analyst__full_name", order_by=("analyst_id", "id"), attrs=NOT_ON_A_TABLET
    )
    mass = FigureColumn(_("Mass, g"), accessor="observations__mass_g", orderable=False)
    rise = RiseColumn("θ", accessor="corrected_rise_k", places=4, order_by=("corrected_rise_k", "id"))
    gross = ValueColumn(_("Gross at constant volume"), accessor="gross_j_g", rounded=as_measured)
    state = Column(_("State"), empty_values=(), orderable=False)
    discarded = Column(_("Discarded because"), visible=False)

    def render_state(self, record: Run) -> SafeString:
        tone = "bad" if record.discarded else "neutral" if record.fired_at else "warn"
        return badge(self.value_state(record), tone)

    def value_state(self, record: Run) -> str:
        return str(_("Discarded") if record.discarded else _("Fired") if record.fired_at else _("Weighed"))
