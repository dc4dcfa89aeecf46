"""Reading the equipment's logs and counting firings, for several bombs at the cost of one."""

from collections.abc import Collection, Sequence
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from django.db import connection
from django.db.models import Q, QuerySet

from calibration.models import Bomb, EquipmentEvent, firing_models

LatestEvents = dict[str, EquipmentEvent]

EVER, NEVER = datetime(1, 1, 2, tzinfo=UTC), datetime(9999, 1, 1, tzinfo=UTC)


def events_of(
    calorimeter_id: int, bomb_id: int | None, *, voided_too: bool = False
) -> QuerySet[EquipmentEvent]:
    """The log entries that bear on a calorimeter with this bomb. A bomb's own follow it when it is moved."""
    own = Q(calorimeter=calorimeter_id, bomb=None)
    events = EquipmentEvent.objects.filter(own | Q(bomb=bomb_id) if bomb_id else own)
    return events if voided_too else events.filter(voided="")


def _latest_events(
    calorimeter_ids: list[int], bomb_ids: list[int], until: datetime
) -> QuerySet[EquipmentEvent]:
    theirs = Q(calorimeter__in=calorimeter_ids, bomb=None) | Q(bomb__in=bomb_ids)
    events = EquipmentEvent.objects.filter(theirs, voided="", happened_at__lte=until)
    log = ("calorimeter_id", "bomb_id", "kind")
    return events.order_by(*log, "-happened_at", "-id").distinct(*log)


class Logs:
    """The latest entry of each kind, until a moment, in the logs of some calorimeters and bombs."""

    def __init__(self, calorimeter_ids: Collection[int], bomb_ids: Collection[int], until: datetime) -> None:
        latest = _latest_events(list(calorimeter_ids), list(bomb_ids), until)
        self._events = sorted(latest, key=lambda event: (event.happened_at, event.pk))

    def latest(self, calorimeter_id: int, bomb_id: int | None = None) -> LatestEvents:
        return {event.kind: event for event in self._events if event.concerns(calorimeter_id, bomb_id)}


class Stretch(NamedTuple):
    """A bomb's firings after one moment and before another. Counting stops at `at_most`."""

    bomb_id: int
    after: datetime = EVER
    before: datetime = NEVER
    at_most: int | None = None


def count_firings(stretches: Sequence[Stretch]) -> list[int]:
    """Of every kind, discarded ones included."""
    if not stretches:
        return []
    # The order keeps the planner on the index, however many runs a bomb has.
    firings = " UNION ALL ".join(
        f"(SELECT FROM {model._meta.db_table} WHERE bomb_id = bomb AND fired_at > after AND fired_at < before"
        " ORDER BY fired_at LIMIT at_most)"
        for model in firing_models()
    )
    with connection.cursor() as cursor:
        cursor.execute(
            f"SELECT (SELECT least(count(*), at_most) FROM ({firings}) firing)"
            " FROM unnest(%s::bigint[], %s::timestamptz[], %s::timestamptz[], %s::int[])"
            " WITH ORDINALITY stretch (bomb, after, before, at_most, place) ORDER BY place",
            [list(column) for column in zip(*stretches, strict=True)],
        )
        return [count for (count,) in cursor.fetchall()]


def firing_count(bomb: Bomb, until: datetime | None = None) -> int:
    """Its starting count and every firing recorded since."""
    before = until + timedelta.resolution if until else NEVER
    return bomb.starting_firings + count_firings([Stretch(bomb.pk, before=before)])[0]
