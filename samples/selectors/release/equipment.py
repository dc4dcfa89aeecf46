from calibration.balances.selectors.release import Use, equipment_findings
from calibration.quality.selectors.release import Calibrated, calibration_findings
from calorimetry import Finding

from .facts import Facts


def calibrations_and_checks(facts: Facts) -> list[Finding]:
    runs = [
        Calibrated(run, facts.calibration_of(run), facts.figures(run).get("rise_k"), facts.where(run))
        for run in facts.counting
    ]
    return calibration_findings(runs, facts.method) if runs else []


def balances(facts: Facts) -> list[Finding]:
    uses = [
        Use(run.fired_at, run.balance_id, None, facts.where(run))
        for run in facts.counting
        if run.fired_at and run.balance_id
    ]
    return list(equipment_findings(uses)) if uses else []
