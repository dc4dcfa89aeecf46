"""The findings that the laboratory's records hold against a firing or a series, beyond the calculation's."""

from datetime import date

from calibration.models import Calibration, EquipmentEvent, ReferenceMaterial
from calibration.selectors.inspections import Due
from calorimetry import Finding, gettext_noop, make_finding
from lab.methods import LabMethod
from lab.models import Laboratory

LOCKED_OUT = "calibration-locked-out"
UNVERIFIED = "calibration-unverified"
SERIES = "ISO 1928 9.7"
RECALIBRATION = "ISO 1928 9.8"
BENZOIC_ACID = "ISO 1928 5.5"
BOMB_SAFETY = "ISO 1928 annex F"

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


def missing(method: LabMethod) -> Finding:
    text = gettext_noop(
        "No calibration accepted for %(method)s covers this calorimeter and bomb at this time. "
        "Have a series accepted; a fuel burned before its last run must be burned again."
    )
    return make_finding("calibration-missing", "error", "ISO 1928 9", text, method=method)


def expired(due_on: date) -> Finding:
    text = gettext_noop("The calibration was valid through %(due)s. Recalibrate before burning the fuel.")
    return make_finding("calibration-expired", "error", RECALIBRATION, text, due=due_on)


def ended(calibration: Calibration, change: EquipmentEvent) -> Finding:
    text = gettext_noop(
        "A change of equipment on %(day)s ended calibration %(id)s. Recalibrate before burning the fuel."
    )
    day = Laboratory.current().day_of(change.happened_at)
    return make_finding("calibration-ended", "error", RECALIBRATION, text, id=calibration.pk, day=day)


def withdrawn(calibration: Calibration) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s has been withdrawn. Recalibrate before burning the fuel, "
        "or have the QA manager choose another calibration for the run."
    )
    return make_finding("calibration-withdrawn", "error", RECALIBRATION, text, id=calibration.pk)


def lot_recalled(calibration: Calibration, lot: ReferenceMaterial) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s rests on benzoic acid lot %(lot)s, which has been recalled. "
        "Recalibrate with another lot."
    )
    return make_finding("calibration-lot-recalled", "error", BENZOIC_ACID, text, id=calibration.pk, lot=lot)


def below_method(calibration: Calibration, method: LabMethod) -> Finding:
    text = gettext_noop(
        "Calibration %(id)s has too few runs or too much scatter for this version of %(method)s. Recalibrate."
    )
    return make_finding("calibration-below-method", "error", SERIES, text, id=calibration.pk, method=method)


def newer_failed(failed: Calibration) -> Finding:
    text = gettext_noop(
        "A newer series, calibration %(id)s, failed. Make sure that its cause does not bear on fuel runs."
    )
    return make_finding("calibration-newer-failed", "warning", RECALIBRATION, text, id=failed.pk)


def locked_out() -> Finding:
    text = gettext_noop(
        "A failed check has taken this calorimeter and bomb out of service. "
        "Burn the fuel once the cause is recorded and a check has passed."
    )
    return make_finding(LOCKED_OUT, "error", RECALIBRATION, text)


def bomb_overdue(due: Due) -> Finding:
    return make_finding(f"bomb-{due.kind}-overdue", "warning", BOMB_SAFETY, _OVERDUE[due.kind])


def series_lot_recalled(lot: ReferenceMaterial) -> Finding:
    text = gettext_noop("Benzoic acid lot %(lot)s has been recalled. Begin a new series with another lot.")
    return make_finding("benzoic-acid-recalled", "error", BENZOIC_ACID, text, lot=lot)


def series_lot_expired(lot: ReferenceMaterial) -> Finding:
    text = gettext_noop(
        "Benzoic acid lot %(lot)s expired on %(day)s, before the series ended. "
        "Begin a new series with another lot."
    )
    return make_finding("benzoic-acid-expired", "error", BENZOIC_ACID, text, lot=lot, day=lot.expires_on)


def interrupted(change: EquipmentEvent) -> Finding:
    text = gettext_noop("The equipment was changed on %(day)s, between runs of this series. Begin a new one.")
    day = Laboratory.current().day_of(change.happened_at)
    return make_finding("calibration-interrupted", "error", RECALIBRATION, text, day=day)


def unverified() -> Finding:
    text = gettext_noop(
        "Without its standard deviation and number of runs, this calibration cannot be held against "
        "a method's limits. Check them in its original record."
    )
    return make_finding(UNVERIFIED, "warning", SERIES, text)


def other_heat_capacity() -> Finding:
    text = gettext_noop("This method's corrections give another heat capacity. Run a series under it.")
    return make_finding("calibration-other-corrections", "error", SERIES, text)
