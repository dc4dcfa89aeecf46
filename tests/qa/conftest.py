from datetime import timedelta
from types import SimpleNamespace

import pytest

from reports.services.issuing import issue_report
from samples.services.review import submit_sample
from tests.qa.support import Desk
from tests.support import records
from tests.support.checks import burn_check, days_ago, make_lot
from tests.support.release import Bench


@pytest.fixture(autouse=True)
def quick_reports(monkeypatch):
    """No test here reads a PDF, and laying one out takes longer than the rest of a test."""
    monkeypatch.setattr("reports.services.issuing.as_pdf", lambda content, *args: repr(content).encode())


@pytest.fixture
def calibration(bomb, analyst, qa):
    """Older than the usual one, so that there is time for checks. ε is 10 000 J/K."""
    return records.make_calibration(bomb, days_ago=28)


@pytest.fixture
def bench(calibration, analyst, qa, api_of):
    return Bench(api_of(analyst), api_of(qa), calibration.bomb)


@pytest.fixture
def desk(qa, api_of):
    return Desk(api_of(qa))


@pytest.fixture
def burned_ago(calibration, customer, analyst):
    """`burned_ago(12, 11)`: a coal with duplicates, fired that many days ago."""

    def burn(*days, customer=customer):
        sample = records.make_sample(analyst, customer)
        for ago, rise_k in zip(days, ("2.5000", "2.5040"), strict=True):
            apart = timedelta(minutes=sample.pk % 50)  # a bomb fires once at a time
            records.burn(sample, analyst, calibration.bomb, rise_k, fired_at=days_ago(ago) + apart)
        return sample

    return burn


@pytest.fixture
def reported_ago(burned_ago, analyst, qa):
    """Such a coal and its report."""

    def report(days):
        sample = records.approve(burned_ago(days, days), analyst, qa)
        return sample, issue_report([sample], by=qa)

    return report


@pytest.fixture
def drift(burned_ago, reported_ago, bomb, analyst):
    """A good check 20 days ago, one with a warning 10 days ago, and a failed one 5 days ago.

    `before` was burned and reported before them all, `reported` and `submitted` since the good one.
    `straddling` has one run on each side of it. The series made since gives an ε that is 0.6 % lower.
    """
    lot, other_customer = make_lot(), records.make_customer(analyst, "Second Power")
    (before, _), straddling = reported_ago(25), burned_ago(21, 19)
    (reported, report), submitted = reported_ago(12), burned_ago(8, 8, customer=other_customer)
    submit_sample(submitted, by=analyst)
    good, _, failed = (burn_check(analyst, bomb, lot, d, ago) for d, ago in ((10, 20), (110, 10), (190, 5)))
    newer = records.make_calibration(bomb, 9940.0, days_ago=2)
    return SimpleNamespace(
        lot=lot,
        good=good,
        failed=failed,
        newer=newer,
        before=before,
        straddling=straddling,
        reported=reported,
        submitted=submitted,
        report=report,
    )
