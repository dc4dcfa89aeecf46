"""Checks under the tests' calibration of 10 000 J/K."""

from datetime import timedelta
from decimal import Decimal

from django.utils import timezone

from calibration.models import ReferenceMaterial
from calibration.quality.services.checks import record_check

CERTIFIED_J_G = 26_454
SIDE_HEATS = {"fuse_j": "50", "ignition_j": "0", "nitric_j": "30"}


def make_lot(lot="BA-1", **fields):
    return ReferenceMaterial.objects.create(lot=lot, certificate={"benzoic_acid_j_g": "26454"}, **fields)


def days_ago(days):
    return timezone.now().replace(microsecond=0) - timedelta(days=days)


def rise_for(deviation_j_g, mass_g="1.0000"):
    """θ = (m q + 50 J + 30 J) / ε."""
    return str((Decimal(mass_g) * (CERTIFIED_J_G + Decimal(str(deviation_j_g))) + 80) / 10_000)


def burn_check(by, bomb, lot, deviation_j_g, ago=0, mass_g="1.0000", **fields):
    observed = {"mass_g": mass_g, "rise_k": rise_for(deviation_j_g, mass_g), "fired_at": days_ago(ago)}
    return record_check(by=by, bomb=bomb, reference_material=lot, **SIDE_HEATS | observed | fields)
