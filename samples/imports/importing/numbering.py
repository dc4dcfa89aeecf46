"""Numbering thousands of new samples without gaps, while others go on registering.

Whoever takes a sample number keeps the others waiting until the commit. So a long import stores most of its
samples first, under numbers that it has not taken yet. It leaves the next `ROOM` numbers to others, and
holds back as many samples. At the very end it takes its numbers, and those samples get the ones still unused.

    next free   101 ... 350            351 ... 5100        5101, 5102
    goes to     others (say 2), then   the samples         the last 2 of
                those held back        stored in advance   those held back
"""

import time
from collections.abc import Sequence

from django.db import connection, transaction

from lab.errors import Stale
from lab.models import Counter
from samples.models import Sample
from samples.services.samples import take_numbers

ROOM = 250  # more than one paste registers
TRIES, PAUSE_S = 100, 0.02


def number_in_advance(samples: Sequence[Sample]) -> None:
    """Give all but the first `ROOM` samples the numbers that they would get now."""
    if len(samples) <= 2 * ROOM:
        return
    with connection.cursor() as cursor:  # two imports would pick the same numbers
        cursor.execute("SELECT pg_advisory_xact_lock(hashtext('sample numbers in advance'))")
    with transaction.atomic():
        numbers = take_numbers(len(samples))
        transaction.set_rollback(True)
    for sample, number in zip(samples[ROOM:], numbers[ROOM:], strict=True):
        sample.number = number


def number_the_rest(samples: Sequence[Sample]) -> None:
    """Take a number for every sample. Raises `Stale` if others have needed more than their room."""
    if used := {sample.number for sample in samples if sample.number}:
        _lock_counters()
    unused = [number for number in take_numbers(len(samples)) if number not in used]
    rest = [sample for sample in samples if not sample.number]
    if len(unused) != len(rest):  # or a new year has begun
        raise Stale
    for sample, number in zip(rest, unused, strict=True):
        sample.number = number


def _lock_counters() -> None:
    """Someone who has run out of room holds the counter and waits for us. Queueing would be a deadlock."""
    for _try in range(TRIES):
        if Counter.lock_if_free():
            return
        time.sleep(PAUSE_S)
    raise Stale
