"""Lots of benzoic acid and certified fuels."""

from datetime import date
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration import signals
from calibration.entered_values import CERTIFICATE
from calibration.models import ReferenceMaterial
from calorimetry import DEFAULT_METHOD, parse_case
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused
from lab.models import Laboratory, User
from lab.roles import Permission
from lab.services import change, lock, require, required, service

from .locking import follow_change, lock_bombs

Kind = ReferenceMaterial.Kind
BENZOIC_ACID_J_G = (26_200, 26_700)  # wide enough for any certificate, too narrow for a wrong unit
_FIXED_ONCE_USED = ("lot", "certificate_number", "expires_on")


@service(Permission.CONFIGURE)
def add_material(*, by: User, **fields: Any) -> ReferenceMaterial:
    """`fields` are its columns and the keys of its kind's certificate."""
    return _save(ReferenceMaterial(), fields)


@service(Permission.CONFIGURE)
def update_material(
    material: ReferenceMaterial, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> ReferenceMaterial:
    """Once it has been used, its name, certificate and expiry change only by a QA manager's correction.

    That needs a `reason`. The lot's checks are judged again, and its calibrations get a finding.
    """
    bomb_ids = _lock_its_bombs(material)
    material = lock(material, revision)
    if changes.pop("kind", material.kind) != material.kind:
        raise ValidationError({"kind": _("A lot keeps its kind. Add another lot.")})
    before = {name: getattr(material, name) for name in (*_FIXED_ONCE_USED, "certificate")}
    _save(material, changes)
    is_corrected = (
        bool(material.differences_from(before["certificate"]))
        or any(before[name] and before[name] != getattr(material, name) for name in _FIXED_ONCE_USED)
        or (not before["expires_on"] and material.has_expired(Laboratory.current().today()))
    ) and material.has_been_used
    if is_corrected:
        if not reason.strip():
            raise Refused(
                _(
                    "This lot has been used for a signed calibration or a check. Only a QA manager can "
                    "correct its name, certificate or expiry, and must give a reason. If the lot itself is "
                    "bad, recall it."
                )
            )
        require(by, Permission.APPROVE)
    follow_change(bomb_ids)
    if is_corrected:
        accepted = list(material.calibrations.exclude(accepted_at=None).defer("output"))
        signals.lot_corrected.send(
            ReferenceMaterial, lot=material, before=before, reason=reason, calibrations=accepted
        )
    return material


@service(Permission.APPROVE)
def recall_material(material: ReferenceMaterial, *, by: User, reason: str) -> ReferenceMaterial:
    """No fuel run can be submitted under a calibration made with it."""
    bomb_ids = _lock_its_bombs(material)
    material = lock(material)
    if material.recalled_at:
        raise Refused(_("This lot is already recalled."))
    change(material, {"recalled_at": timezone.now(), "recalled_because": required(reason), "in_use": False})
    follow_change(bomb_ids)
    signals.lot_recalled.send(ReferenceMaterial, lot=material)
    return material


def require_usable(material: ReferenceMaterial, day: date) -> None:
    """Refuse, at the field `reference_material`, a lot that is recalled or had expired by that day."""
    if material.recalled_at:
        raise ValidationError({"reference_material": _("This lot has been recalled. Choose another.")})
    if material.has_expired(day):
        text = _("This lot expired on %(day)s. Choose another.")
        raise ValidationError({"reference_material": text % {"day": material.expires_on}})


def _lock_its_bombs(material: ReferenceMaterial) -> list[int]:
    used_in = (records.values_list("bomb", flat=True) for records in (material.calibrations, material.checks))
    return lock_bombs({pk for pks in used_in for pk in pks})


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
            {
                "method": DEFAULT_METHOD,
                "calibration": {"runs": [], **CERTIFICATE.as_case(material.certificate)},
            }
        )
    lowest, highest = BENZOIC_ACID_J_G
    if not lowest <= material.certified["benzoic_acid_j_g"] <= highest:
        text = _(
            "Benzoic acid gives about 26 460 J/g, 6320 cal/g or 11 375 Btu/lb. Check the number and its unit."
        )
        raise ValidationError({"benzoic_acid_j_g": text})


def _check_fuel(material: ReferenceMaterial) -> None:
    sample = material.certified
    if sample.pop("gross_dry_uncertainty_j_g", 0) < 0:
        raise ValidationError({"gross_dry_uncertainty_j_g": _("This cannot be negative.")})
    with refusing_impossible_input():
        parse_case({"method": DEFAULT_METHOD, "sample": sample})
