"""Which calibration applies to a firing, and what stands against using it. Dates alone decide."""

from dataclasses import dataclass
from datetime import datetime

from django.dispatch import Signal

from calibration.models import Bomb, Calibration, Calorimeter
from calorimetry import Finding, gettext_noop, make_finding
from lab.methods import LabMethod
from lab.models import Laboratory

# Send it with `bomb_ids`, inside the transaction, whenever the answer for those bombs may have changed.
standing_changed = Signal()


@dataclass(frozen=True)
class Standing:
    """With an error among its findings, `calibration` gives no more than a provisional figure."""

    calibration: Calibration | None
    findings: list[Finding]


def standing(calorimeter: Calorimeter, bomb: Bomb, method: LabMethod, fired_at: datetime) -> Standing:
    day = Laboratory.current().day_of(fired_at)
    series = Calibration.objects.filter(calorimeter=calorimeter, bomb=bomb, summary__isnull=False)
    accepted = series.filter(status=Calibration.Status.ACCEPTED, accepted_for__contains=[method.key])
    latest = accepted.filter(valid_from__lte=day).order_by("-valid_from", "-id").first()
    if latest is None:
        text = gettext_noop(
            "No accepted calibration was in force when it was fired. Calibrate and burn it again."
        )
        provisional = series.filter(status=Calibration.Status.OPEN).order_by("-id").first()
        return Standing(provisional, [make_finding("calibration-missing", "error", "ISO 1928 9", text)])
    if latest.due_on and day > latest.due_on:
        text = gettext_noop("The calibration was due on %(due)s. Recalibrate and burn it again.")
        return Standing(
            latest, [make_finding("calibration-expired", "error", "ISO 1928 9.8", text, due=latest.due_on)]
        )
    return Standing(latest, [])
