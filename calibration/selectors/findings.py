"""Findings about a firing or a series that come from the laboratory's records, not from the calculation.

Each cites the clause of the method in use; without a method, that of the default method.
"""

from datetime import date

from calibration.models import Calibration, EquipmentEvent, ReferenceMaterial
from calibration.selectors.inspections import Due
from calorimetry import DEFAULT_METHOD, Finding, gettext_noop, make_finding
from calorimetry.findings import ERROR, WARNING, Rule
from calorimetry.fuel.gross import EXPIRED
from calorimetry.text import figure
from lab.methods import LabMethod
from lab.models import Laboratory

MISSING = "calibration-missing"
LOCKED_OUT = "calibration-locked-out"
UNVERIFIED = "calibration-unverified"

_OVERDUE = {
    EquipmentEvent.Kind.THREAD_CHECK: gettext_noop(
        "The bomb's thread check is overdue. Have it done, and log it, before the bomb is filled again."
    ),
    EquipmentEvent.Kind.RECERTIFICATION: gettext_noop(
        "The bomb's recertification is overdue. Have it done, and log it, before the bomb is filled again."
    ),
    EquipmentEvent.Kind.PRESSURE_TEST: gettext_noop(
        "The bomb's pressure test is overdue. Have it done, and log it, before the bomb is filled again."
    ),
}


def cited(rule: Rule, under: LabMethod | None, /, **params: object) -> Finding:
    """A finding of that rule, with the clause that the method has for the rule's topic."""
    source = (under or LabMethod(DEFAULT_METHOD)).cite(rule.topic)
    return make_finding(
        rule.code, rule.severity, source, rule.template, where="", reportable=rule.reportable, **params
    )


def missing(method: LabMethod) -> Finding:
    text = gettext_noop(
        "This calorimeter and bomb have no calibration accepted for %(method)s at this time. "
        "Have a series accepted. A fuel burned before the last run of that series must be burned again."
    )
    return cited(Rule(MISSING, ERROR, "calibration", text), method, method=method)


def expired(due_on: date, method: LabMethod | None = None) -> Finding:
    return cited(EXPIRED, method, due=due_on)


def ended(calibration: Calibration, change: EquipmentEvent, method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "A change of equipment on %(day)s ended calibration %(id)s. Recalibrate before burning the fuel."
    )
    return cited(
        Rule("calibration-ended", ERROR, "recalibration", text), method, id=calibration.pk, day=_day(change)
    )


def withdrawn(calibration: Calibration, method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s has been withdrawn. Recalibrate before burning the fuel, "
        "or have the QA manager choose another calibration for the run."
    )
    return cited(Rule("calibration-withdrawn", ERROR, "recalibration", text), method, id=calibration.pk)


def lot_recalled(
    calibration: Calibration, lot: ReferenceMaterial, method: LabMethod | None = None
) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s was made with benzoic acid lot %(lot)s, which has been recalled. "
        "Recalibrate with another lot."
    )
    rule = Rule("calibration-lot-recalled", ERROR, "calibrant", text)
    return cited(rule, method, id=calibration.pk, lot=lot)


def lot_expired(calibration: Calibration, lot: ReferenceMaterial, method: LabMethod) -> Finding:
    text = gettext_noop(
        "Benzoic acid lot %(lot)s expired on %(day)s, before calibration %(id)s was made. "
        "Recalibrate with another lot."
    )
    rule = Rule("calibration-lot-expired", ERROR, "calibrant", text)
    return cited(rule, method, id=calibration.pk, lot=lot, day=lot.expires_on)


def lot_value_corrected(calibration: Calibration, lot: ReferenceMaterial, method: LabMethod) -> Finding:
    text = gettext_noop(
        "The certified value of lot %(lot)s was corrected after calibration %(id)s was calculated with it. "
        "Withdraw the calibration. Then enter it again with corrected figures, or recalibrate."
    )
    rule = Rule("calibration-lot-corrected", ERROR, "calibrant", text)
    return cited(rule, method, id=calibration.pk, lot=lot)


def certificate_corrected(calibration: Calibration, lot: ReferenceMaterial, method: LabMethod) -> Finding:
    text = gettext_noop(
        "The certificate of lot %(lot)s was corrected after calibration %(id)s was accepted. "
        "Check that the calibration and its uncertainty are still right."
    )
    rule = Rule("calibration-certificate-corrected", WARNING, "calibrant", text)
    return cited(rule, method, id=calibration.pk, lot=lot)


