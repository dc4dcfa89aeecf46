import pytest

from tests.samples.weighings.support import unweighed_sample


@pytest.fixture
def sample(customer, analyst):
    return unweighed_sample(analyst, customer)
