"""Tables of runs, Parr determinations and traces, into the runs of samples."""

import uuid
from collections.abc import Callable
from typing import Any

from django.utils.translation import gettext as _

from calibration.models import Bomb
from calibration.services.firings import enter
from lab.errors import Refused
from lab.tabular import Record
from samples.models import Run, Sample
from samples.services import runs

from .firings import counterpart, has_time, reason_to_update, with_constants
from .job import KNOWN, NEW, UPDATED, Job
from .ledger import require_open
from .naming import register_missing, sample_names
from .run_warnings import warn_about

NAMESPACE = uuid.UUID("6f1c2a0e-5b7d-4c39-9e58-0d3b8a41c7f2")
MAX_RUNS_OF_SAMPLE = 100  # more can only be a wrong column, or one sample chosen for a whole table

FieldsOf = Callable[[Record], dict[str, Any]]
BombOf = Callable[[Record], Bomb]


def import_fuel_runs(job: Job, rows: list[Record], fields_of: FieldsOf, bomb_of: BombOf) -> None:
    ledger, names = job.ledger, sample_names(job, rows)
    keys = {row.line: key for row in rows if (key := _entry_key(row))}
    ledger.load_runs((), keys.values())
    register_missing(
        job, [row for row in rows if keys.get(row.line) not in ledger.by_entry_key], names, "fired_at"
    )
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
    changed = [(line, run) for line, (outcome, run) in job.outcomes.items() if outcome != KNOWN]
    warn_about(job, [(line, run) for line, run in changed if isinstance(run, Run)])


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
