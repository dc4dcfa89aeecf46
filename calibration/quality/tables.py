"""The lists of checks and reminders."""

import django_filters
import django_tables2
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from calibration.display.units import UnitColumn
from calibration.quality.models import CheckRun, Reminder
from lab.display.columns import NOT_ON_A_TABLET, Column, FigureColumn
from lab.forms.base import Form
from lab.templatetags.ui import badge


class CheckFilters(django_filters.FilterSet):
    class Meta:
        form = Form
        model = CheckRun
        fields = ["bomb", "reference_material", "purpose", "verdict"]


class CheckTable(django_tables2.Table):
    id = Column(_("Check"), linkify=True)
    fired_at = Column(_("Fired"))
    bomb = Column(_("Bomb"), accessor="bomb__name")
    lot = Column(_("Lot"), accessor="reference_material__lot", attrs=NOT_ON_A_TABLET)
    pellet_g = FigureColumn(_("Mass, g"), places=4)
    found_j_g = UnitColumn(_("Found"), "found_j_g", places=1)
    certified_j_g = UnitColumn(_("Certified"), "certified_j_g", places=1)
    deviation_j_g = UnitColumn(_("Deviation"), "deviation_j_g", places=1, orderable=False)
    verdict = Column(_("Verdict"))

    def render_id(self, record: CheckRun) -> str:
        return str(record)

    def render_verdict(self, record: CheckRun) -> SafeString:
        return badge(record.get_verdict_display(), record.tone)

    def value_verdict(self, record: CheckRun) -> str:
        return record.get_verdict_display()


class ReminderTable(django_tables2.Table):
    created_at = Column(_("Raised"))
    subject = Column(_("For"), linkify=True, orderable=False)
    what = Column(_("What"), orderable=False)
    due_on = Column(_("Due on"))
    firings_left = FigureColumn(_("Firings left"))
    stage = Column(_("Stage"))
    mailed_to = django_tables2.Column(_("Mailed to"), orderable=False)

    def render_stage(self, record: Reminder) -> SafeString:
        return badge(record.get_stage_display(), record.tone)

    def value_stage(self, record: Reminder) -> str:
        return record.get_stage_display()

    def render_mailed_to(self, value: list[str]) -> str:
        return ", ".join(value)
