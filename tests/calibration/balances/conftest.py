import pytest

from calibration.balances.services.equipment import add_balance, add_oven


@pytest.fixture
def balance(qa):
    checks = {"weight_g": "20.00002", "limit_mg": "0.30", "check_interval_days": 7}
    return add_balance(by=qa, name="Balance 1", protocol="sbi", parity="odd", **checks)


@pytest.fixture
def oven(qa):
    return add_oven(by=qa, name="Oven 1")
