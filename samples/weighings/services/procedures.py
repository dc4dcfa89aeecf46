from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calorimetry.inputs.reading import Reader
from calorimetry.weighings import inputs
from lab.display.messages import refusing_impossible_input
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import change, lock, service, validate
from samples.weighings.models import Procedure
from samples.weighings.selectors.cases import procedure_case
from samples.weighings.selectors.procedures import procedures_in_use


@service(Permission.APPROVE)
def add_procedure(*, by: User, replaces: Procedure | None = None, **fields: Any) -> Procedure:
    """Dishes that follow the procedure it `replaces` keep the old limits."""
    if replaces:
        retire_procedure(replaces, by=by)
    procedure = Procedure(**fields)
    validate(procedure)
    if procedures_in_use().filter(quantity=procedure.quantity, name__iexact=procedure.name).exists():
        raise ValidationError({"name": _("A procedure for this quantity already has this name.")})
    with refusing_impossible_input():
        case = {"temperature_c": procedure.temperature_c, "procedure": procedure_case(procedure)}
        Reader().read(inputs.Weighing, case, "")
    procedure.save()
    return procedure


@service(Permission.APPROVE)
def retire_procedure(procedure: Procedure, *, by: User) -> Procedure:
    procedure = lock(procedure)
    if not procedure.in_use:
        raise Refused(_("This procedure is no longer in use."))
    return change(procedure, {"in_use": False})
