import base64
import time

import pytest
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.test import Client

from lab.accounts.models import AccountEvent
from tests.support.fixtures import PASSWORD


@pytest.fixture
def attempt(laboratory):
    """`attempt(name, password)`: the answer to the sign-in form, from a new browser unless one is given."""

    def send(username, password=PASSWORD, client=None, **extra):
        return (client or Client()).post(
            "/accounts/login/", {"login": username, "password": password}, **extra
        )

    return send


@pytest.fixture
def code_of():
    """RFC 6238 from another library than the one under test."""

    def code(key, steps_ahead=0):
        return TOTP(base64.b32decode(key), 6, SHA1(), 30).generate(time.time() + 30 * steps_ahead).decode()

    return code


@pytest.fixture
def events():
    return lambda: list(AccountEvent.objects.order_by("id").values_list("kind", flat=True))
