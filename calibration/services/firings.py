"""The rules for entering any firing: a calibration run, a check or a fuel run."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration.cases import calorimeter_case, run_case
from calibration.models import Firing, Trace
from calibration.observations import AID, OBSERVATIONS
from calorimetry import calculate_case
from lab.catalogue import require_reason
from lab.methods import LabMethod
from lab.wording import refusing_impossible_input

CLOCK_TOLERANCE = timedelta(minutes=2)  # an instrument's or a tablet's clock may run a little ahead
_RISE_KEYS = {key for key, entry in OBSERVATIONS.by_key.items() if entry.key in ("rise_k", "final_c")}


def enter(firing: Firing, method: LabMethod, fields: Mapping[str, Any], reason: str = "") -> None:
    """Set observations and other fields on a firing, and refuse what is impossible. Saves nothing.

    `trace` is an unsaved `Trace`; `save_firing` stores it with the firing.
    """
    before = _recorded(firing) if firing.pk else {}
    fields = dict(fields)
    firing.observations = OBSERVATIONS.merged(firing.observations, OBSERVATIONS.take(fields))
    if "aids" in fields:
        fields["aids"] = [
            {"label": aid.get("label", ""), **AID.merged({}, AID.take(dict(aid)))} for aid in fields["aids"]
        ]
    for name, value in fields.items():
        setattr(firing, name, value)
    if not firing.fired_at and (firing.trace or _RISE_KEYS & set(firing.observations)):
        firing.fired_at = timezone.now().replace(microsecond=0)
    _validate(firing, method)
    require_reason(before, _recorded(firing), reason)


def save_firing(firing: Firing) -> None:
    if isinstance(firing.trace, Trace) and not firing.trace.pk:
        firing.trace.save()
    firing.save()


def _recorded(firing: Firing) -> dict[str, Any]:
    names = ("calorimeter_id", "bomb_id", "fired_at", "aids", "trace_id")
    return firing.observations | {name: getattr(firing, name) for name in names}


def _validate(firing: Firing, method: LabMethod) -> None:
    if "mass_g" not in firing.observations:
        raise ValidationError({"mass_g": _("Enter the mass.")})
    if firing.fired_at and firing.fired_at > timezone.now() + CLOCK_TOLERANCE:
        raise ValidationError({"fired_at": _("This is in the future by the laboratory's clock.")})
    if firing.bomb.calorimeter_id != firing.calorimeter_id:
        raise ValidationError({"bomb": _("This bomb does not belong to that calorimeter.")})
    case = {
        "method": method.case,
        "calorimeter": calorimeter_case(firing.calorimeter, firing.bomb),
        "runs": [run_case(firing)],
    }
    with refusing_impossible_input():
        calculate_case(case, steps=False, budgets=False)