def below_method(calibration: Calibration, method: LabMethod) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s has too few runs or too much scatter for this version of %(method)s. Recalibrate."
    )
    rule = Rule("calibration-below-method", ERROR, "constant", text)
    return cited(rule, method, id=calibration.pk, method=method)


def newer_failed(failed: Calibration, method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "A newer series, calibration %(id)s, failed. Make sure that the cause does not affect fuel runs."
    )
    return cited(Rule("calibration-newer-failed", WARNING, "recalibration", text), method, id=failed.pk)


def locked_out(method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "A failed check has taken this calorimeter and bomb out of service. "
        "Burn the fuel once the cause is recorded and a check has passed."
    )
    return cited(Rule(LOCKED_OUT, ERROR, "checks", text), method)


def chosen_by_hand(calibration: Calibration, method: LabMethod) -> Finding:
    text = gettext_noop(
        "The QA manager chose calibration %(id)s for it, in place of the one in force when it was fired. "
        "Check that the calorimeter was in the same state."
    )
    rule = Rule("calibration-chosen", WARNING, "recalibration", text, reportable=True)
    return cited(rule, method, id=calibration.pk)


def changed_before(calibration: Calibration, change: EquipmentEvent, method: LabMethod) -> Finding:
    text = gettext_noop(
        "The equipment was changed on %(day)s, between this run and calibration %(id)s. "
        "Choose another calibration, or burn the fuel again."
    )
    rule = Rule("calibration-other-equipment", ERROR, "recalibration", text)
    return cited(rule, method, id=calibration.pk, day=_day(change))


def too_late(calibration: Calibration, method: LabMethod) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s was made too long after this run. "
        "Choose another calibration, or burn the fuel again."
    )
    return cited(Rule("calibration-too-late", ERROR, "recalibration", text), method, id=calibration.pk)


def superseded(calibration: Calibration, newer: Calibration, shift_pct: float, method: LabMethod) -> Finding:
    text = gettext_noop(
        "Calibration %(newer)s had replaced calibration %(id)s before this run, and differs from it by "
        "%(shift)s %%. Use the newer one, or withdraw it if it is wrong."
    )
    rule = Rule("calibration-superseded", ERROR, "shift", text)
    return cited(rule, method, id=calibration.pk, newer=newer.pk, shift=figure(abs(shift_pct), 2))


def bomb_overdue(due: Due, method: LabMethod | None = None) -> Finding:
    return cited(Rule(f"bomb-{due.kind}-overdue", WARNING, "bomb-safety", _OVERDUE[due.kind]), method)


def series_lot_recalled(lot: ReferenceMaterial, method: LabMethod | None = None) -> Finding:
    text = gettext_noop("Benzoic acid lot %(lot)s has been recalled. Begin a new series with another lot.")
    return cited(Rule("benzoic-acid-recalled", ERROR, "calibrant", text), method, lot=lot)


def series_lot_expired(lot: ReferenceMaterial, method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "Benzoic acid lot %(lot)s expired on %(day)s, before the series ended. "
        "Begin a new series with another lot."
    )
    rule = Rule("benzoic-acid-expired", ERROR, "calibrant", text)
    return cited(rule, method, lot=lot, day=lot.expires_on)


def interrupted(change: EquipmentEvent, method: LabMethod | None = None) -> Finding:
    text = gettext_noop("The equipment was changed on %(day)s, between runs of this series. Begin a new one.")
    return cited(Rule("calibration-interrupted", ERROR, "recalibration", text), method, day=_day(change))


def unverified(method: LabMethod | None = None) -> Finding:
    text = gettext_noop(
        "Without its standard deviation and number of runs, this calibration cannot be checked against "
        "a method's limits. Look them up in its original record."
    )
    return cited(Rule(UNVERIFIED, WARNING, "constant", text), method)


def other_heat_capacity(method: LabMethod | None = None) -> Finding:
    text = gettext_noop("This method's corrections give another heat capacity. Run a series under it.")
    return cited(Rule("calibration-other-corrections", ERROR, "constant", text), method)


def _day(change: EquipmentEvent) -> date:
    return Laboratory.current().day_of(change.happened_at)
