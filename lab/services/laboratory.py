from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry import DEFAULT_METHOD, parse_case
from lab.display.messages import refusing_impossible_input
from lab.display.numbers import as_stored, parse_number
from lab.display.pdf import logo_png
from lab.errors import Refused
from lab.models import Laboratory, StoredFile, User
from lab.roles import Permission
from lab.services import change, create, lock, service

MAX_LOGO_BYTES = 1_000_000


@service(Permission.CONFIGURE)
def save_laboratory(*, by: User, revision: int | None = None, **fields: Any) -> Laboratory:
    """Name the laboratory, or change its settings."""
    laboratory = Laboratory.objects.first()
    if "uncertainties" in fields:
        fields["uncertainties"] = _uncertainties(fields["uncertainties"])
    return change(lock(laboratory, revision), fields) if laboratory else create(Laboratory(**fields))


@service(Permission.CONFIGURE)
def set_logo(*, by: User, name: str, content: bytes) -> Laboratory:
    if len(content) > MAX_LOGO_BYTES:
        raise ValidationError({"logo": _("Use a picture of at most 1 MB.")})
    logo = StoredFile.keep(name, content)
    try:
        logo_png(logo)
    except Refused as error:
        raise ValidationError({"logo": str(error)}) from error
    return save_laboratory(by=by, logo=logo)


def _uncertainties(given: dict[str, Any]) -> dict[str, str]:
    """One that is left out takes its documented default."""
    numbers = {name: parse_number(value) for name, value in given.items() if value is not None}
    with refusing_impossible_input():
        parse_case({"method": DEFAULT_METHOD, "uncertainty": numbers})
    return {name: as_stored(number) for name, number in numbers.items()}
