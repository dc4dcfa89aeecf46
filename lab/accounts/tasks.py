from celery import shared_task
from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

from lab.models import User

from . import provider


@shared_task(queue="slow", autoretry_for=(OSError,), retry_backoff=10)
def send_password_reset(email: str) -> None:
    """Mails a link to choose a password. In a worker, so that a page's timing reveals no address."""
    person = User.objects.filter(email__iexact=email, is_active=True).first()
    if person is None or (provider.name() and not person.has_usable_password()):
        return  # a mailbox must not open a way around the provider
    key = [urlsafe_base64_encode(str(person.pk).encode()), default_token_generator.make_token(person)]
    link = settings.JOULEBOOK_URL + reverse("accounts:password-reset-confirm", args=key)
    with translation.override(person.language or settings.LANGUAGE_CODE):
        body = render_to_string("accounts/password_reset.txt", {"person": person, "link": link})
        send_mail(_("Choose a password for Joulebook"), body, None, [person.email])
