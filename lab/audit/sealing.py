"""Adding entries to the hash chain, after their commit and without taking any lock that a writer needs.

Ids are given out before the commit, so entries arrive out of order, and a rollback leaves a gap for ever.
The chain therefore keeps its own order, and notes up to which id every gap is known to be final.
"""

import time

from django.db import connection, transaction

from .links import ENTRY_DIGEST, FIRST_DIGEST, Head, link_digest
from .models import Link
from .sql import LAST_ID_GIVEN, rows

LINKS_AT_ONCE = 5000
WAIT_FOR_WRITERS_S = 0.5

# A transaction takes this lock before it is given an id, and keeps it until it ends.
_WRITERS = """
    SELECT virtualtransaction FROM pg_locks
    WHERE relation = 'lab_auditentry'::regclass AND mode = 'RowExclusiveLock'
        AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
        AND pid IS DISTINCT FROM pg_backend_pid()
"""
_UNSEALED = f"""
    SELECT id, {ENTRY_DIGEST} FROM (
        SELECT * FROM lab_auditentry
        WHERE id > %s AND id <= %s AND (SELECT position FROM audit_link WHERE entry_id = id) IS NULL
        ORDER BY id LIMIT {LINKS_AT_ONCE}
    ) entry ORDER BY id
"""


def head() -> Head:
    """The end of the chain as sealed so far. One indexed read."""
    last = Link.objects.order_by("position").last()
    return Head(last.position, bytes(last.digest).hex()) if last else Head(0, FIRST_DIGEST.hex())


def seal() -> Head:
    """Link every entry that has been committed."""
    [(last_id,)] = rows(f"SELECT {LAST_ID_GIVEN}")
    all_arrived = _present_writers_finish()
    while _seal_some(last_id, all_arrived) == LINKS_AT_ONCE:
        pass
    return head()


def _present_writers_finish() -> bool:
    deadline = time.monotonic() + WAIT_FOR_WRITERS_S
    writers = set(rows(_WRITERS))
    while writers and time.monotonic() < deadline:
        time.sleep(0.02)
        writers &= set(rows(_WRITERS))
    return not writers


@transaction.atomic
def _seal_some(last_id: int, all_arrived: bool) -> int:
    rows("SELECT pg_advisory_xact_lock(hashtext('audit chain'))")
    last = Link.objects.order_by("position").last() or Link(position=0, settled_id=0, digest=FIRST_DIGEST)
    settled_id, digest = last.settled_id, bytes(last.digest)
    entries = rows(_UNSEALED, settled_id, last_id)
    if entries:
        statement = "COPY audit_link (position, entry_id, settled_id, digest) FROM STDIN"
        with connection.cursor() as cursor, connection.wrap_database_errors, cursor.copy(statement) as copy:
            for position, (entry_id, entry_digest) in enumerate(entries, last.position + 1):
                settled_id = entry_id if all_arrived else settled_id
                digest = link_digest(digest, position, settled_id, entry_digest)
                copy.write_row((position, entry_id, settled_id, digest))
    return len(entries)
