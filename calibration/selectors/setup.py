"""What an empty installation still lacks before its first calibration."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calorimeter, ReferenceMaterial
from lab.models import Laboratory, User
from lab.roles import Permission


class Step(models.TextChoices):
    LABORATORY = "laboratory", _("Laboratory")
    CALORIMETER = "calorimeter", _("Calorimeter")
    BOMB = "bomb", _("Bomb")
    LOT = "lot", _("Benzoic acid")


def next_step() -> Step | None:
    if not Laboratory.current().name:
        return Step.LABORATORY
    if not Bomb.objects.exists():
        return Step.BOMB if Calorimeter.objects.exists() else Step.CALORIMETER
    lots = ReferenceMaterial.objects.filter(kind=ReferenceMaterial.Kind.BENZOIC_ACID)
    return None if lots.exists() else Step.LOT


def setup_url(user: User) -> str | None:
    """Where the home page sends an administrator until the set-up is complete."""
    return reverse("calibration:setup") if user.may(Permission.ADMINISTER) and next_step() else None
