import shutil
from pathlib import Path

from django.utils import timezone

from joulebook.backups.writing import DRAFT_PREFIX, write_backup
from joulebook.database import migrations


def back_up_into(folder: Path, *, keep: int) -> None:
    """Write today's backup, and only then remove the nightly ones beyond the newest `keep`."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with migrations.one_at_a_time():  # so no other backup is being written
        for left_by_a_killed_backup in folder.glob(f"{DRAFT_PREFIX}*"):
            shutil.rmtree(left_by_a_killed_backup, ignore_errors=True)
        write_backup(folder / f"nightly-{timezone.now():%Y-%m-%d}.zip")
    for old in sorted(folder.glob("nightly-????-??-??.zip"), reverse=True)[max(keep, 1) :]:
        old.unlink()
