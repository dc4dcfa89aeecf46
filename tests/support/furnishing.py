"""What `Client`s need in an installation. Run it there with `Installation.call`."""

import secrets

from django.conf import settings
from django.db import transaction
from django.test import Client

from lab.accounts.tokens import mint
from lab.models import Laboratory, User
from tests.support import records
from tests.support.checks import make_lot


@transaction.atomic
def furnish(clients):
    """Each client gets an analyst and a QA manager of its own, since request rates are limited by person."""
    Laboratory.objects.get_or_create(
        defaults={"name": "Simulated laboratory", "address": "1 Example Road, Exampleton"}
    )
    password = secrets.token_urlsafe()
    hashed = records.QuickHasher().encode(password, secrets.token_hex())

    def person(role, number):
        name = f"{role}-{number}"
        return User.objects.create(username=name, full_name=f"Test {name}", roles=[role], password=hashed)

    pairs = [[person(role, number) for role in ("analyst", "qa")] for number in range(clients)]
    browser = Client()
    browser.force_login(pairs[0][0], "django.contrib.auth.backends.ModelBackend")
    return {
        "password": password,
        "tokens": [[mint(user, name="faults")[1] for user in pair] for pair in pairs],
        "cookies": {settings.SESSION_COOKIE_NAME: browser.session.session_key},
        "bomb": records.make_calibration(records.make_bomb("for clients")).bomb_id,
        "customer": records.make_customer(pairs[0][0], "Customer of clients").pk,
    }


def spare_bomb(name):
    """Calibrated, with a lot of benzoic acid. A check may fail in it without stopping the clients."""
    return {
        "bomb": records.make_calibration(records.make_bomb(name)).bomb_id,
        "reference_material": make_lot(name).pk,
    }
