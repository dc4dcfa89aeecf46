"""What a reviewer needs to know: what is signed, who may not sign it, and what must be acknowledged."""

from typing import Any

from django.db.models import QuerySet

from lab.audit.selectors import entries_of
from lab.models import AuditEntry, Record, Signature
from lab.services.signatures import digest_of
from samples.models import ReviewStep, Sample
from samples.models.samples import BOOKKEEPING
from samples.selectors.release import approval_step, check_release
from samples.weighings.models import Weighing
from samples.weighings.selectors.cases import weighings_of

# Columns that a reviewer or the worker changes. Changing them is not entering data.
NOT_DATA = {"status", "returned_for", "result_id", "calibration_id", "chosen_calibration_id"}
NOT_DATA |= {"corrected_rise_k", "gross_j_g"}
_NOT_SIGNED = {"status", "returned_for", "revision", "updated_at", *BOOKKEEPING}


def signed_content(sample: Sample) -> dict[str, Any]:
    """The sample's data, every run and weighing, and the result with the case that gave it."""
    result, weighings = sample.result, [_columns(weighing) for weighing in weighings_of(sample)]
    return {
        **({"weighings": weighings} if weighings else {}),
        "sample": _columns(sample),
        "runs": [_columns(run) for run in sample.runs.order_by("number")],
        "result": result
        and {
            name: getattr(result, name) for name in ("input_digest", "output", "findings", "software_version")
        },
    }


def review_digest(sample: Sample) -> str:
    return digest_of(signed_content(sample))


def warnings_of(sample: Sample) -> dict[str, dict[str, Any]]:
    """Each departure and warning under the key by which it is acknowledged, such as `aid-excess:runs.0`."""
    return check_release(sample).to_acknowledge


def history_of(sample: Sample) -> QuerySet[AuditEntry]:
    return entries_of([sample, *sample.runs.only("id", "sample"), *sample.weighings.only("id", "sample")])


def changes_since_entry(sample: Sample) -> QuerySet[AuditEntry]:
    """A dish's further masses are no changes. Unlike its corrections, they have no reason."""
    updates = (
        history_of(sample)
        .filter(action=AuditEntry.Action.UPDATE)
        .exclude(table_name=Weighing._meta.db_table, reason="")
    )
    return updates.filter(pk__in=[entry.pk for entry in updates if set(entry.new_values) - NOT_DATA])


def authors_of(sample: Sample) -> set[int]:
    """Whoever entered, changed or submitted its data."""
    writers = {
        entry.user_id for entry in history_of(sample) if entry.user_id and set(entry.new_values) - NOT_DATA
    }
    submissions = sample.review_steps.filter(action=ReviewStep.Action.SUBMITTED)
    return writers | set(submissions.values_list("by", flat=True))


def approval_of(sample: Sample) -> Signature | None:
    """The signature under its current result."""
    step = approval_step(sample)
    return step.signature if step else None


def _columns(record: Record) -> dict[str, Any]:
    names = [field.attname for field in record._meta.concrete_fields]
    return {name: getattr(record, name) for name in names if name not in _NOT_SIGNED}
