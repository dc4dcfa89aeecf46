"""What an empty installation still lacks before its first calibration."""

from collections.abc import Iterator

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calorimeter, ReferenceMaterial
from lab.models import Laboratory, User
from lab.roles import Permission, Role


class Step(models.TextChoices):
    LABORATORY = "laboratory", _("Laboratory")
    CALORIMETER = "calorimeter", _("Calorimeter")
    BOMB = "bomb", _("Bomb")
    LOT = "lot", _("Benzoic acid")


def steps_left() -> Iterator[Step]:
    if not Laboratory.current().name:
        yield Step.LABORATORY
    if not Bomb.objects.exists():
        yield Step.BOMB if Calorimeter.objects.exists() else Step.CALORIMETER
    if not ReferenceMaterial.objects.filter(kind=ReferenceMaterial.Kind.BENZOIC_ACID).exists():
        yield Step.LOT


def next_step() -> Step | None:
    return next(steps_left(), None)


def roles_unfilled() -> list[Role]:
    """A report needs an analyst, and a QA manager to sign it."""
    held = {
        role
        for roles in User.objects.filter(is_active=True).values_list("roles", flat=True)
        for role in roles
    }
    return [role for role in (Role.ANALYST, Role.QA_MANAGER) if role not in held]


def setup_url(user: User) -> str | None:
    """Where the home page sends an administrator until the set-up is complete."""
    return reverse("calibration:setup") if user.may(Permission.ADMINISTER) and next_step() else None
