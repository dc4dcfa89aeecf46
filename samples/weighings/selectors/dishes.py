"""Where the dishes are, and what a balance has weighed."""

from datetime import datetime

from django.db.models import Exists, OuterRef, Q, QuerySet

from samples.models import Sample
from samples.weighings.models import Weighing
from samples.weighings.models.weighings import UNFINISHED

# A dish that was heated once waits only while its tray is not finished.
_ON_AN_OPEN_TRAY = Q(tray__isnull=False, tray__finished_at=None)
_WAITING = UNFINISHED & (~Q(stage="heated_once") | _ON_AN_OPEN_TRAY)


def in_work() -> QuerySet[Weighing]:
    """Those that wait for a mass."""
    return Weighing.objects.filter(_WAITING, sample__status=Sample.Status.IN_PROGRESS)


def holder_of_dish(weighing: Weighing) -> Weighing | None:
    """Another weighing that has the same dish at the same time."""
    on_its_tray = Q(tray=weighing.tray_id, discarded="") if weighing.tray_id else Q(pk__in=[])
    named = Weighing.objects.filter(UNFINISHED | on_its_tray, dish__iexact=weighing.dish).exclude(
        pk=weighing.pk
    )
    if not named.exists():  # the usual case, and a much cheaper query
        return None
    # Not a join: an import stores its new samples after their weighings.
    is_closed = Exists(Sample.objects.filter(pk=OuterRef("sample")).exclude(status=Sample.Status.IN_PROGRESS))
    others = named.filter((_WAITING & ~is_closed) | on_its_tray).order_by("id")
    return next((other for other in others if _overlap(weighing, other)), None)


def _overlap(weighing: Weighing, other: Weighing) -> bool:
    if weighing.tray_id and weighing.tray_id == other.tray_id:
        return True
    if other.sample_id == weighing.sample_id and other.quantity != weighing.quantity and other.heated_g:
        return False  # the dried portion is ashed in its dish
    if not weighing.heated_g:
        return True
    # One that is entered afterwards, from a notebook or a table, may be older than the other.
    return bool(
        weighing.weighed_at
        and weighing.weighed_at >= (other.first_mass_at or other.created_at).replace(microsecond=0)
    )


def weighed_on(balance_id: int, since: datetime | None, until: datetime) -> QuerySet[Weighing]:
    """The weighings that count and may have had a mass from this balance in that time."""
    weighings = Weighing.objects.filter(balance=balance_id, discarded="", first_mass_at__lte=until)
    return weighings.filter(last_mass_at__gte=since) if since else weighings
