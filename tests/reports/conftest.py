import pytest

from reports.services.issuing import issue_report


@pytest.fixture
def report(approved, qa):
    return issue_report([approved], by=qa)
