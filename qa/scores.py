"""Scores in a proficiency test (ISO 13528). The difference is our value minus the assigned one."""

from math import hypot

from django.db import models
from django.utils.translation import gettext_lazy as _

from calorimetry.findings import exceeds

Z_WARNING, Z_ACTION, EN_ACTION = 2, 3, 1


class Performance(models.TextChoices):
    SATISFACTORY = "satisfactory", _("Satisfactory")
    QUESTIONABLE = "questionable", _("Questionable")
    UNSATISFACTORY = "unsatisfactory", _("Unsatisfactory")


def z_score(difference_j_g: float, sigma_pt_j_g: float) -> float:
    return difference_j_g / sigma_pt_j_g


def en_score(difference_j_g: float, our_expanded_j_g: float, their_expanded_j_g: float) -> float:
    return difference_j_g / hypot(our_expanded_j_g, their_expanded_j_g)


def performance_of(z: float | None, en: float | None) -> Performance | None:
    """The worse score decides. |z| = 2 is still satisfactory; |z| = 3 and |En| = 1 call for action."""
    if z is None and en is None:
        return None
    if not (exceeds(Z_ACTION, abs(z or 0)) and exceeds(EN_ACTION, abs(en or 0))):
        return Performance.UNSATISFACTORY
    return Performance.QUESTIONABLE if exceeds(abs(z or 0), Z_WARNING) else Performance.SATISFACTORY
