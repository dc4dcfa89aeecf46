"""What the preview says about the runs that a file adds. They are imported all the same."""

from collections.abc import Sequence

from django.urls import reverse
from django.utils.translation import gettext as _

from calibration.selectors.validity import standing
from calorimetry.units import J_PER_CAL
from lab.display.numbers import format_number
from lab.models import Laboratory
from lab.tabular.layout import some_lines
from samples.imports.comparison import heat_capacity_text
from samples.models import Run

from .firings import has_same_figures, has_time
from .job import Job

HEAT_CAPACITY_DIFFERS_PCT = 0.1  # about 25 J/g of a coal


def warn_about(job: Job, added: Sequence[tuple[int, Run]]) -> None:
    """`added` holds each new or changed run with its line."""
    job.bombs = list(dict.fromkeys(run.bomb for _line, run in added))
    _warn_of_repeats(job, added)
    _compare_heat_capacities(job, [run for _line, run in added])
    with_results = {run.calorimeter for _line, run in added if "instrument_gross_j_g" in run.observations}
    for calorimeter in with_results:
        if calorimeter.unstated_corrections:
            message = _(
                "These runs have only the instrument’s own result. Which corrections does %(calorimeter)s "
                "make by itself? This is asked only once."
            )
            job.warn(
                message % {"calorimeter": calorimeter},
                reverse("calibration:calorimeter-corrections", args=[calorimeter.pk]),
            )


def _warn_of_repeats(job: Job, added: Sequence[tuple[int, Run]]) -> None:
    """The same figures twice in a sample, or one bomb fired at one moment for two samples."""
    timed = {row.line for row in job.contents.records.rows if has_time(row.values)}
    moments = [run.fired_at for line, run in added if line in timed and run.fired_at]
    stored = Run.objects.filter(discarded="")
    stored = stored.filter(fired_at__range=(min(moments), max(moments))) if moments else stored.none()
    samples_at = {
        (bomb_id, fired_at, float(mass_g)): sample_id
        for bomb_id, fired_at, mass_g, sample_id in stored.values_list(
            "bomb", "fired_at", "observations__mass_g", "sample"
        )
    }
    lines = []
    for line, run in added:
        earlier = [other for other in job.ledger.runs_of(run.sample) if other.number < run.number]
        own = run.sample.pk or -id(run.sample)
        first = samples_at.setdefault((run.bomb_id, run.fired_at, float(run.observations["mass_g"])), own)
        if (line in timed and first != own) or any(
            not o.discarded and has_same_figures(o, run) for o in earlier
        ):
            lines.append(line or 1)
    if lines:
        message = _(
            "These rows repeat a firing that is on record, or an earlier row: %(rows)s. One firing is not a "
            "duplicate. Remove the rows, or discard the runs afterwards."
        )
        job.warn(message % {"rows": some_lines(lines)})


def _compare_heat_capacities(job: Job, runs: Sequence[Run]) -> None:
    laboratory, seen = Laboratory.current(), set()
    for run in runs:
        if not (theirs_j_k := run.instrument.get("heat_capacity_j_k")) or not run.fired_at:
            continue
        if (key := (run.bomb_id, run.sample.method, laboratory.day_of(run.fired_at), theirs_j_k)) in seen:
            continue
        seen.add(key)
        calibration = standing(run.calorimeter, run.bomb, run.sample.lab_method, run.fired_at).calibration
        if not (ours_j_k := calibration and (calibration.summary or {}).get("heat_capacity_j_k")):
            continue
        # An instrument that counts in calories may mean its own calorie.
        readings_j_k = (theirs_j_k, theirs_j_k * float(run.calorimeter.calorie_j) / J_PER_CAL)
        if min(abs(each / ours_j_k - 1) for each in readings_j_k) * 100 > HEAT_CAPACITY_DIFFERS_PCT:
            _warn_of_heat_capacity(job, run, theirs_j_k, ours_j_k)


def _warn_of_heat_capacity(job: Job, run: Run, theirs_j_k: float, ours_j_k: float) -> None:
    message = _(
        "The file’s energy equivalent is %(theirs)s. The calibration in force for %(calorimeter)s, "
        "%(bomb)s has %(ours)s, which differs by %(difference)s %%. "
        "Check that this is the right calorimeter and bomb."
    )
    about = {"theirs": heat_capacity_text(theirs_j_k), "ours": heat_capacity_text(ours_j_k)}
    about |= {"calorimeter": run.calorimeter.name, "bomb": run.bomb.name}
    job.warn(message % {**about, "difference": format_number(100 * abs(theirs_j_k / ours_j_k - 1), 2)})
