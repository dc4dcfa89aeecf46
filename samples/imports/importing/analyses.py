"""Tables of moisture and composition."""

from collections.abc import Mapping
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from samples.analyses import ANALYSES
from samples.imports.two_bases import ANALYSIS_OF, KEYS_OF, UNCHECKED, bases_agree, disagreement
from samples.services.samples import enter

from .job import KNOWN, UPDATED, Job
from .ledger import require_open
from .naming import register_missing, sample_names


def import_analyses(job: Job) -> None:
    rows = job.sound_rows()
    names = sample_names(job, rows)
    register_missing(job, rows, names, "received_on")
    given: dict[tuple[int, str], Any] = {}
    for row in job.progress.through(rows):
        with job.reporting(row.line):
            sample = job.ledger.find(names[row.line])
            values = ANALYSES.take(dict(row.values))
            for key, value in values.items():
                if given.setdefault((id(sample), key), value) != value:
                    raise ValidationError({key: _("An earlier row gives this sample another value.")})
            stored = ANALYSES.as_initial(sample.analyses)
            _check_other_bases(stored | values, row.values.get(UNCHECKED, {}))
            changes, replaced = _changes(stored, values)
            if changes:
                require_open(sample)
                if replaced and not job.item.batch.reason:
                    message = _("Another value is on record. To replace it, give a reason and check again.")
                    raise ValidationError(dict.fromkeys(sorted(replaced), message))
                enter(sample, changes)
                job.drafts.analysed.append(sample)
            job.outcomes[row.line] = (UPDATED if changes else KNOWN, sample)


def _on_other_basis(key: str, known: Mapping[str, Any]) -> str | None:
    return next((k for k in KEYS_OF.get(ANALYSIS_OF.get(key, ""), ()) if k != key and k in known), None)


def _check_other_bases(known: Mapping[str, Any], unchecked: Mapping[str, Any]) -> None:
    """The file lacks the moisture that relates its two bases, but the sample may have it."""
    for key, value in unchecked.items():
        if (kept := _on_other_basis(key, known)) and bases_agree(known, kept, key, value) is False:
            raise ValidationError({key: disagreement(known, kept, key, value)})


def _changes(stored: Mapping[str, Any], values: Mapping[str, Any]) -> tuple[dict[str, Any], set[str]]:
    """What to enter, and which of the file's values replace one on record, on whichever basis that is."""
    changes: dict[str, Any] = {}
    replaced: set[str] = set()
    for key, value in values.items():
        other = _on_other_basis(key, stored)
        if stored.get(key) == value or (other and bases_agree({**stored, **values}, other, key, value)):
            continue
        changes |= {key: value, other: None} if other else {key: value}
        replaced |= {key} if other or key in stored else set()
    return changes, replaced
