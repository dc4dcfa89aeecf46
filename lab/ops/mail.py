"""Sending mail to several people, of whom some may not be reachable."""

import logging
from collections.abc import Callable

from django.conf import settings
from django.core.mail import send_mail
from django.utils import translation

from lab.models import User
from lab.roles import Permission

from .tls import explained

logger = logging.getLogger(__name__)


def mail_is_set_up() -> bool:
    return not settings.EMAIL_BACKEND.endswith("dummy.EmailBackend")


def try_to_mail(address: str, subject: str, text: str) -> bool:
    """Whether the mail server took it. A failure is logged, so that the next person still gets theirs."""
    try:
        send_mail(" ".join(subject.split()), text, None, [address])
    except (OSError, ValueError) as error:  # SMTP's errors are OSErrors; a malformed address is a ValueError
        logger.warning("A mail to %s failed: %s", address, explained(error))
        return False
    return True


def mail_everyone_who_may(permission: Permission, write: Callable[[], tuple[str, str]]) -> bool:
    """`write` gives the subject and the text, in each person's language. False if every mail failed."""
    taken = []
    for person in User.objects.exclude(email="").order_by("id"):
        if person.may(permission):
            with translation.override(person.language or settings.LANGUAGE_CODE):
                taken.append(try_to_mail(person.email, *write()))
    return any(taken) or not taken
