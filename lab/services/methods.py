from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import METHODS, resolve_method
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused, Stale
from lab.methods import LabMethod, get_method
from lab.models import Counter, DerivedMethod, User
from lab.roles import Permission
from lab.services import create, service


@service(Permission.APPROVE)
def derive_method(
    *, by: User, key: str, based_on: str, designation: str, limits: Mapping[str, Any] | None = None
) -> LabMethod:
    """A method of the laboratory's own: a built-in one with another designation and other limits."""
    if key in METHODS or _next_version(key) != 1:
        raise ValidationError({"key": _("A method already has this key.")})
    method = DerivedMethod(key=key, version=1, based_on=based_on, designation=designation)
    return LabMethod(key, create(_with_limits(method, limits or {})))


@service(Permission.APPROVE)
def revise_method(
    key: str,
    *,
    by: User,
    revision: int | None = None,
    designation: str | None = None,
    limits: Mapping[str, Any] | None = None,
) -> LabMethod:
    """Add a version. Samples that are already registered keep theirs. `revision` is the version read."""
    current = get_method(key)
    if not current.derived:
        raise Refused(_("A built-in method cannot be changed. Derive your own from it."))
    if revision not in (None, current.version):
        raise Stale
    old = current.derived
    new = DerivedMethod(key=key, based_on=old.based_on, designation=designation or old.designation)
    _with_limits(new, old.limits | dict(limits or {}))
    if (new.designation, new.limits) == (old.designation, old.limits):
        return current
    new.version = _next_version(key)
    if new.version != old.version + 1:
        raise Stale
    return LabMethod(key, create(new))


def _next_version(key: str) -> int:
    return Counter.take(f"method {key}")[0]


def _with_limits(method: DerivedMethod, limits: Mapping[str, Any]) -> DerivedMethod:
    """Keep only the limits that differ from the built-in method's."""
    given = {name: value for name, value in limits.items() if value is not None}
    with refusing_impossible_input():
        own = resolve_method(
            {"based_on": method.based_on, "designation": method.designation, "limits": given}
        )
    if any(method.designation.casefold() == known.designation.casefold() for known in METHODS.values()):
        raise ValidationError(
            {"designation": _("This names a built-in method. Give yours its own designation.")}
        )
    standard = METHODS[method.based_on].limits
    method.limits = {
        name: getattr(own.limits, name)
        for name in given
        if getattr(own.limits, name) != getattr(standard, name)
    }
    return method
