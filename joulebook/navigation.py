"""The side menu."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.functional import SimpleLazyObject
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from lab.models import User
from lab.roles import Permission


@dataclass(frozen=True)
class Entry:
    label: StrOrPromise
    route: str
    permission: Permission = Permission.VIEW

    @cached_property
    def url(self) -> str:
        return reverse(self.route)


MENU = [
    (
        _("Bench"),
        [
            Entry(_("Worklist"), "samples:worklist"),
            Entry(_("Samples"), "samples:sample-list"),
            Entry(_("Runs"), "samples:run-list"),
            Entry(_("Weighings"), "weighings:tray-list"),
            Entry(_("Imports"), "imports:import-list"),
            Entry(_("Customers"), "samples:customer-list"),
        ],
    ),
    (
        _("Quality"),
        [
            Entry(_("Dashboard"), "desk:dashboard"),
            Entry(_("Review"), "samples:review-queue"),
            Entry(_("Nonconformities"), "desk:nonconformity-list"),
            Entry(_("Reports"), "reports:report-list"),
            Entry(_("Calibrations"), "calibration:calibration-list"),
            Entry(_("Checks"), "quality:check-list"),
            Entry(_("Equipment"), "calibration:equipment"),
        ],
    ),
    (
        _("Laboratory"),
        [
            Entry(_("Methods"), "lab:method-list"),
            Entry(_("Validation"), "lab:validation"),
            Entry(_("Audit trail"), "audit:entry-list", Permission.AUDIT),
            Entry(_("Settings"), "lab:settings", Permission.CONFIGURE),
            Entry(_("People"), "accounts:user-list", Permission.ADMINISTER),
            Entry(_("System status"), "lab:status", Permission.ADMINISTER),
            Entry(_("Webhooks"), "webhooks:webhook-list", Permission.ADMINISTER),
        ],
    ),
]


def navigation(request: HttpRequest) -> dict[str, Any]:
    return {"menu": SimpleLazyObject(lambda: _menu(request))}


def _menu(request: HttpRequest) -> list[tuple[StrOrPromise, list[dict[str, Any]]]]:
    user = request.user
    if not isinstance(user, User):
        return []
    sections: list[tuple[StrOrPromise, list[dict[str, Any]]]] = []
    for title, entries in MENU:
        urls = [(entry.label, entry.url) for entry in entries if user.may(entry.permission)]
        links = [
            {
                "label": label,
                "url": url,
                "current": request.path == url if url == "/" else request.path.startswith(url),
            }
            for label, url in urls
        ]
        sections.append((title, links))
    return sections
