"""Authenticating again, before a signature."""

from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils.translation import gettext as _

from lab.models import User
from lab.services.signatures import IdentityProof


def confirm_identity(request: HttpRequest, user: User, password: str) -> IdentityProof:
    """Call this before the signing service, outside its transaction, so that a failure is remembered."""
    if not user.check_password(password):
        raise ValidationError({"password": _("That is not your password.")})
    return IdentityProof(user.pk)
