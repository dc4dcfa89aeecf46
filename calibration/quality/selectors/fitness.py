"""Whether each calorimeter and bomb is fit for use now, and why not."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from django.db import models
from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from calibration.models import Bomb, Calibration
from calibration.quality.models import CheckRun, Reminder
from calibration.quality.models.checks import CheckRunQuerySet
from calibration.quality.models.reminders import Duty
from calibration.quality.selectors import due_dates
from calibration.quality.selectors.bombs import bombs_in_use, usual_methods
from calibration.selectors.equipment_log import Logs
from calibration.selectors.findings import LOCKED_OUT, MISSING
from calibration.selectors.inspections import calorimeter_dues
from calibration.selectors.validity import Standing, Use, standings
from lab.display.messages import finding_on_page
from lab.methods import LabMethod, current_methods
from lab.models import Laboratory, Record

CUT_SHORT = (
    *("calibration-ended", "calibration-withdrawn"),
    *("calibration-lot-recalled", "calibration-lot-corrected", "calibration-lot-expired"),
)


class State(models.TextChoices):
    OUT_OF_SERVICE = "out-of-service", _("Out of service")
    DUE_SOON = "due-soon", _("Due soon")
    FIT = "fit", _("Fit for use")


TONES = {State.OUT_OF_SERVICE: "bad", State.DUE_SOON: "warn", State.FIT: "good"}


@dataclass(frozen=True)
class Reason:
    code: str
    message: str
    about: Record
    bars_use: bool = False


@dataclass
class Fitness:
    bomb: Bomb
    calibration: Calibration | None = None
    last_check: CheckRun | None = None
    reasons: list[Reason] = field(default_factory=list)
    duties: list[Reminder] = field(default_factory=list)

    @property
    def state(self) -> State:
        if any(reason.bars_use for reason in self.reasons):
            return State.OUT_OF_SERVICE
        return State.DUE_SOON if self.reasons else State.FIT

    @property
    def tone(self) -> str:
        return TONES[self.state]

    @property
    def recalibration_on(self) -> date | None:
        return next((d.due_on for d in self.duties if d.duty == Duty.RECALIBRATION and not d.only_for), None)


def fitness_of_pairs() -> list[Fitness]:
    """Of every calorimeter and bomb in use, the worst first."""
    return sorted(_fitness_of_each(bombs_in_use()), key=lambda fitness: list(State).index(fitness.state))


def fitness_of(bomb: Bomb) -> Fitness:
    return next(_fitness_of_each([bomb]))


def all_duties(pairs: list[Fitness]) -> list[Reminder]:
    """Those of all equipment and reference materials, the most urgent first."""
    found = [duty for fitness in pairs for duty in fitness.duties]
    today = Laboratory.current().today()
    found += due_dates.expiring_lots(today) + due_dates.balances_and_ovens(today)
    urgency = [*reversed(Reminder.Stage.values), ""]
    once = {duty.key: duty for duty in found}  # a calorimeter's own come with each of its bombs
    return sorted(once.values(), key=lambda duty: (urgency.index(duty.stage), duty.due_on or date.max))


def _fitness_of_each(bombs: list[Bomb]) -> Iterator[Fitness]:
    """As a fuel run fired now would find them, with no query for each."""
    today, methods = Laboratory.current().today(), {method.key: method for method in current_methods()}
    bomb_ids = [bomb.pk for bomb in bombs]
    last_checks = {check.bomb_id: check for check in _last_checks(bomb_ids)}
    locking, usual = list(_judged_checks(bomb_ids).locking().defer("case")), usual_methods(bombs)
    now = timezone.now()
    logs = Logs([bomb.calorimeter_id for bomb in bombs], bomb_ids, now)
    uses = [Use(bomb.calorimeter, bomb, methods[usual[bomb.pk]]) for bomb in bombs]
    for (calorimeter, bomb, method), found in zip(uses, standings(uses, now, logs), strict=True):
        fitness = Fitness(bomb, last_check=last_checks.get(bomb.pk))
        _add_checks(fitness, [check for check in locking if check.bomb_id == bomb.pk])
        _add_calibration(fitness, found, method, list(methods.values()), today)
        for due in found.bomb_dues:
            _add_duty(fitness, due_dates.inspection(due, calorimeter, bomb, today), today, due.bars_use)
        for due in calorimeter_dues(calorimeter, today, logs):
            _add_duty(fitness, due_dates.inspection(due, calorimeter, None, today), today)
        fitness.reasons.sort(key=lambda reason: not reason.bars_use)
        yield fitness


def _judged_checks(bomb_ids: list[int]) -> CheckRunQuerySet:
    return CheckRun.objects.filter(bomb__in=bomb_ids, calorimeter=F("bomb__calorimeter")).judged()


def _last_checks(bomb_ids: list[int]) -> QuerySet[CheckRun]:
    latest = _judged_checks(bomb_ids).routine().order_by("bomb", "-fired_at", "-id").distinct("bomb")
    return CheckRun.objects.filter(pk__in=latest.values("pk")).defer("case")


def _add_checks(fitness: Fitness, locking: list[CheckRun]) -> None:
    for failed in locking:
        fitness.duties.append(due_dates.failed_check(fitness.bomb, failed))
        fitness.reasons.append(Reason(LOCKED_OUT, _awaited(failed), failed, True))
    if (last := fitness.last_check) and last.verdict == CheckRun.Verdict.WARNING:
        text = gettext("The last check gave a warning. %(warning)s")
        fitness.reasons.append(
            Reason("check-warning", text % {"warning": finding_on_page(last.findings[0])}, last)
        )


def _add_calibration(
    fitness: Fitness, found: Standing, method: LabMethod, methods: list[LabMethod], today: date
) -> None:
    bomb, calibration = fitness.bomb, found.calibration
    if not calibration or method.key not in calibration.accepted_for:
        text = gettext("It has no accepted calibration.")
        fitness.reasons.append(Reason(MISSING, text, bomb, True))
        return
    fitness.calibration = calibration
    for finding in found.findings:
        if finding.code.startswith("calibration-") and finding.code != LOCKED_OUT:
            text = finding_on_page(finding.as_dict())
            fitness.reasons.append(Reason(finding.code, text, calibration, finding.severity == "error"))
    codes = {finding.code for finding in found.findings}
    if codes.intersection(CUT_SHORT):
        fitness.duties.append(due_dates.cut_short(bomb, calibration))
        return
    recalibrations = list(due_dates.recalibrations(bomb, calibration, methods, today))
    if "calibration-expired" in codes:  # which says all there is to say
        fitness.duties += recalibrations
        return
    for duty in [*recalibrations, due_dates.routine_check(bomb, calibration, fitness.last_check, today)]:
        _add_duty(fitness, duty, today)


def _add_duty(fitness: Fitness, duty: Reminder, today: date, bars_use: bool = False) -> None:
    fitness.duties.append(duty)
    if duty.stage:
        fitness.reasons.append(Reason(f"{duty.duty}-{duty.stage}", duty.sentence(today), duty, bars_use))


def _awaited(failed: CheckRun) -> str:
    if failed.cause_recorded_at:
        text = gettext("%(check)s failed. Its cause is recorded; a new check must pass.")
    else:
        text = gettext("%(check)s failed. The QA manager must record the cause, and a new check must pass.")
    return text % {"check": failed}
