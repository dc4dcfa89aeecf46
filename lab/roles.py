"""Who may do what. Pages, the API and the services all ask this one table."""

from enum import Enum

from django.db import models
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    ANALYST = "analyst", _("Analyst")
    QA_MANAGER = "qa", _("QA manager")
    VIEWER = "viewer", _("Viewer")
    ADMINISTRATOR = "admin", _("Administrator")


class Permission(Enum):
    VIEW = "view"
    RECORD = "record"  # samples, runs, series, checks, imports
    APPROVE = "approve"  # sign, issue, reopen, derive methods
    CONFIGURE = "configure"  # equipment and the laboratory's settings
    AUDIT = "audit"  # the whole audit trail
    ADMINISTER = "administer"  # people and webhooks


# Each role is named, so that one added later starts with no rights.
GRANTED_TO = {
    Permission.VIEW: frozenset({Role.ANALYST, Role.QA_MANAGER, Role.VIEWER, Role.ADMINISTRATOR}),
    Permission.RECORD: frozenset({Role.ANALYST, Role.QA_MANAGER}),
    Permission.APPROVE: frozenset({Role.QA_MANAGER}),
    Permission.CONFIGURE: frozenset({Role.QA_MANAGER, Role.ADMINISTRATOR}),
    Permission.AUDIT: frozenset({Role.QA_MANAGER, Role.ADMINISTRATOR}),
    Permission.ADMINISTER: frozenset({Role.ADMINISTRATOR}),
}
