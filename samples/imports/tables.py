from typing import Any

import django_filters
import django_tables2
from django.utils.text import Truncator
from django.utils.translation import gettext_lazy as _

from lab.display.columns import Column
from lab.templatetags.ui import badge

from .models import Import, Profile

ONE_LINE = {"cell": {"class": "text-nowrap"}}


class ImportTable(django_tables2.Table):
    id = Column(_("Import"), linkify=True, attrs=ONE_LINE)
    file_names = Column(_("Files"), orderable=False, linkify=True)
    status = Column(orderable=False)
    created_at = Column(_("Received"), order_by="id", attrs=ONE_LINE)
    analyst = Column(_("By"), orderable=False, attrs=ONE_LINE)

    class Meta:
        order_by = "-id"

    def render_file_names(self, value: str) -> str:
        return Truncator(value).chars(80)

    def value_file_names(self, value: str) -> str:
        return value

    def render_status(self, record: Import) -> Any:
        return badge(record.get_status_display(), record.tone)

    def value_status(self, record: Import) -> str:
        return record.get_status_display()


class ImportFilter(django_filters.FilterSet):
    status = django_filters.ChoiceFilter(
        label=_("Status"), choices=Import.Status.choices, empty_label=_("Any")
    )


class ProfileTable(django_tables2.Table):
    name = Column(linkify=True)

    class Meta:
        model = Profile
        fields = ["name", "kind", "calorimeter", "bomb", "in_use"]
        order_by = "name"
