"""How far an import has got. It is kept in the broker, since the import's own transaction is invisible."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from redis import RedisError

from lab.ops.health import broker

T = TypeVar("T")

REPORTED_EVERY = 250
KEPT_S = 3600


def _key(import_id: int, status: str) -> str:
    return f"joulebook:import:{import_id}:{status}"


def percent_done(import_id: int, status: str) -> int:
    with suppress(RedisError):
        return int(broker().get(_key(import_id, status)) or 0)
    return 0


@dataclass
class Progress:
    """One file's share of the bar."""

    import_id: int
    status: str
    file_index: int
    file_count: int

    def through(self, rows: Sequence[T]) -> Iterator[T]:
        for done, row in enumerate(rows, 1):
            yield row
            if done % REPORTED_EVERY == 0 or (done == len(rows) and self.file_count > 5):
                # The last tenth is left for saving.
                percent = int(90 * (self.file_index + done / len(rows)) / self.file_count)
                with suppress(RedisError):
                    broker().set(_key(self.import_id, self.status), percent, ex=KEPT_S)
