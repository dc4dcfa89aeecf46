"""A row as the fields of a firing, and telling whether that firing is already on record."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, TypeVar

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from calibration.models import Firing
from calibration.observations import OBSERVATIONS
from lab.errors import Refused
from lab.models import Laboratory
from lab.tabular.units import words

from .job import Job

F = TypeVar("F", bound=Firing)

RISE_KEYS = ("rise_k", "initial_c", "final_c")
RESULT = "instrument_gross_j_g"
SAME_MOMENT = timedelta(minutes=2)  # one export gives the seconds, and another does not
SAME_RESULT_J_G = 0.5
STOOD_IN_FOR_BY = {
    "nitric_j": {"nitric_j_g", "nitrate_mg", "baoh2_ml", "naoh_ml", "carbonate_ml"},
    "fuse_j": {"cotton_g"},
}


def firing_fields(job: Job, values: Mapping[str, Any]) -> dict[str, Any]:
    """Everything but the sample and the bomb."""
    if values.get("unknown"):
        if job.calorimeter:
            message = _(
                "The settings of %(calorimeter)s must hold the fuse and acid multipliers, and the heat of "
                "any spike. Have a QA manager enter them under Equipment, then check again."
            )
            raise Refused(message % {"calorimeter": job.calorimeter})
        raise Refused(
            _(
                "Choose the calorimeter, if there are several. Its settings must hold the fuse and acid "
                "multipliers, and the heat of any spike."
            )
        )
    observed = OBSERVATIONS.take(dict(values))
    if observed.get("aid_mass_g") == 0:  # an instrument's way of saying that there was none
        observed = {key: value for key, value in observed.items() if not key.startswith("aid_")}
    if {"rise_k", "initial_c"} <= set(observed):
        # The instrument's rise is corrected for the heat exchange, and the two temperatures are not.
        observed["reference_c"] = observed.pop("final_c", observed.pop("initial_c") + observed["rise_k"])
        job.note(_("The rise is used. The temperatures beside it give only the reference temperature."))
    if {"rise_k", "final_c"} & set(observed):
        observed.pop(RESULT, None)  # with a rise, it is only kept for comparison
    elif RESULT in observed:
        observed.pop("initial_c", None)
        job.note(_("Runs without a rise are recorded with the instrument’s own result."))
    if "wire_material" in observed:
        observed["wire_material"] = "-".join(words(observed["wire_material"]))
    fields = observed | {"source_file": job.item.file}
    if "mass_g" in job.constants:
        fields.setdefault("mass_g", job.constants["mass_g"])
    if own := _own_figures(
        {key: value for key, value in values.items() if key != RESULT or key not in observed}
    ):
        fields["instrument"] = own
    if is_fired(observed) and (moment := values.get("fired_at")):
        if not has_time(values):
            job.note(_("Runs with a date but no time are recorded as fired at the start of that day."))
        fields["fired_at"] = moment_of(moment)
    elif is_fired(observed) or (job.contents.trace and not job.item.fired_at):
        job.note(_("Runs without a date are recorded as fired now, under today’s calibration."))
    elif "initial_c" in values:
        raise ValidationError({"rise_k": _("A fired run needs its rise, or both temperatures.")})
    elif not job.contents.trace:
        job.note(_("Runs without a temperature rise are recorded as weighed, to be finished later."))
    return fields


def with_constants(job: Job, fields: Mapping[str, Any], recorded: Iterable[str] = ()) -> dict[str, Any]:
    """The constants fill in only what neither the file nor the record says, in whatever way."""
    given = {OBSERVATIONS.by_key[key].key for key in (*fields, *recorded) if key in OBSERVATIONS.by_key}
    given |= {key for key, others in STOOD_IN_FOR_BY.items() if given & others}
    missing = {
        key: value for key, value in job.constants.items() if OBSERVATIONS.by_key[key].key not in given
    }
    return missing | dict(fields)


def _own_figures(values: Mapping[str, Any]) -> dict[str, Any]:
    figures = {key: values.get(f"instrument_{key}") for key in ("gross_j_g", "heat_capacity_j_k")}
    figures |= values.get("instrument", {})
    return {key: float(v) if isinstance(v, Decimal) else v for key, v in figures.items() if v is not None}


def moment_of(moment: date) -> datetime:
    """In the laboratory's time zone, unless it has its own."""
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time())
    return moment if timezone.is_aware(moment) else moment.replace(tzinfo=Laboratory.current().zone)


