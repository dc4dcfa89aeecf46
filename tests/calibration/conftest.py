import pytest

from tests.calibration.support import make_lot, run_series


@pytest.fixture
def lot(qa):
    return make_lot(qa)


@pytest.fixture
def series(analyst, bomb, lot):
    """Open, and complete under ISO 1928."""
    return run_series(analyst, bomb, lot)
