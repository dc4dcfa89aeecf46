"""Sending mail to several people, of whom some may not be reachable."""

import logging

from django.conf import settings
from django.core.mail import send_mail

logger = logging.getLogger(__name__)


def mail_is_set_up() -> bool:
    return not settings.EMAIL_BACKEND.endswith("dummy.EmailBackend")


def try_to_mail(address: str, subject: str, text: str) -> bool:
    """Whether the mail server took it. A failure is logged, so that the next person still gets theirs."""
    try:
        send_mail(" ".join(subject.split()), text, None, [address])
    except (OSError, ValueError) as error:  # SMTP's errors are OSErrors; a malformed address is a ValueError
        logger.warning("A mail to %s failed: %s", address, error)
        return False
    return True
