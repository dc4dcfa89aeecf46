from typing import Any

import django_tables2
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calibration.display.units import UnitColumn
from lab.display.columns import NOT_ON_A_TABLET, Column
from lab.templatetags.ui import badge
from samples.weighings.models import Tray


class TrayTable(django_tables2.Table):
    """Takes `listed_trays`."""

    id = Column(_("Tray"), linkify=True)
    created_at = Column(_("Started"), attrs={"td": {"class": "text-nowrap"}})
    quantity = Column(_("Quantity"))
    procedure = Column(_("Procedure"), accessor="procedure__name")
    oven = Column(_("Oven"), accessor="oven__name", attrs=NOT_ON_A_TABLET)
    temperature_c = UnitColumn(_("Temperature"), "temperature_c", places=0)
    analyst = Column(_("Analyst"), accessor="analyst__full_name")
    is_waiting = Column(_("State"))

    class Meta:
        orderable = False

    def render_id(self, record: Tray) -> str:
        return str(record)

    def render_is_waiting(self, value: Any) -> SafeString:
        return badge(self.value_is_waiting(value), "info" if value else "good")

    def value_is_waiting(self, value: Any) -> str:
        return str(_("In progress") if value else _("Done"))
