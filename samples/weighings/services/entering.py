"""The rules for entering and correcting a weighing. Nothing here saves."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.balances.print_lines import Mass, lines_after, read_mass
from calibration.dates import now, require_past
from calorimetry.inputs.reading import Reader
from calorimetry.weighings import inputs
from calorimetry.weighings.consistency import check_weighing
from calorimetry.weighings.constant_mass import progress_of
from lab.display.messages import refusing_impossible_input
from lab.models import Laboratory
from lab.services import assign
from samples.weighings.models import Weighing
from samples.weighings.models.trays import Conditions
from samples.weighings.models.weighings import HEATINGS, MASS_LABELS, SINGLE_MASSES
from samples.weighings.selectors.cases import weighing_case

_RECORDED = (
    "quantity",
    "dish",
    "weighed_at",
    "temperature_c",
    "weighed_hot",
    "procedure_id",
    "balance_id",
    "oven_id",
)
_LINKS = {"sample", "tray", "procedure", "balance", "oven", "analyst", "source_file"}


def enter(weighing: Weighing, fields: Mapping[str, Any]) -> None:
    """Set masses and other fields, and refuse what is impossible.

    A mass is a number or a balance's print line. `heated_g` gives all the heatings, `heated_g.1` just one.
    """
    fields, before = dict(fields), recorded(weighing) if weighing.pk else {}
    masses_before = weighing.masses
    entered = _take_masses(fields)
    assign(weighing, fields)
    weighing.dish = weighing.dish.strip()
    weighing.weighed_at = weighing.weighed_at and weighing.weighed_at.replace(
        microsecond=0
    )  # as a form shows it
    _set_masses(
        weighing, masses_before | {key: _fuller(masses_before.get(key), entered[key]) for key in entered}
    )
    weighing.print_lines = lines_after(weighing.print_lines, masses_before, weighing.masses, entered)
    if before.get("weighed_at") and not weighing.weighed_at:
        raise ValidationError({"weighed_at": _("The portion has been weighed. Say when.")})
    is_from_a_file = weighing.source_file is not None  # which may be years old
    if weighing.loaded_g is not None and not (weighing.weighed_at or is_from_a_file):
        weighing.weighed_at = now()
    if weighing.masses.keys() - masses_before.keys():
        moment = now() if weighing.pk else weighing.weighed_at or now()
        weighing.first_mass_at, weighing.last_mass_at = weighing.first_mass_at or moment, moment
    if weighing.weighed_at and weighing.first_mass_at:
        weighing.first_mass_at = min(weighing.first_mass_at, weighing.weighed_at)
    _validate(weighing, before)


def check_conditions(record: Conditions, procedure_before: int | None = None) -> None:
    if not (procedure := record.procedure):
        return
    if procedure.quantity != record.quantity:
        text = _("This procedure is for another quantity: %(quantity)s.")
        raise ValidationError({"procedure": text % {"quantity": procedure.get_quantity_display()}})
    if not procedure.in_use and procedure.pk != procedure_before:
        raise ValidationError({"procedure": _("This procedure is no longer in use.")})


def _take_masses(fields: dict[str, Any]) -> dict[str, Mass | None]:
    """Remove the masses from `fields`, and read them. None removes a mass."""
    given = {}
    if "heated_g" in fields:
        heatings = list(fields.pop("heated_g") or ())
        if len(heatings) > len(HEATINGS):
            raise ValidationError(
                {"heated_g": _("Give at most %(limit)s entries.") % {"limit": len(HEATINGS)}}
            )
        given = dict.fromkeys(HEATINGS) | dict(zip(HEATINGS, heatings, strict=False))
    given |= {key: fields.pop(key) for key in MASS_LABELS if key in fields}
    masses, errors = {}, {}
    for key, value in given.items():
        try:
            masses[key] = None if value is None or not str(value).strip() else read_mass(value)
        except ValidationError as error:
            errors[key] = error
    if errors:
        raise ValidationError(errors)
    return masses


def _fuller(recorded_g: Decimal | None, entered_g: Decimal | None) -> Decimal | None:
    """A client that sends 21.431 back for 21.4310 has changed nothing."""
    if recorded_g is None or entered_g != recorded_g:
        return entered_g
    return max(recorded_g, entered_g, key=lambda mass_g: len(str(mass_g)))


def _set_masses(weighing: Weighing, masses: Mapping[str, Any]) -> None:
    heatings = [masses.get(key) for key in HEATINGS]
    count = heatings.index(None) if None in heatings else len(heatings)
    if any(mass is not None for mass in heatings[count:]):
        text = _("The mass after heating %(number)s is missing. Enter the heatings in order.")
        raise ValidationError({HEATINGS[count]: text % {"number": count + 1}})
    assign(weighing, {key: masses.get(key) for key in SINGLE_MASSES} | {"heated_g": heatings[:count]})


def recorded(weighing: Weighing) -> dict[str, Any]:
    """What can be changed only with a reason. Masses are text, because 0 g is an observation too."""
    masses = {key: str(mass_g.normalize()) for key, mass_g in weighing.masses.items()}
    return masses | {name: getattr(weighing, name) for name in _RECORDED}


def _validate(weighing: Weighing, before: Mapping[str, Any]) -> None:
    weighing.clean_fields(exclude={*_LINKS, "number", "stage", "first_mass_at", "last_mass_at", "heated_g"})
    check_conditions(weighing, before.get("procedure_id"))
    require_past("weighed_at", weighing.weighed_at)
    with refusing_impossible_input(lambda path: path.removeprefix("weighing.")):
        parsed = Reader().read(inputs.Weighing, weighing_case(weighing, Laboratory.current()), "weighing")
        check_weighing(parsed, "weighing")
    weighing.stage = progress_of(parsed).stage
