"""Tables of runs, Parr determinations and traces, into the runs of samples."""

import uuid
from collections.abc import Callable
from datetime import datetime
from typing import Any

from django.utils.translation import gettext as _

from calibration.models import Bomb
from calibration.services.firings import enter
from lab.errors import Refused
from lab.models import Laboratory
from lab.tabular import Record
from samples.models import Run, Sample
from samples.services import runs, samples

from .firings import counterpart, has_time, reason_to_update, with_constants
from .job import KNOWN, NEW, UPDATED, Job
from .ledger import require_open

NAMESPACE = uuid.UUID("6f1c2a0e-5b7d-4c39-9e58-0d3b8a41c7f2")
MAX_RUNS_OF_SAMPLE = 100  # more can only be a wrong column, or one sample chosen for a whole table

FieldsOf = Callable[[Record], dict[str, Any]]
BombOf = Callable[[Record], Bomb]


def import_fuel_runs(job: Job, rows: list[Record], fields_of: FieldsOf, bomb_of: BombOf) -> None:
    ledger, chosen = job.ledger, job.item.sample
    names = {row.line: chosen.number if chosen else row.values.get("sample", "") for row in rows}
    keys = {row.line: key for row in rows if (key := _entry_key(row))}
    ledger.load_runs(names.values(), keys.values())
    if not chosen and job.item.customer and job.item.method:
        _register_missing(job, [row for row in rows if keys.get(row.line) not in ledger.by_entry_key])
    taken: set[int] = set()  # two like rows are two runs
    for row in job.progress.through(rows):
        with job.reporting(row.line or None):
            fields, key = fields_of(row), keys.get(row.line)
            run = ledger.by_entry_key.get(key) if key else None
            sample = run.sample if run else ledger.find(names[row.line])
            others = (other for other in ledger.runs_of(sample) if id(other) not in taken)
            run, outcome = run or counterpart(others, fields, has_time(row.values)), KNOWN
            if run is None:
                run, outcome = _add(job, sample, fields | {"bomb": bomb_of(row), "entry_key": key}), NEW
            elif reason := reason_to_update(run, fields):
                named = {"bomb": bomb_of(row)} if job.bomb or "bomb" in row.values else {}
                _finish(job, run, fields | named | {"entry_key": run.entry_key or key}, reason)
                outcome = UPDATED
            taken.add(id(run))
            job.outcomes[row.line] = (outcome, run)


def _add(job: Job, sample: Sample, fields: dict[str, Any]) -> Run:
    require_open(sample)
    earlier = job.ledger.runs_of(sample)
    if len(earlier) >= MAX_RUNS_OF_SAMPLE:
        raise Refused(_("An import gives a sample at most %(limit)s runs.") % {"limit": MAX_RUNS_OF_SAMPLE})
    run = runs.drafted(sample, earlier[-1].number + 1 if earlier else 1, job.by, with_constants(job, fields))
    job.ledger.add_run(run)
    job.drafts.runs[""].append(run)
    return run


def _finish(job: Job, run: Run, fields: dict[str, Any], reason: str) -> None:
    require_open(run.sample)
    if "bomb" in fields and fields["bomb"].pk != run.bomb_id:
        fields["chosen_calibration"] = None
    enter(run, run.sample.lab_method, with_constants(job, fields, run.observations), reason)
    if run.entry_key:
        job.ledger.by_entry_key[run.entry_key] = run
    job.drafts.runs[reason].append(run)


def _entry_key(row: Record) -> uuid.UUID | None:
    """The same for a firing in whichever file it comes, and whichever sample it was then given to."""
    if not (has_time(row.values) and row.values.get("sample")):
        return None
    name, fired_at, mass_g = (row.values[key] for key in ("sample", "fired_at", "mass_g"))
    return uuid.uuid5(NAMESPACE, f"{name.upper()} {fired_at.isoformat()} {mass_g.normalize():f}")


def _register_missing(job: Job, rows: list[Record]) -> None:
    """Under the file's name for them, and as received on the day of their first run."""
    today = Laboratory.current().today()
    fields = {"customer": job.item.customer, "method": job.item.method, "source_file": job.item.file}
    for row in rows:
        if not (name := row.values.get("sample", "")):
            continue
        fired = row.values.get("fired_at", today)
        day = min(today, fired.date() if isinstance(fired, datetime) else fired)
        if found := job.ledger.candidates(name):
            if not found[0].pk and found[0].source_file_id == job.item.file_id:
                found[0].received_on = min(found[0].received_on, day)
            continue
        with job.reporting(row.line or None):
            sample = samples.drafted(
                fields | {"customer_reference": name, "description": name, "received_on": day}
            )
            job.ledger.add_sample(sample)
            job.drafts.new_samples.append(sample)
    if count := len(job.drafts.new_samples):
        job.note(_("New samples for these runs: %(count)s.") % {"count": count})
