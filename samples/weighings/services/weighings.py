from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.db import connection
from django.db.models import Max
from django.utils.translation import gettext as _

from calorimetry.weighings.inputs import MAX_WEIGHINGS
from lab.entered_values import require_reason
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import lock, required, service
from samples.models import Sample
from samples.services.samples import lock_for_a_change, lock_open, request_calculation
from samples.weighings.models import Weighing
from samples.weighings.models.weighings import CHOSEN_EVIDENCE, HEATINGS, Evidence
from samples.weighings.selectors.dishes import holder_of_dish
from samples.weighings.selectors.history import mass_entries
from samples.weighings.selectors.procedures import only_procedure

from .entering import enter, recorded


@service(Permission.RECORD)
def record_weighing(*, by: User, sample: Sample, **fields: Any) -> Weighing:
    """`fields` are the model's. Masses that are not known yet can be added later."""
    weighing = _numbered(lock_open(sample), by, fields)
    _claim_dish(weighing)
    return _save(weighing)


@service(Permission.RECORD)
def record_ahead_of_sample(
    *, by: User, sample: Sample, new_samples: Mapping[int, Sample], **fields: Any
) -> Weighing:
    """For one of `new_samples`, which have only their ids. The caller stores and calculates them later."""
    weighing = _numbered(sample, by, fields)
    _claim_dish(weighing, new_samples)
    weighing.save()
    return weighing


def _numbered(sample: Sample, by: User, fields: Mapping[str, Any]) -> Weighing:
    weighing = drafted(sample, by, fields)
    weighing.number = sample.weighings.aggregate(last=Max("number", default=0))["last"] + 1
    if weighing.number > MAX_WEIGHINGS:
        text = _("%(sample)s already has %(count)s weighings, which is the limit.")
        raise Refused(text % {"sample": sample, "count": MAX_WEIGHINGS})
    return weighing


@service(Permission.RECORD)
def update_weighing(
    weighing: Weighing, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> Weighing:
    """Add a mass, or correct what was recorded. From its first mass on, a correction needs a `reason`."""
    weighing = lock_weighing(weighing, revision, to_correct=bool(reason) or "procedure" in changes)
    before, was_begun = recorded(weighing), weighing.first_mass_at is not None
    enter(weighing, changes)
    if weighing.tray and weighing.quantity != weighing.tray.quantity:
        raise ValidationError({"quantity": _("A dish on a tray has the quantity of its tray.")})
    if weighing.dish != before["dish"]:
        _claim_dish(weighing)
    if was_begun:
        require_reason(before, recorded(weighing), reason)
    return _save(weighing)


@service(Permission.RECORD)
def discard_weighing(
    weighing: Weighing, *, by: User, reason: str = "", evidence: str = "", revision: int | None = None
) -> Weighing:
    """It stays on record. If it was heated and there is no `evidence`, the report states a departure."""
    weighing = lock_weighing(weighing, revision)
    kinds = evidence_for(weighing)
    if evidence and evidence not in kinds:
        raise ValidationError({"evidence": _("Choose one of: %(choices)s.") % {"choices": ", ".join(kinds)}})
    weighing.discarded = required(reason.strip() or str(kinds.get(evidence, "")))
    was_heated = any(entry.key in HEATINGS for entry in mass_entries([weighing]))
    weighing.discard_evidence = evidence if was_heated else Evidence.NOT_HEATED
    return _save(weighing)


def evidence_for(weighing: Weighing) -> dict[str, Any]:
    return {
        key: text for key, text in CHOSEN_EVIDENCE if key != Evidence.UNBURNED or weighing.quantity == "ash"
    }


def drafted(sample: Sample, by: User, fields: Mapping[str, Any]) -> Weighing:
    """A validated weighing that has no number yet and is not saved.

    A procedure that is named gives its temperature. Where none is, the laboratory's only one applies.
    """
    fields = dict(fields)
    if not (named := fields.get("procedure")):
        fields["procedure"] = only_procedure(fields.get("quantity", ""))
    elif fields.get("temperature_c") is None:
        fields["temperature_c"] = named.temperature_c
    weighing = Weighing(sample=sample, analyst=by)
    enter(weighing, fields)
    return weighing


def lock_weighing(weighing: Weighing, revision: int | None = None, *, to_correct: bool = False) -> Weighing:
    """Before a correction the result is brought up to date, so that the reviewer sees what it changed."""
    sample = (lock_for_a_change if to_correct else lock_open)(weighing.sample)
    weighing = lock(weighing, revision)
    weighing.sample = sample
    if weighing.discarded:
        raise Refused(_("This dish is discarded."))
    return weighing


def _claim_dish(weighing: Weighing, new_samples: Mapping[int, Sample] | None = None) -> None:
    if not weighing.dish:
        return
    if not weighing.heated_g:  # two people may take one dish at the same moment
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(hashtext('dish ' || upper(%s)))", [weighing.dish])
    if other := holder_of_dish(weighing):
        text = _("Dish %(dish)s is in use for %(other)s. Name another dish, or finish or discard that one.")
        if new_sample := (new_samples or {}).get(other.sample_id):
            place = new_sample.customer_reference or new_sample.description
        else:
            place = f"{other} ({other.tray})" if other.tray else str(other)
        raise ValidationError({"dish": text % {"dish": other.dish, "other": place}})


def _save(weighing: Weighing) -> Weighing:
    weighing.save()
    request_calculation(weighing.sample)
    return weighing
