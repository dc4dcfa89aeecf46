"""What a new version of Joulebook did to the figures of a sample that is not approved yet."""

from dataclasses import dataclass
from typing import Any

from samples.models import Result, Sample
from samples.models.samples import REVIEWED


@dataclass(frozen=True)
class Change:
    """`before` and `now` are the value's entries in the two outputs. None where one has no such value."""

    kind: str
    basis: str
    before: dict[str, Any] | None
    now: dict[str, Any] | None


@dataclass(frozen=True)
class Recalculation:
    earlier_version: str
    changes: list[Change]


def recalculation_of(sample: Sample) -> Recalculation | None:
    """Compares the last result of an earlier version with the one that followed it, in reported digits."""
    if not sample.result or sample.status in (*REVIEWED, Sample.Status.VOIDED):
        return None
    results = sample.results.only("sample", "output", "software_version").order_by("id")
    if not (before := results.exclude(software_version=sample.result.software_version).last()):
        return None
    was, now = _values(before), _values(results.filter(pk__gt=before.pk)[0])
    changes = [
        Change(*key, was.get(key), now.get(key))
        for key in was | now
        if _as_reported(was.get(key)) != _as_reported(now.get(key))
    ]
    return Recalculation(before.software_version, changes) if changes else None


def _values(result: Result) -> dict[tuple[str, str], dict[str, Any]]:
    values = result.output.get("values", {})
    return {(kind, basis): value for kind, by_basis in values.items() for basis, value in by_basis.items()}


def _as_reported(value: dict[str, Any] | None) -> tuple[float, float | None] | None:
    return (value["reported"]["j_g"], (value["expanded_uncertainty"] or {}).get("j_g")) if value else None
