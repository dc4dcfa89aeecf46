import pytest

from reports.services.issuing import issue_report
from tests.reports.support import burned_under
from tests.support import records


@pytest.fixture
def approved_under(customer, calibration, analyst, qa):
    """`approved_under(method, **fields)`: one more approved sample."""

    def make(method="iso-1928", customer=customer, **fields):
        sample = burned_under(method, analyst, customer, calibration.bomb, **fields)
        return records.approve(sample, analyst, qa)

    return make


@pytest.fixture
def report(approved, qa):
    return issue_report([approved], by=qa)
