"""The guided start, all or nothing."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.models import Bomb, Calorimeter
from calibration.selectors.setup import Step
from lab.models import User
from lab.roles import Permission, Role
from lab.services import service
from lab.services.laboratory import save_laboratory
from lab.services.people import add_person

from .equipment import add_bomb, add_calorimeter
from .materials import add_material


@service(Permission.CONFIGURE)
def set_up(parts: Mapping[str, Mapping[str, Any]], *, by: User) -> None:
    """`parts` holds fields by `Step`, and a person's by `Role`. The first bomb is added unasked.

    An error names its field as `part-field`.
    """
    for part, fields in parts.items():
        with _errors_within(part):
            if part == Step.LABORATORY:
                save_laboratory(by=by, **fields)
            elif part == Step.CALORIMETER:
                adiabatic = {"rise_method": "adiabatic"} if fields.get("jacket") == "adiabatic" else {}
                add_calorimeter(by=by, **adiabatic | dict(fields))
            elif part == Step.LOT:
                add_material(by=by, benzoic_acid_weighed_in="air", **fields)
            else:
                add_person(by=by, roles=[Role(part)], **fields)
    if not Bomb.objects.exists() and (calorimeter := Calorimeter.objects.order_by("id").first()):
        add_bomb(by=by, name=_("Bomb 1"), calorimeter=calorimeter)


@contextmanager
def _errors_within(part: str) -> Iterator[None]:
    try:
        yield
    except ValidationError as error:
        by_field = error.update_error_dict({})
        raise ValidationError({f"{part}-{name}": errors for name, errors in by_field.items()}) from error
