from typing import Any

from django.http import HttpRequest, HttpResponseBase
from django.urls import reverse
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from lab.models import AuditEntry
from lab.roles import Permission
from lab.views.base import Action, Page
from lab.views.lists import ROWS_PER_PAGE, spreadsheet

from . import chain
from .export import HEADERS, export_rows
from .filters import EntryFilter
from .models import Verification
from .selectors import readable_record
from .services import request_verification
from .wording import tell, with_digits


class EntryList(Page):
    """Pages by the last id shown, so that the oldest page costs what the newest does."""

    title = _("Audit trail")
    template_name = "audit/entry_list.html"
    permission = Permission.AUDIT

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:  # type: ignore[override]
        filterset = EntryFilter(request.GET, AuditEntry.objects.order_by("-id"))
        entries = filterset.qs if filterset.is_valid() else AuditEntry.objects.none()
        if filterset.is_valid() and request.GET.get("export") in ("csv", "xlsx"):
            return spreadsheet(
                str(self.title), list(map(str, HEADERS)), export_rows(entries), request.GET["export"]
            )
        history = tell(with_digits(entries)[: ROWS_PER_PAGE + 1])
        context = self.get_context_data(
            filterset=filterset,
            filtered=filterset.form.has_changed(),
            history=history[:ROWS_PER_PAGE],
            before=history[-2].entry.pk if len(history) > ROWS_PER_PAGE else None,
            head=chain.head(),
            verification=Verification.objects.order_by("id").last(),
        )
        return self.render_to_response(context)


class Verify(Action):
    permission = Permission.AUDIT
    success_message = _("The verification has started. Reload this page in a minute to see the result.")

    def perform(self) -> str:
        request_verification(by=self.user)
        return reverse("audit:entry-list")


class RecordHistory(Page):
    template_name = "audit/record.html"
    title = _("History")

    @cached_property
    def record(self) -> Any:
        return readable_record(self.user, self.kwargs["table_name"], self.kwargs["pk"])

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(kind=self.record._meta.verbose_name, **kwargs)
