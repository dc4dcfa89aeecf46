from typing import Any

from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from lab.roles import Permission
from lab.services import require
from lab.views.base import Page

from .tracked import TrackedTable, tracked_tables


class RecordHistory(Page):
    template_name = "audit/record.html"
    title = _("History")

    @cached_property
    def table(self) -> TrackedTable:
        if table := tracked_tables().get(self.kwargs["table_name"]):
            return table
        raise Http404

    @cached_property
    def record(self) -> Any:
        if self.table.is_confidential:
            require(self.user, Permission.AUDIT)
        return get_object_or_404(self.table.model, pk=self.kwargs["pk"])
