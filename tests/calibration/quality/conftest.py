from functools import partial

import pytest

from lab.events import announced
from tests.support.checks import burn_check, make_lot


@pytest.fixture
def lot(laboratory):
    return make_lot()


@pytest.fixture
def check(calibration, analyst, lot):
    """`check(deviation_j_g, ago=days)` burns benzoic acid that reads so far from its certificate."""
    return partial(burn_check, analyst, calibration.bomb, lot)


@pytest.fixture
def events():
    heard = []

    def listen(event, data, **kwargs):
        heard.append((event, data))

    announced.connect(listen)
    yield heard
    announced.disconnect(listen)
