"""Finds changes to the audit trail, and changes to records that the trail does not show."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import islice

from django.apps import apps
from django.db import connection, transaction
from django.utils.translation import gettext as _

from lab.db.triggers import TriggerSet
from lab.models import AuditEntry

from .links import ENTRY_DIGEST, FIRST_DIGEST, Head, link_digest
from .replay import record_problems
from .sealing import head
from .sql import LAST_ID_GIVEN, rows, streamed
from .tracked import tracked_tables

MAX_PROBLEMS = 20

KnownHeads = Iterable[tuple[str, Head | str]]  # where each was noted, and the head
_suppliers: list[Callable[[], KnownHeads]] = []


def supplies_heads(supplier: Callable[[], KnownHeads]) -> Callable[[], KnownHeads]:
    """Registers a function that yields heads noted earlier, such as `("R-2026-0001", "1234:9f86…")`."""
    _suppliers.append(supplier)
    return supplier


@dataclass(frozen=True)
class Verdict:
    head: Head
    entry_count: int
    problems: list[str]  # the first ones; none if all is intact

    @property
    def unsealed_count(self) -> int:
        return self.entry_count - self.head.position


def verify(heads: KnownHeads = ()) -> Verdict:
    """Reads one snapshot and writes nothing, so the laboratory can go on working."""
    with _snapshot(), closing(_problems(heads)) as problems:
        return Verdict(head(), AuditEntry.objects.count(), list(islice(problems, MAX_PROBLEMS)))


@contextmanager
def _snapshot() -> Iterator[None]:
    outermost = not connection.in_atomic_block
    with transaction.atomic():
        with connection.cursor() as cursor:
            if outermost:
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            # Rows are written out as the trigger wrote them, and each cursor is read to its end.
            cursor.execute(
                "SET LOCAL TimeZone = 'UTC'; SET LOCAL cursor_tuple_fraction = 1; SET LOCAL jit = off"
            )
        yield


def _problems(heads: KnownHeads) -> Generator[str, None, None]:
    yield from _chain_problems()
    yield from _inserted_entries()
    yield from _head_problems(heads)
    for supplier in _suppliers:
        yield from _head_problems(supplier())
    for table in tracked_tables().values():
        yield from record_problems(table)
    yield from _trigger_problems()


def _chain_problems() -> Iterator[str]:
    query = f"""
        SELECT position, entry_id, settled_id, digest, entry.id IS NOT NULL, {ENTRY_DIGEST}
        FROM audit_link LEFT JOIN lab_auditentry entry ON entry.id = entry_id ORDER BY position
    """
    previous, previous_position = FIRST_DIGEST, 0
    for position, entry_id, settled_id, digest, present, entry_digest in streamed(query, at_once=5000):
        if position != previous_position + 1:
            yield _("The chain was cut just before entry %(entry)s.") % {"entry": entry_id}
        elif not present:
            yield _("Entry %(entry)s was removed.") % {"entry": entry_id}
        elif digest != link_digest(previous, position, settled_id, entry_digest):
            yield _("Entry %(entry)s was changed after it was sealed.") % {"entry": entry_id}
        previous, previous_position = digest, position


def _inserted_entries() -> Iterator[str]:
    """In a gap that was known to be final, or under an id that has not been given out."""
    query = f"""
        SELECT id FROM lab_auditentry
        WHERE NOT EXISTS (SELECT FROM audit_link WHERE entry_id = id)
            AND (id <= (SELECT coalesce(max(settled_id), 0) FROM audit_link) OR id > (SELECT {LAST_ID_GIVEN}))
        ORDER BY id
    """
    for (entry_id,) in streamed(query, at_once=MAX_PROBLEMS):
        yield _("Entry %(entry)s was inserted: it is not in the chain.") % {"entry": entry_id}


def _head_problems(heads: KnownHeads) -> Iterator[str]:
    remaining = iter(heads)
    while batch := list(islice(remaining, 5000)):
        claims = [(source, _as_head(noted)) for source, noted in batch]
        query = "SELECT position, encode(digest, 'hex') FROM audit_link WHERE position = ANY(%s)"
        digests = {0: FIRST_DIGEST.hex()} | dict(rows(query, [claim.position for _source, claim in claims]))
        for source, claim in claims:
            if claim.position not in digests:
                yield _("The chain does not reach the head noted in %(source)s.") % {"source": source}
            elif digests[claim.position] != claim.digest:
                yield _("The chain was rewritten: it lacks the head noted in %(source)s.") % {
                    "source": source
                }


def _as_head(noted: Head | str) -> Head:
    try:
        return Head.parse(str(noted))
    except ValueError:  # damaged where it was noted: that is a finding too
        return Head(-1, "")


def _trigger_problems() -> Iterator[str]:
    working = defaultdict(set)
    query = """
        SELECT tgrelid::regclass::text, tgname FROM pg_trigger
        WHERE NOT tgisinternal AND tgenabled IN ('O', 'A') AND tgqual IS NULL
    """
    for table, trigger in rows(query):
        working[table].add(trigger)
    for model in apps.get_models():
        table = model._meta.db_table
        declared = [each for each in model._meta.constraints if isinstance(each, TriggerSet)]
        for trigger in sorted({name for each in declared for name in each.triggers()} - working[table]):
            message = _("The trigger %(trigger)s on %(table)s is missing or switched off.")
            yield message % {"trigger": trigger, "table": table}