def has_time(values: Mapping[str, Any]) -> bool:
    return isinstance(values.get("fired_at"), datetime)


def is_fired(fields: Mapping[str, Any]) -> bool:
    return bool({"rise_k", "final_c", "trace", RESULT} & set(fields))


def _agrees(firing: Firing, fields: Mapping[str, Any], keys: Iterable[str]) -> bool:
    stored = OBSERVATIONS.as_initial(firing.observations)
    return all(
        stored[key] == type(stored[key])(fields[key]) for key in keys if key in stored and key in fields
    )


def counterpart(firings: Iterable[F], fields: Mapping[str, Any], timed: bool) -> F | None:
    """The firing on record that these fields describe again, or else the weighing that they finish."""
    weighed = []
    for firing in firings:
        if not _agrees(firing, fields, ["mass_g"]):
            continue
        if not firing.fired_at:
            weighed += [] if firing.discarded else [firing]
        elif _is_same(firing, fields, timed):
            return firing
    if len(weighed) > 1 and "mass_g" not in fields:
        raise ValidationError({"mass_g": _("Several weighed runs are waiting. Enter the mass of this one.")})
    return weighed[0] if weighed else None


def _is_same(firing: Firing, fields: Mapping[str, Any], timed: bool) -> bool:
    if "trace" in fields:
        return firing.trace is not None and firing.trace.readings == fields["trace"].readings
    if not is_fired(fields) or (timed and firing.fired_at == fields["fired_at"]):
        return True
    shared = [key for key in RISE_KEYS if key in fields and key in firing.observations]
    own = fields.get(RESULT) or fields.get("instrument", {}).get("gross_j_g")
    is_alike = _agrees(firing, fields, shared) if shared else _is_same_result(own, _result_of(firing))
    # A typed run carries the time of typing, so only another file's time can tell two runs apart.
    if not (is_alike and timed and firing.source_file_id and firing.fired_at):
        return is_alike
    start_of_day = moment_of(Laboratory.current().day_of(fields["fired_at"]))
    return firing.fired_at == start_of_day or abs(firing.fired_at - fields["fired_at"]) <= SAME_MOMENT


def _result_of(firing: Firing) -> Any:
    return firing.observations.get(RESULT) or firing.instrument.get("gross_j_g")


def _is_same_result(first_j_g: Any, second_j_g: Any) -> bool:
    return bool(first_j_g and second_j_g) and abs(float(first_j_g) - float(second_j_g)) <= SAME_RESULT_J_G


def has_same_figures(firing: Firing, other: Firing) -> bool:
    """Whether two fired runs have one mass and one rise or result, whenever they are said to be fired."""
    if not (firing.fired_at and other.fired_at) or float(firing.observations["mass_g"]) != float(
        other.observations["mass_g"]
    ):
        return False
    fields = OBSERVATIONS.as_initial(other.observations) | {"instrument": other.instrument}
    return is_fired(fields) and _is_same(firing, fields, timed=False)


def reason_to_update(firing: Firing, fields: Mapping[str, Any]) -> str | None:
    """None if the fields add nothing to their counterpart. An import never overwrites a finished run."""
    if not is_fired(fields):
        return None
    if not firing.fired_at:
        return _("Finished from an imported file.")
    is_preliminary = fields.get("instrument", {}).get("preliminary")
    if firing.instrument.get("preliminary") and not is_preliminary:
        return _("The instrument’s final figures replace its preliminary ones.")
    if is_preliminary or firing.discarded or _agrees(firing, fields, OBSERVATIONS.by_key):
        return None
    raise Refused(_("%(run)s is on record with other values. Correct it on its own page.") % {"run": firing})
