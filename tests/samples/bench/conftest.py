import pytest


@pytest.fixture
def bench(analyst, client_of):
    """The analyst's browser."""
    return client_of(analyst)
