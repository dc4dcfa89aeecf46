import json
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[3]
RESTORE = """
import django, json
django.setup()
from tests.qa.nonconformities.earlier_release import restore_with_a_failed_check
print(json.dumps(restore_with_a_failed_check("tests/joulebook/backups/0.1.0.zip")))
"""


def test_a_check_that_failed_under_release_0_1_gets_its_nonconformity(services):
    variables = os.environ | {"DATABASE_URL": services.new_database("upgraded")}
    done = subprocess.run(
        [sys.executable, "-c", RESTORE], env=variables, cwd=ROOT, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    seen = json.loads(done.stdout)
    assert seen["nonconformities"] == [[1, "open", "A leak"]]
    assert seen["report"] == seen["sample"] == [1]
    before, after = seen["revisions"]
    assert (after, seen["audit"]) == (before, [])
