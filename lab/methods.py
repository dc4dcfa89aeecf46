"""The methods that this laboratory can follow: the built-in ones and its own."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.urls import reverse
from django.utils.translation import gettext as _

import calorimetry
from lab.models import DerivedMethod

OWN_PARTS = ("limits", "constants", "default_compositions", "rounding")  # what a derived method can set


@dataclass(frozen=True)
class LabMethod:
    key: str
    derived: DerivedMethod | None = None

    @property
    def version(self) -> int:
        return self.derived.version if self.derived else 1

    @property
    def case(self) -> str | dict[str, Any]:
        """The `method` of a case."""
        if not self.derived:
            return self.key
        names = (
            "based_on",
            "designation",
            "limits",
            *(part for part in OWN_PARTS if getattr(self.derived, part)),
        )
        return {name: getattr(self.derived, name) for name in names}

    @cached_property
    def rules(self) -> calorimetry.Method:
        """Its limits, constants, acid routes and usual unit."""
        return calorimetry.resolve_method(self.case)

    @property
    def standard(self) -> calorimetry.Standard:
        return self.rules.standard

    def cite(self, topic: str) -> str:
        """The clause of this method on one of `calorimetry.standards.topics`."""
        return self.rules.cite(topic)

    def __str__(self) -> str:
        return self.rules.designation

    def get_absolute_url(self) -> str:
        return reverse("lab:method", args=[self.key])


def get_method(key: str, version: int | None = None) -> LabMethod:
    """That version of a method, or its newest."""
    if key in calorimetry.METHODS:
        return LabMethod(key)
    versions = DerivedMethod.objects.filter(key=key).order_by("-version")
    derived = (versions.filter(version=version) if version else versions).first()
    if derived is None:
        known = ", ".join(method.key for method in current_methods())
        raise ValidationError(
            {"method": _("Choose one of the laboratory's methods: %(known)s.") % {"known": known}}
        )
    return LabMethod(key, derived)


def current_methods() -> list[LabMethod]:
    newest = DerivedMethod.objects.order_by("key", "-version").distinct("key")
    return [*map(LabMethod, calorimetry.METHODS), *(LabMethod(derived.key, derived) for derived in newest)]


def field_name(path: str) -> str:
    """What forms and refusals call a figure of a case's method: `fuel_runs`, `rounding.j_g`."""
    return path.removeprefix("method.").removeprefix("limits.").removeprefix("constants.")


def method_choices() -> list[tuple[str, str]]:
    return [(method.key, str(method)) for method in current_methods()]
