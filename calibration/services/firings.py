"""The rules for entering any firing: a calibration run, a check or a fuel run."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from calibration.balances.masses import MassEntry
from calibration.balances.print_lines import lines_after
from calibration.dates import now, require_past
from calibration.entered_values import BOMB_CONDITIONS
from calibration.models import Firing
from calibration.observations import AID, OBSERVATIONS, PERIOD_KEYS
from calibration.selectors.cases import calorimeter_case, run_case
from calorimetry import check_runs
from lab.display.messages import last_key, refusing_impossible_input
from lab.entered_values import require_reason
from lab.methods import LabMethod
from lab.models import StoredFile
from lab.services import assign

_OF_A_FIRED_RUN = ("rise_k", "final_c", "instrument_gross_j_g")
_RISE_KEYS = {key for key, entry in OBSERVATIONS.by_key.items() if entry.key in _OF_A_FIRED_RUN}


def enter(firing: Firing, method: LabMethod, fields: Mapping[str, Any], reason: str = "") -> None:
    """Set observations and other fields on a firing, and refuse what is impossible. Saves nothing.

    `trace` is an unsaved `Trace`, whose file may be unsaved too; `save_firing` stores them with the firing.
    A new firing takes the calorimeter's usual bomb conditions where it gives none.
    """
    before = _recorded(firing) if firing.pk else {}
    if firing.fired_at and not fields.get("fired_at", True):
        raise ValidationError({"fired_at": _("This run has been fired. Say when.")})
    fields = dict(fields)
    if "trace" in fields and fields["trace"] != firing.trace:
        fields = {**dict.fromkeys(PERIOD_KEYS), **fields}  # they were those of the old trace
    if "bomb" in fields and fields["bomb"].pk != firing.bomb_id and not fields.get("calorimeter"):
        fields["calorimeter"] = fields["bomb"].calorimeter
    _observe(firing, OBSERVATIONS.take(fields), fields.pop("aids", None))
    assign(firing, fields)
    if not firing.pk:
        firing.observations = _usual_conditions(firing) | firing.observations
    if not firing.fired_at and (firing.trace or _RISE_KEYS & set(firing.observations)):
        firing.fired_at = now()
    _validate(firing, method, before)
    require_reason(before, _recorded(firing), reason)


def save_firing(firing: Firing) -> None:
    if (trace := firing.trace) and not trace.pk:
        if trace.file and not trace.file.pk:
            trace.file = StoredFile.keep(trace.file.name, bytes(trace.file.content))
        trace.save()
    firing.save()


def _observe(firing: Firing, entered: Mapping[str, Any], aids: Sequence[Mapping[str, Any]] | None) -> None:
    before = _by_path(firing.observations, firing.aids)
    firing.observations = OBSERVATIONS.merged(firing.observations, entered)
    if aids is not None:
        firing.aids = _aids(aids)
    after = _by_path(firing.observations, firing.aids)
    firing.print_lines = lines_after(firing.print_lines, before, after, _by_path(entered, aids or []))


def _by_path(observations: Mapping[str, Any], aids: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """The masses among them, under the keys of `print_lines`."""
    masses = {
        key: value for key, value in observations.items() if isinstance(OBSERVATIONS.by_key[key], MassEntry)
    }
    return masses | {
        f"aids.{index}.mass_g": aid["mass_g"] for index, aid in enumerate(aids) if "mass_g" in aid
    }


def _aids(entered: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
    return [{"label": aid.get("label") or "", **AID.merged({}, AID.take(dict(aid)))} for aid in entered]


def _usual_conditions(firing: Firing) -> dict[str, Any]:
    return {
        key: value
        for key, value in BOMB_CONDITIONS.take(dict(firing.calorimeter.constants)).items()
        if firing.observations.keys().isdisjoint(BOMB_CONDITIONS.by_key[key].spellings)
    }


def _recorded(firing: Firing) -> dict[str, Any]:
    names = ("calorimeter_id", "bomb_id", "balance_id", "fired_at", "aids", "trace_id")
    return firing.observations | {name: getattr(firing, name) for name in names}


def _validate(firing: Firing, method: LabMethod, before: Mapping[str, Any]) -> None:
    if "mass_g" not in firing.observations:
        raise ValidationError({"mass_g": _("Enter the mass.")})
    require_past("fired_at", firing.fired_at)
    # A bomb may have moved to another calorimeter since this firing was recorded.
    is_other_equipment = (before.get("calorimeter_id"), before.get("bomb_id")) != (
        firing.calorimeter_id,
        firing.bomb_id,
    )
    if is_other_equipment:
        firing.bomb.require_in(firing.calorimeter)
    for key in PERIOD_KEYS:
        if key in firing.observations and not firing.trace:
            raise ValidationError({key: _("This is a moment in a trace, but the run has no trace.")})
    case = {
        "method": method.case,
        "calorimeter": calorimeter_case(firing.calorimeter, firing.bomb),
        "runs": [run_case(firing)],
    }
    with refusing_impossible_input(_field_of):
        check_runs(case)


def _field_of(path: str) -> str:
    """The key as the services take it: `mass_g`, `aids.0.mass_g` or `trace`."""
    if ".aids." in path:
        return path.removeprefix("runs.0.")
    key = last_key(path)
    return "trace" if key.startswith("readings") else "" if key == "runs" else key
