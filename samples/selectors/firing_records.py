"""Runs whose records cannot be true: fired before the sample came, or entered twice."""

from collections.abc import Iterator, Sequence
from typing import Any

from calibration.selectors.cases import readings_of
from calorimetry import Finding, gettext_noop, make_finding
from lab.models import Laboratory
from samples.models import Run, Sample


def impossible_records(sample: Sample, fired: Sequence[Run]) -> Iterator[Finding]:
    laboratory = Laboratory.current()
    seen: list[tuple[dict[str, Any], Run]] = []
    for index, run in enumerate(fired):
        if run.discarded or not run.fired_at:
            continue
        where, fired_on, readings = f"runs.{index}", laboratory.day_of(run.fired_at), readings_of(run)
        if fired_on < sample.received_on:
            text = gettext_noop(
                "It was fired on %(fired)s, but the sample was received on %(received)s. "
                "Correct the wrong date, or discard the run if it belongs to another sample."
            )
            days = {"fired": fired_on, "received": sample.received_on}
            yield make_finding("run-before-receipt", "error", "", text, where=where, reportable=False, **days)
        if twin := next((earlier for theirs, earlier in seen if theirs == readings), None):
            text = gettext_noop(
                "It has the same mass and readings as run %(number)s, so one firing seems to be entered "
                "twice. Correct it, or discard it and burn another portion."
            )
            yield make_finding("run-entered-twice", "error", "", text, where=where, number=twin.number)
        seen.append((readings, run))
