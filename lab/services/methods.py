from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import METHODS, resolve_method
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused, Stale
from lab.methods import OWN_PARTS, LabMethod, field_name, get_method
from lab.models import Counter, DerivedMethod, User
from lab.roles import Permission
from lab.services import create, service

Figures = Mapping[str, Any] | None


@service(Permission.APPROVE)
def derive_method(
    *,
    by: User,
    key: str,
    based_on: str,
    designation: str,
    limits: Figures = None,
    constants: Figures = None,
    default_compositions: Figures = None,
    rounding: Figures = None,
) -> LabMethod:
    """A method of the laboratory's own: a built-in one with another designation and other figures."""
    if key in METHODS or _next_version(key) != 1:
        raise ValidationError({"key": _("A method already has this key.")})
    method = DerivedMethod(key=key, version=1, based_on=based_on, designation=designation)
    _set_figures(method, limits, constants, default_compositions, rounding)
    return LabMethod(key, create(method))


@service(Permission.APPROVE)
def revise_method(
    key: str,
    *,
    by: User,
    revision: int | None = None,
    designation: str | None = None,
    limits: Figures = None,
    constants: Figures = None,
    default_compositions: Figures = None,
    rounding: Figures = None,
) -> LabMethod:
    """Add a version. Samples that are already registered keep theirs. `revision` is the version read."""
    current = get_method(key)
    if not current.derived:
        raise Refused(_("A built-in method cannot be changed. Derive your own from it."))
    if revision not in (None, current.version):
        raise Stale
    old = current.derived
    new = DerivedMethod(key=key, based_on=old.based_on, designation=designation or old.designation)
    for part in OWN_PARTS:
        setattr(new, part, getattr(old, part))
    _set_figures(new, limits, constants, default_compositions, rounding)
    if LabMethod(key, new).case == current.case:
        return current
    new.version = _next_version(key)
    if new.version != old.version + 1:
        raise Stale
    return LabMethod(key, create(new))


def _next_version(key: str) -> int:
    return Counter.take(f"method {key}")[0]


def _set_figures(method: DerivedMethod, *changes: Figures) -> None:
    """Apply the changes to each of OWN_PARTS, and keep only what differs from the built-in method."""
    given = {
        part: _merged(getattr(method, part), change or {})
        for part, change in zip(OWN_PARTS, changes, strict=True)
    }
    with refusing_impossible_input(field_name):
        own = resolve_method({"based_on": method.based_on, "designation": method.designation, **given})
    if any(method.designation.casefold() == known.designation.casefold() for known in METHODS.values()):
        raise ValidationError(
            {"designation": _("This names a built-in method. Give yours its own designation.")}
        )
    usual = vars(own.standard.limits)
    method.limits = {
        name: value
        for name, value in vars(own.limits).items()
        if name in given["limits"] and value != usual[name]
    }
    method.constants, method.rounding = own.constants, own.rounding
    method.default_compositions = own.default_compositions


def _merged(old: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """None removes a figure, which restores the built-in one."""
    merged = dict(old)
    for key, value in changes.items():
        merged[key] = _merged(old.get(key, {}), value) if isinstance(value, Mapping) else value
    return {key: value for key, value in merged.items() if value is not None}
