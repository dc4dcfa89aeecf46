"""Builders that the calibration tests share."""

from datetime import timedelta

from calibration.dates import now
from calibration.models import Calibration
from calibration.selectors.assessment import Assessment
from calibration.services.acceptance import accept_series
from calibration.services.materials import add_material
from calibration.services.series import begin_series, record_run
from calorimetry import simulate_trace
from lab.services.signatures import IdentityProof


def logger_text(rise_k):
    """A simulated logger's file with that true rise."""
    rows = (f"{minute * 60:.0f}\t{degrees:.4f}\n" for minute, degrees in simulate_trace(rise_k))
    return "Time (s)\tTemperature (°C)\n" + "".join(rows)


# With 1 g at 26 460 J/g and 90 J of side heats, ε is 26 550 J over θ: 10 000 J/K at 2.655 K.
PELLET = {"mass_g": "1.0000", "fuse_j": "50", "nitric_j": "40"}
RISES_K = ("2.6550", "2.6560", "2.6540", "2.6555", "2.6545")


def make_lot(by, lot="BA-1", **fields):
    return add_material(by=by, lot=lot, **{"benzoic_acid_j_g": "26460"} | fields)


def run_series(by, bomb, lot, rises_k=RISES_K, ended_at=None, **fields):
    """A run for each rise, an hour apart, the last at `ended_at` or else an hour ago."""
    ended_at = ended_at or now() - timedelta(hours=1)
    series = begin_series(by=by, bomb=bomb, reference_material=lot, **fields)
    for to_come, rise_k in zip(reversed(range(len(rises_k))), rises_k, strict=True):
        fired_at = ended_at - timedelta(hours=to_come)
        record_run(by=by, calibration=series, rise_k=rise_k, fired_at=fired_at, **PELLET)
    series.refresh_from_db()
    return series


def reading_of(series):
    """What a signer has read: the arguments of `accept_series`."""
    assessment = Assessment(Calibration.objects.get(pk=series.pk))
    return {"digest": assessment.digest, "acknowledged": assessment.warning_codes}


def accept(series, by, **options):
    return accept_series(series, by=by, proof=IdentityProof(by.pk), **reading_of(series) | options)
