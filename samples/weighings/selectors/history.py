"""What the audit trail says about the masses of weighings."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from lab.audit.selectors import entries_of
from lab.audit.wording import values_of, with_digits
from samples.weighings.models import Weighing
from samples.weighings.models.weighings import HEATINGS, SINGLE_MASSES


@dataclass(frozen=True)
class MassEntry:
    weighing: Weighing
    key: str
    before_g: Decimal | None  # None unless it is a correction
    after_g: Decimal | None
    by: str
    at: datetime
    reason: str


def mass_entries(weighings: Sequence[Weighing]) -> list[MassEntry]:
    """Each entry or correction of a mass, oldest first, in one query."""
    by_id = {weighing.pk: weighing for weighing in weighings}
    return [
        MassEntry(by_id[entry.record_id], key, before_g, after_g, entry.user_name, entry.at, entry.reason)
        for entry in with_digits(entries_of(weighings))
        for key, before_g, after_g in _changed_masses(*values_of(entry))
    ]


def _changed_masses(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[tuple[str, Any, Any]]:
    changes = {key: (old.get(key), new[key]) for key in SINGLE_MASSES if key in new}
    if "heated_g" in new:
        changes |= zip(HEATINGS, zip_longest(old.get("heated_g") or (), new["heated_g"]), strict=False)
    return ((key, before, after) for key, (before, after) in changes.items() if before != after)
