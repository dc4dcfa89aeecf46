"""The list of calibrations, and its filters."""

from typing import Any

import django_filters
import django_tables2
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calibration.display.units import UnitColumn
from calibration.models import Bomb, Calibration
from lab.display.columns import NOT_ON_A_TABLET, Column, FigureColumn
from lab.forms.base import Form
from lab.methods import method_choices
from lab.templatetags.ui import badge

UNBROKEN = {"td": {"class": "text-nowrap"}}


class CalibrationTable(django_tables2.Table):
    id = Column(_("Calibration"), linkify=True, attrs=UNBROKEN)
    calorimeter = Column(_("Calorimeter"), accessor="calorimeter__name", attrs=NOT_ON_A_TABLET)
    bomb = Column(_("Bomb"), accessor="bomb__name")
    method = Column(_("Method"))
    status = Column(_("Status"))
    runs = FigureColumn(_("Runs"), accessor="summary__run_count", orderable=False)
    heat_capacity = UnitColumn("ε", "heat_capacity_j_k", accessor="summary__heat_capacity_j_k", places=1)
    sd = UnitColumn("s", "sd_j_k", accessor="summary__sd_j_k", places=1)
    valid_from = Column(_("Last run"), attrs=UNBROKEN)
    due_on = Column(_("Due on"), attrs=UNBROKEN)

    class Meta:
        order_by = "-id"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.methods = dict(method_choices())

    def render_id(self, record: Calibration) -> str:
        return str(record)

    def value_id(self, value: int) -> int:
        return value

    def render_method(self, value: str) -> str:
        return self.methods[value]

    def render_status(self, record: Calibration) -> SafeString:
        return badge(record.get_status_display(), record.tone)

    def value_status(self, record: Calibration) -> str:
        return str(record.get_status_display())


class CalibrationFilters(django_filters.FilterSet):
    bomb = django_filters.ModelChoiceFilter(label=_("Bomb"), queryset=Bomb.objects.order_by("name"))
    status = django_filters.ChoiceFilter(label=_("Status"), choices=Calibration.Status.choices)

    class Meta:
        form = Form
