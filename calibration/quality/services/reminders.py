"""Reminding once at each stage, in the app and by mail."""

import logging

from django.conf import settings
from django.core.mail import send_mail
from django.db import transaction
from django.template.loader import render_to_string
from django.utils import translation

from calibration.quality.models import Reminder
from calibration.quality.models.reminders import SUBJECTS, Duty
from calibration.quality.selectors.fitness import all_duties, fitness_of_pairs
from lab.events import Event, announce
from lab.models import Laboratory, User
from lab.roles import Role

logger = logging.getLogger(__name__)


def raise_reminders() -> list[Reminder]:
    """Store and return the stage that each duty has reached. Stages missed in downtime are skipped."""
    return [_raise(duty) for duty in all_duties(fitness_of_pairs()) if duty.stage]


def mail_is_set_up() -> bool:
    return not settings.EMAIL_BACKEND.endswith("dummy.EmailBackend")


def mail_reminders(ids: list[int]) -> None:
    """One mail to each QA manager, of those that they have not had. What fails is tried at the next round."""
    if not mail_is_set_up():
        return
    for manager in User.objects.filter(is_active=True, roles__contains=[Role.QA_MANAGER]).exclude(email=""):
        try:
            _mail(manager, ids)
        except OSError as error:  # smtplib's errors are of this kind too
            logger.warning("Reminders for %s wait for the mail server: %s", manager.username, error)


@transaction.atomic
def _raise(duty: Reminder) -> Reminder:
    names = ("duty", *SUBJECTS, "only_for", "due_on", "firings_left")
    defaults = {name: getattr(duty, name) for name in names}
    reminder, is_new = Reminder.objects.get_or_create(key=duty.key, stage=duty.stage, defaults=defaults)
    if is_new and reminder.duty == Duty.RECALIBRATION:
        data = {
            "calorimeter": reminder.calorimeter_id,
            "bomb": reminder.bomb_id,
            "stage": reminder.stage,
            "due_on": reminder.due_on and reminder.due_on.isoformat(),
            "only_for": reminder.only_for,
            "url": settings.JOULEBOOK_URL + reminder.get_absolute_url(),
        }
        announce(Event.CALIBRATION_DUE, data)
    return reminder


@transaction.atomic
def _mail(manager: User, ids: list[int]) -> None:
    unsent = Reminder.objects.filter(pk__in=ids).exclude(mailed_to__contains=[manager.email])
    reminders = sorted(unsent.select_for_update(no_key=True, skip_locked=True), key=lambda r: ids.index(r.pk))
    if not reminders:
        return
    laboratory = Laboratory.current()
    with translation.override(manager.language or settings.LANGUAGE_CODE):
        lines = [(reminder, reminder.sentence(laboratory.today())) for reminder in reminders]
        body = render_to_string("quality/reminders.txt", {"lines": lines, "site": settings.JOULEBOOK_URL})
        subject = f"{reminders[0].subject}: {lines[0][1]}" + (f" (+{len(lines) - 1})" if lines[1:] else "")
    send_mail(" ".join(f"[{laboratory}] {subject}".split()), body, None, [manager.email])
    for reminder in reminders:
        reminder.mailed_to.append(manager.email)
        reminder.save(update_fields=["mailed_to"])
