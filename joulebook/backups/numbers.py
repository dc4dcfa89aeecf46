"""Keeps a restored installation from giving out a number that a lost sample or report already bears."""

import contextlib
import json
import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from django.conf import settings
from django.db import transaction
from django.utils import timezone
from redis import RedisError

from joulebook.failures import BadInput
from lab.audit.context import acting
from lab.models import Counter, Laboratory, NumberGap
from lab.ops import health

NOTE_FILE = "last-numbers.json"
NOTE_KEY = "joulebook:last-numbers"
NUMBER = re.compile(r"([SR]\d\d)-(\d{1,9})")
SERIES = re.compile(r"[SR]\d\d")
# How many numbers of a series are taken to be used in a time that nothing is known of.
ALLOWED_AN_HOUR, ALLOWED_A_DAY = 100, 1000


@dataclass(frozen=True)
class Series:
    """What is known of one year's samples (S26) or reports (R26)."""

    name: str
    known: int  # used for certain
    known_at: datetime
    may_have_grown: bool

    @property
    def safe(self) -> int:
        """Well beyond what a laboratory uses in the time since."""
        if not self.may_have_grown:
            return self.known
        hours = max(1.0, (timezone.now() - self.known_at).total_seconds() / 3600)
        return self.known + min(ALLOWED_AN_HOUR * math.ceil(hours), ALLOWED_A_DAY * math.ceil(hours / 24))

    def number(self, serial: int) -> str:
        return f"{self.name}-{serial:05}"


Ask = Callable[[Series], int | None]
"""The last serial number that was really used, or None if nobody knows."""


def parse_number(text: str) -> tuple[str, int]:
    if not (found := NUMBER.fullmatch(text.strip().upper())):
        raise BadInput(f"{text!r} is not the number of a sample or report, such as S26-00042 or R26-00017.")
    return found[1], int(found[2])


def note_last_numbers() -> None:
    """Outside the database, so that they outlast it: in the broker, and beside the nightly backups."""
    if not (laboratory := Laboratory.objects.first()):
        return
    note = {"laboratory": _identity(laboratory), "at": timezone.now().isoformat(), "last": _counters()}
    with contextlib.suppress(RedisError):
        health.broker().set(NOTE_KEY, json.dumps(note))
    if settings.BACKUP_FOLDER:
        folder = Path(settings.BACKUP_FOLDER)
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = folder / f".{NOTE_FILE}"
        draft.write_text(json.dumps(note))
        draft.replace(folder / NOTE_FILE)


def continue_numbering(backup: Path, made_at: datetime, ask: Ask) -> list[NumberGap]:
    """In the restored database. Each series goes on after its last number, or else after a safe one."""
    gaps = []
    for series in _known_series(backup, made_at):
        if (told := ask(series)) is None:
            last, source = series.safe, "The last number used is not known, so a margin was added."
        else:
            last, source = max(told, series.known), "The last number used was given."
        gaps.append(
            leave_out(series.name, last, f"Restored from a backup of {made_at:%Y-%m-%d %H:%M %Z}. {source}")
        )
    return [gap for gap in gaps if gap]


@transaction.atomic
def leave_out(series: str, last: int, reason: str) -> NumberGap | None:
    """Makes the series go on after `last`, and records the gap. None if it is past that number already."""
    present = Counter.objects.select_for_update().get_or_create(series=series, defaults={"last": 0})[0].last
    if last <= present:
        transaction.set_rollback(True)
        return None
    Counter.objects.filter(series=series).update(last=last)
    with acting(reason=reason):
        return NumberGap.objects.create(first=f"{series}-{present + 1:05}", last=f"{series}-{last:05}")


def _known_series(backup: Path, made_at: datetime) -> Iterator[Series]:
    if not (laboratory := Laboratory.objects.first()):
        return
    known, known_at = _counters(), made_at
    for noted_at, counters in _notes(backup, laboratory):
        known = {name: max(known.get(name, 0), counters.get(name, 0)) for name in known | counters}
        known_at = max(known_at, noted_at)
    years = range(laboratory.day_of(known_at).year, laboratory.today().year + 1)
    growing = [f"{letter}{year % 100:02}" for year in years for letter in "SR"]
    for name in dict.fromkeys([*growing, *known]):
        yield Series(name, known.get(name, 0), known_at, name in growing)


def _notes(backup: Path, laboratory: Laboratory) -> Iterator[tuple[datetime, dict[str, int]]]:
    for text in _note_texts(filter(None, [backup.parent, settings.BACKUP_FOLDER])):
        with contextlib.suppress(ValueError, LookupError, TypeError):  # a damaged note tells nothing
            note = json.loads(text)
            if note["laboratory"] == _identity(laboratory):
                yield datetime.fromisoformat(note["at"]), dict(note["last"])


def _note_texts(folders: Iterable[Path | str]) -> Iterator[bytes]:
    for folder in folders:
        with contextlib.suppress(OSError):
            yield Path(folder, NOTE_FILE).read_bytes()
    with contextlib.suppress(RedisError):
        if isinstance(text := health.broker().get(NOTE_KEY), bytes):
            yield text


def _counters() -> dict[str, int]:
    return {
        name: last for name, last in Counter.objects.values_list("series", "last") if SERIES.fullmatch(name)
    }


def _identity(laboratory: Laboratory) -> float:
    return laboratory.created_at.timestamp()
