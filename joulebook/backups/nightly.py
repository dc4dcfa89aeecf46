from pathlib import Path

from django.utils import timezone

from joulebook.backups.writing import write_backup


def back_up_into(folder: Path, *, keep: int) -> None:
    """Write today's backup, and only then remove the nightly ones beyond the newest `keep`."""
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    write_backup(folder / f"nightly-{timezone.now():%Y-%m-%d}.zip")
    for old in sorted(folder.glob("nightly-????-??-??.zip"), reverse=True)[max(keep, 1) :]:
        old.unlink()
