import pytest

from tests.support.release import Bench


@pytest.fixture
def bench(api_of, analyst, qa, calibration):
    return Bench(api_of(analyst), api_of(qa), calibration.bomb)
