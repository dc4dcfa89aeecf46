from typing import Any

from django.utils.translation import gettext_lazy as _

from lab.models import NumberGap
from lab.ops import health
from lab.ops.mail import mail_is_set_up
from lab.ops.task_states import statuses
from lab.roles import Permission

from .base import Page

PART_NAMES = {
    "database": _("Database"),
    "broker": _("Task queue"),
    "worker": _("Worker for calculations"),
    "slow_worker": _("Worker for imports, mail and backups"),
    "scheduler": _("Scheduler"),
}


class SystemStatus(Page):
    title = _("System status")
    template_name = "lab/status.html"
    permission = Permission.ADMINISTER

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(
            parts=[(PART_NAMES[part], state) for part, state in health.states().items()],
            tasks=sorted(statuses(), key=lambda status: (status.is_well, -status.scheduled.period)),
            has_mail=mail_is_set_up() and bool(self.user.email),
            gaps=NumberGap.objects.order_by("-id"),
            **kwargs,
        )
