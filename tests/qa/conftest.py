from types import SimpleNamespace

import pytest

from reports.services.issuing import issue_report
from samples.services.review import submit_sample
from tests.support import records
from tests.support.checks import burn_check, days_ago, make_lot


@pytest.fixture
def drift(calibration, bomb, customer, analyst, qa):
    """A good check 20 days ago, one with a warning 10 days ago, and a failed one 5 days ago.

    `before` was burned and reported before them all, `reported` and `submitted` since the good one.
    `straddling` has one run on each side of it. The series made since gives an ε that is 0.6 % lower.
    """
    lot, other_customer = make_lot(), records.make_customer(analyst, "Second Power")

    def burned(customer, *days):
        sample = records.make_sample(analyst, customer)
        for ago, rise_k in zip(days, ("2.5000", "2.5040"), strict=True):
            records.burn(sample, analyst, bomb, rise_k, fired_at=days_ago(ago))
        return sample

    before, straddling = burned(customer, 25, 25), burned(customer, 21, 19)
    reported, submitted = burned(customer, 12, 12), burned(other_customer, 8, 8)
    reports = [issue_report([records.approve(sample, analyst, qa)], by=qa) for sample in (before, reported)]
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
        report=reports[1],
    )
