import subprocess
import sys

import pytest

from lab.models import Counter, StoredFile
from lab.version import CHECKOUT
from reports.services.issuing import issue_report
from samples.models import Run, Sample
from tests.faults.inspection import inspect


def test_nothing_is_lost_in_one_round_of_faults():
    short_form = [sys.executable, "-m", "tests.faults", "--rounds", "1", "--clients", "3"]
    done = subprocess.run(short_form, cwd=CHECKOUT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.endswith("Nothing was lost.\n")


@pytest.mark.parametrize(
    ("damage", "problem"),
    [
        (lambda: Sample.objects.update(number="S26-00002"), "a gap or a double"),
        (lambda: Counter.take("lost"), "no record has"),
        (lambda: Sample.objects.update(calculation_pending=True), "not that of its runs"),
        (lambda: Run.objects.update(gross_j_g=1), "differs from a fresh calculation"),
        (lambda: StoredFile.keep("orphan.pdf", b"%PDF"), "without its report"),
        (lambda: Sample.objects.update(status="approved"), "not those in the reports"),
        (lambda: Sample.objects.update(open_nonconformities=[1]), "not those that await a decision"),
    ],
)
def test_the_inspection_notices_damage(approved, qa, damage, problem):
    issue_report([approved], by=qa)
    acknowledged = {"samples": 1, "weighings": 0, "runs": 2, "reports": 1}
    assert inspect(acknowledged) == []
    damage()
    (found,) = inspect(acknowledged)
    assert problem in found
