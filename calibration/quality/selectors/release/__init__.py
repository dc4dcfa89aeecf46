"""What the records of calibrations, checks and equipment add to the release check of a sample."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from calorimetry import Finding
from lab.methods import LabMethod
from lab.models import Laboratory

from .calibrations import of_calibration
from .checks import ENTERED_LATE, late_checks, of_checks
from .equipment import of_equipment
from .records import Calibrated, Records, records_for

__all__ = ["Calibrated", "calibration_findings"]


def calibration_findings(runs: Sequence[Calibrated], method: LabMethod) -> list[Finding]:
    """For a sample's counting runs, in a constant number of queries.

    A finding that all runs share is given once, about the sample.
    """
    places: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for records in records_for(runs, method):
        for finding in _of_run(records):
            places[finding.code, finding.message].append(replace(finding, where=records.run.where))
    return [
        finding
        for same in places.values()
        for finding in ([replace(same[0], where="sample")] if len(same) == len(runs) > 1 else same)
    ]


def _of_run(records: Records) -> list[Finding]:
    """A check with a made-up date would take findings away, so the run is also judged without late ones."""
    found = _judged(records)
    if late := late_checks(records):
        without = replace(records, checks=[check for check in records.checks if check not in late])
        if {each.code for each in _judged(without)} - {each.code for each in found}:
            day = Laboratory.current().day_of(late[-1].updated_at)
            found.append(records.found(ENTERED_LATE, id=late[-1].pk, day=day))
    return found


def _judged(records: Records) -> list[Finding]:
    return [*of_calibration(records), *of_checks(records), *of_equipment(records)]
