"""Events that other systems can subscribe to."""

from collections.abc import Mapping
from typing import Any

from django.db import models
from django.dispatch import Signal
from django.utils.translation import gettext_lazy as _


class Event(models.TextChoices):
    REPORT_ISSUED = "report.issued", _("Report issued")
    REPORT_REPLACED = "report.replaced", _("Report replaced")
    REPORT_WITHDRAWN = "report.withdrawn", _("Report withdrawn")
    CALIBRATION_DUE = "calibration.due", _("Calibration due")
    CHECK_FAILED = "check.failed", _("Check failed")
    CALIBRATION_WITHDRAWN = "calibration.withdrawn", _("Calibration withdrawn")
    SAMPLE_APPROVED = "sample.approved", _("Sample approved")
    SAMPLE_REOPENED = "sample.reopened", _("Sample reopened")
    NONCONFORMITY_OPENED = "nonconformity.opened", _("Nonconformity opened")
    NONCONFORMITY_DECIDED = "nonconformity.decided", _("Decision on a nonconformity")
    NONCONFORMITY_CLOSED = "nonconformity.closed", _("Nonconformity closed")


announced = Signal()


def announce(event: Event, data: Mapping[str, Any]) -> None:
    """Call this inside the transaction of the event, so that both are stored or neither is."""
    announced.send(sender=None, event=event, data=data)
