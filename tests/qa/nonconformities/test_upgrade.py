from pathlib import Path

from tests.support.installation import Installation

BACKUP = Path(__file__).parents[2] / "joulebook/backups/0.1.0.zip"
RESTORE = "tests.qa.nonconformities.earlier_release.restore_with_a_failed_check"


def test_a_check_that_failed_under_release_0_1_gets_its_nonconformity(tmp_path):
    with Installation(tmp_path) as installation:
        seen = installation.call(RESTORE, str(BACKUP))
    assert seen["nonconformities"] == [[1, "open", "A leak"]]
    assert seen["report"] == seen["sample"] == [1]
    before, after = seen["revisions"]
    assert (after, seen["audit"]) == (before, [])
