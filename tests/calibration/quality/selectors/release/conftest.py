from functools import partial

import pytest

from tests.calibration.quality.selectors.release.support import ApiLaboratory
from tests.support.checks import burn_check, make_lot


@pytest.fixture
def lot(laboratory):
    return make_lot()


@pytest.fixture
def lab(api_of, analyst, qa, bomb, lot, sample):
    return ApiLaboratory(api_of(analyst), api_of(qa), bomb, lot, sample)


@pytest.fixture
def check(analyst, bomb, lot):
    return partial(burn_check, analyst, bomb, lot)
