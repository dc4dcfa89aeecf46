"""Telling when an instrument has finished writing a file. Needs no database."""

import fcntl
import signal
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatch
from itertools import pairwise
from pathlib import Path
from stat import S_ISREG
from time import monotonic

from lab.tabular import MAX_FILE_BYTES, Hints, UnreadableFile, trace_from_table

from .understanding import find_table

UNFINISHED = (
    ".*",
    "~*",
    "*~",
    "*.tmp",
    "*.temp",
    "*.part",
    "*.partial",
    "*.crdownload",
    "*.filepart",
    "*.lock",
)
HOUSEKEEPING = ("thumbs.db", "desktop.ini")
LONGEST_PAUSE_S = 180


@dataclass
class Sighting:
    stamp: tuple[int, int]  # when it was changed, and its size
    since_s: float
    pause_s: float | None = None
    is_taken: bool = False


class Folder:
    """Its files are only ever read: the instrument may need them, and the share may be read-only."""

    def __init__(self, path: Path, pattern: str = "*", settle_s: float = 5) -> None:
        self.path, self.pattern, self.settle_s = path, pattern.lower(), settle_s
        self._seen: dict[Path, Sighting] = {}

    @property
    def is_settled(self) -> bool:
        return all(sighting.is_taken for sighting in self._seen.values())

    def finished_files(self) -> list[Path]:
        """Those that have come to rest and were not yet marked as taken, oldest first."""
        now_s, before = monotonic(), self._seen
        self._seen = {
            path: before[path] if path in before and before[path].stamp == stamp else Sighting(stamp, now_s)
            for path, stamp in self._stamps().items()
        }
        finished = [path for path, seen in self._seen.items() if self._is_finished(path, seen, now_s)]
        return sorted(finished, key=lambda path: self._seen[path].stamp)

    def mark_taken(self, path: Path) -> None:
        self._seen[path].is_taken = True

    def _stamps(self) -> dict[Path, tuple[int, int]]:
        stamps = {}
        for path in self.path.iterdir():
            name = path.name.lower()
            if fnmatch(name, self.pattern) and not any(
                fnmatch(name, p) for p in (*UNFINISHED, *HOUSEKEEPING)
            ):
                with suppress(FileNotFoundError):
                    status = path.lstat()  # a link could lead to any file of this machine
                    if S_ISREG(status.st_mode) and status.st_size:
                        stamps[path] = (status.st_mtime_ns, status.st_size)
        return stamps

    def _is_finished(self, path: Path, seen: Sighting, now_s: float) -> bool:
        quiet_s = now_s - seen.since_s
        if seen.is_taken or not quiet_s or quiet_s < self.settle_s:
            return False
        # Not for ever: some programs never close a file, and some network shares call every file open.
        if quiet_s < LONGEST_PAUSE_S and _is_open_for_writing(path):
            return False
        if seen.pause_s is None:
            seen.pause_s = _pause_s(path)
        return quiet_s >= seen.pause_s


def _pause_s(path: Path) -> float:
    """A logger may add each reading as it comes, so a trace must rest for longer than between two of them."""
    with suppress(OSError, UnreadableFile), path.open("rb") as file:
        table, kind = find_table(file.read(MAX_FILE_BYTES + 1), Hints())
        if kind in ("trace", ""):  # until the firing it has not the shape of one
            steps_min = (after[0] - before[0] for before, after in pairwise(trace_from_table(table).readings))
            return min(LONGEST_PAUSE_S, 1.5 * 60 * max(steps_min))
    return 0


def _is_open_for_writing(path: Path) -> bool:
    """Linux refuses a read lease on such a file. Elsewhere, and for others' files, only time can tell."""
    if not hasattr(fcntl, "F_SETLEASE"):
        return False
    try:
        with path.open("rb") as file:
            # The usual signal of a broken lease would end this process.
            fcntl.fcntl(file, fcntl.F_SETSIG, signal.SIGURG)
            fcntl.fcntl(file, fcntl.F_SETLEASE, fcntl.F_RDLCK)
    except OSError as error:
        return isinstance(error, BlockingIOError)
    return False
