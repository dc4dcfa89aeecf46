"""Parr standardisations, tables of runs and traces, into an open calibration series.

A series has a handful of runs, so they go through its own services, and a check rolls them back.
"""

from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calibration.models import Bomb, Calibration, CalibrationRun
from calibration.services import series
from lab.errors import Refused
from lab.tabular import Record, UnreadableFile

from .firings import counterpart, has_time, reason_to_update, with_constants
from .fuel_runs import BombOf, FieldsOf
from .job import KNOWN, NEW, UPDATED, Job

MAX_RUNS = 50


def import_calibration_runs(job: Job, rows: list[Record], fields_of: FieldsOf, bomb_of: BombOf) -> None:
    if len(rows) > MAX_RUNS:
        message = _("A file for a calibration series may hold at most %(limit)s runs.")
        raise UnreadableFile(message % {"limit": MAX_RUNS})
    taken: list[int] = []
    for row in rows:
        with job.reporting(row.line or None):
            bomb = job.item.calibration.bomb if job.item.calibration else bomb_of(row)
            fields, timed = fields_of(row), has_time(row.values)
            recorded = _candidates(bomb, fields, timed).exclude(pk__in=[] if timed else taken)
            run, outcome = counterpart(recorded, fields, timed), KNOWN
            if run is None:
                fields = with_constants(job, fields)
                run, outcome = (
                    series.record_run(by=job.by, calibration=_open_series(job, bomb), **fields),
                    NEW,
                )
            elif reason := reason_to_update(run, fields):
                fields = with_constants(job, fields, run.observations)
                run, outcome = series.update_run(run, by=job.by, reason=reason, **fields), UPDATED
            taken.append(run.pk)
            job.bombs += [] if bomb in job.bombs else [bomb]
            job.outcomes[row.line] = (outcome, run.calibration or run)


def _candidates(bomb: Bomb, fields: Mapping[str, Any], timed: bool) -> QuerySet[CalibrationRun]:
    """The runs of the bomb's open series, and any of its runs that was fired at that very moment."""
    of_bomb = CalibrationRun.objects.filter(bomb=bomb).order_by("id")
    in_open_series = of_bomb.filter(calibration__status=Calibration.Status.OPEN)
    if timed and "fired_at" in fields:
        return in_open_series | of_bomb.filter(fired_at=fields["fired_at"])
    return in_open_series


def _open_series(job: Job, bomb: Bomb) -> Calibration:
    found = list(bomb.calibrations.filter(status=Calibration.Status.OPEN))
    if job.item.calibration or len(found) == 1:
        return job.item.calibration or found[0]
    raise Refused(
        _("This is a calibration run. Start a series for %(bomb)s, or choose one.") % {"bomb": bomb}
    )
