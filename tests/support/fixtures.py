"""People, clients and records for tests. Records are made through the services."""

import pytest
from django.test import Client
from django.utils import translation
from rest_framework.test import APIClient

from lab.models import Laboratory, User
from tests.support import records

PASSWORD = "correct horse battery staple"


@pytest.fixture(autouse=True)
def quick_passwords(settings):
    settings.PASSWORD_HASHERS = ["tests.support.records.QuickHasher"]


@pytest.fixture(autouse=True)
def english():
    """A request leaves its language active in the thread."""
    yield
    translation.deactivate()


@pytest.fixture
def laboratory(db):
    return Laboratory.objects.create(name="Test laboratory", address="1 Example Road, Exampleton")


def make_user(username, *roles):
    user = User(
        username=username, full_name=f"Test {username}", email=f"{username}@example.org", roles=list(roles)
    )
    user.set_password(PASSWORD)
    user.save()
    return user


@pytest.fixture
def analyst(laboratory):
    return make_user("analyst", "analyst")


@pytest.fixture
def qa(laboratory):
    return make_user("qa", "qa")


@pytest.fixture
def viewer(laboratory):
    return make_user("viewer", "viewer")


@pytest.fixture
def admin(laboratory):
    return make_user("admin", "admin")


@pytest.fixture
def client_of():
    """`client_of(user)`: Django's test client, signed in."""

    def make(user):
        client = Client()
        client.force_login(user, "django.contrib.auth.backends.ModelBackend")
        return client

    return make


@pytest.fixture
def api_of():
    """`api_of(user)`: an API client that sends JSON as that person."""

    def make(user):
        client = APIClient()
        client.force_authenticate(user)
        return client

    return make


@pytest.fixture
def bomb(laboratory):
    return records.make_bomb()


@pytest.fixture
def calibration(bomb, analyst, qa):
    """Accepted 20 days ago for every built-in method; ε is 10 000 J/K."""
    return records.make_calibration(bomb)


@pytest.fixture
def customer(analyst):
    return records.make_customer(analyst)


@pytest.fixture
def sample(customer, analyst):
    """A coal with its analyses and no runs."""
    return records.make_sample(analyst, customer)


@pytest.fixture
def burned(sample, calibration, analyst):
    """That coal with duplicates that agree, calculated."""
    return records.burn(sample, analyst, calibration.bomb, "2.5000", "2.5040")


@pytest.fixture
def approved(burned, analyst, qa):
    return records.approve(burned, analyst, qa)
