"""Sending a file's firings to the samples or to the calibration series that they belong to."""

import re
from typing import Any

from calibration.models import Bomb, Trace
from lab.tabular import Record
from samples.imports import parr

from .bombs import BombFinder
from .calibration_runs import import_calibration_runs
from .firings import firing_fields
from .fuel_runs import import_fuel_runs
from .job import Job


def import_runs(job: Job) -> None:
    name, trace = job.item.file.name, job.contents.trace
    bombs = BombFinder(job.calorimeter, job.bomb)

    def fields_of(row: Record) -> dict[str, Any]:
        fields = firing_fields(job, row.values)
        if trace:
            fields["trace"] = Trace(readings=trace.readings, file=job.item.file)
            fields |= {} if trace.fired_min is None else {"fired_min": trace.fired_min}
            fields |= {"fired_at": job.item.fired_at} if job.item.fired_at else {}
        return fields

    def bomb_of(row: Record) -> Bomb:
        if job.contents.kind == "parr":
            return bombs.find_by_slot(row.values.get("instrument", {}).get("bomb", ""))
        return bombs.find(row.values.get("bomb", ""), row.values.get("calorimeter", ""))

    rows = [Record(0, {"sample": _sample_named_in(name)})] if trace else job.sound_rows()
    is_standardisation = job.contents.kind == "parr" and parr.purpose(name) == "calibration"
    if job.item.calibration or (is_standardisation and not job.item.sample):
        import_calibration_runs(job, rows, fields_of, bomb_of)
    else:
        import_fuel_runs(job, rows, fields_of, bomb_of)


def _sample_named_in(file_name: str) -> str:
    """A sample number anywhere in a file's name, or else the name up to its first point."""
    number = re.search(r"(?<![A-Za-z0-9])S\d\d-\d{5,}", file_name, re.IGNORECASE)
    return number[0] if number else file_name.partition(".")[0]
