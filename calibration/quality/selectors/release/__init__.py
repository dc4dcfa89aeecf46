"""What the records of calibrations, checks and equipment add to the release check of a sample."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from calorimetry import Finding
from lab.methods import LabMethod

from .calibrations import of_calibration
from .checks import of_checks
from .equipment import of_equipment
from .records import Calibrated, records_for

__all__ = ["Calibrated", "calibration_findings"]


def calibration_findings(runs: Sequence[Calibrated], method: LabMethod) -> list[Finding]:
    """For a sample's counting runs, in a constant number of queries.

    A finding that all runs share is given once, about the sample.
    """
    places: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for records in records_for(runs, method):
        for finding in (*of_calibration(records), *of_checks(records), *of_equipment(records)):
            places[finding.code, finding.message].append(replace(finding, where=records.run.where))
    return [
        finding
        for same in places.values()
        for finding in ([replace(same[0], where="sample")] if len(same) == len(runs) > 1 else same)
    ]
