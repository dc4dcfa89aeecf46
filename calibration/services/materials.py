"""Lots of benzoic acid and certified fuels."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration.entered_values import CERTIFICATE
from calibration.models import Calibration, ReferenceMaterial
from calorimetry import parse_case
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import change, lock, required, service

from .pairs import follow_change, lock_bombs

Kind = ReferenceMaterial.Kind
BENZOIC_ACID_J_G = (26_200, 26_700)  # wide enough for any certificate, too narrow for a wrong unit


@service(Permission.CONFIGURE)
def add_material(*, by: User, **fields: Any) -> ReferenceMaterial:
    """`fields` are its columns and the keys of its kind's certificate."""
    return _save(ReferenceMaterial(), fields)


@service(Permission.CONFIGURE)
def update_material(
    material: ReferenceMaterial, *, by: User, revision: int | None = None, **changes: Any
) -> ReferenceMaterial:
    bomb_ids = _lock_its_bombs(material)
    material = lock(material, revision)
    if changes.pop("kind", material.kind) != material.kind:
        raise ValidationError({"kind": _("A lot keeps its kind. Add another lot.")})
    certified = material.certified
    _save(material, changes)
    if material.certified != certified and material.calibrations.exclude(accepted_at=None).exists():
        raise Refused(_("A signed calibration rests on this certificate. If it is wrong, recall the lot."))
    follow_change(bomb_ids)
    return material


@service(Permission.APPROVE)
def recall_material(material: ReferenceMaterial, *, by: User, reason: str) -> ReferenceMaterial:
    """No fuel run can be submitted under a calibration that rests on it."""
    bomb_ids = _lock_its_bombs(material)
    material = lock(material)
    if material.recalled_at:
        raise Refused(_("This lot is already recalled."))
    change(material, {"recalled_at": timezone.now(), "recalled_because": required(reason), "in_use": False})
    follow_change(bomb_ids)
    return material


def require_usable(material: ReferenceMaterial, day: date) -> None:
    """Refuse, at the field `reference_material`, a lot that is recalled or had expired by that day."""
    if material.recalled_at:
        raise ValidationError({"reference_material": _("This lot has been recalled. Choose another.")})
    if material.has_expired(day):
        text = _("This lot expired on %(day)s. Choose another.")
        raise ValidationError({"reference_material": text % {"day": material.expires_on}})


def _lock_its_bombs(material: ReferenceMaterial) -> list[int]:
    return lock_bombs(Calibration.objects.filter(reference_material=material).values_list("bomb", flat=True))


def _save(material: ReferenceMaterial, fields: dict[str, Any]) -> ReferenceMaterial:
    certificate = CERTIFICATE.merged(material.certificate, CERTIFICATE.take(fields))
    change(material, fields | {"certificate": certificate})
    own = material.catalogue
    if foreign := [key for key in certificate if key not in own.by_key]:
        raise ValidationError(dict.fromkeys(foreign, _("This does not apply to this kind of material.")))
    value = own.entries[0]
    if value.spellings.keys().isdisjoint(certificate):
        raise ValidationError({value.key: _("Enter the certified value.")})
    if material.kind == Kind.BENZOIC_ACID:
        _check_benzoic_acid(material)
    else:
        _check_fuel(material)
    return material


def _check_benzoic_acid(material: ReferenceMaterial) -> None:
    with refusing_impossible_input():
        parse_case(
            {"method": "iso-1928", "calibration": {"runs": [], **CERTIFICATE.as_case(material.certificate)}}
        )
    lowest, highest = BENZOIC_ACID_J_G
    if not lowest <= material.certified["benzoic_acid_j_g"] <= highest:
        text = _("Benzoic acid gives about 26 460 J/g, or 6320 cal/g. Check the number and its unit.")
        raise ValidationError({"benzoic_acid_j_g": text})


def _check_fuel(material: ReferenceMaterial) -> None:
    sample = material.certified
    if sample.pop("gross_dry_uncertainty_j_g", 0) < 0:
        raise ValidationError({"gross_dry_uncertainty_j_g": _("This cannot be negative.")})
    with refusing_impossible_input():
        parse_case({"method": "iso-1928", "sample": sample})
