"""What is in the oven, and which samples can go into it."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime

from django.contrib.postgres.aggregates import ArrayAgg
from django.db.models import Count, Exists, Max, OuterRef, Q, QuerySet
from django.utils.translation import gettext as _

from calorimetry.weighings.constant_mass import STAGES
from samples.models import Sample
from samples.weighings.models import Tray

from .dishes import in_work

SAMPLES_OFFERED = 150


@dataclass(frozen=True)
class WaitingTray:
    tray: Tray
    dishes: int  # that wait for a mass
    next_step: str  # of the dish that is furthest behind
    last_mass_at: datetime | None


def waiting_trays() -> list[WaitingTray]:
    """Oldest first. One query if there is none, and else two."""
    groups = (
        in_work()
        .filter(tray__isnull=False)
        .values_list("tray")
        .annotate(count=Count("id"), stages=ArrayAgg("stage", distinct=True), last=Max("last_mass_at"))
        .order_by("tray")
    )
    trays = Tray.objects.select_related("oven").in_bulk([group[0] for group in groups])
    return [
        WaitingTray(
            trays[pk], count, next(_(text) for stage, text in STAGES.items() if stage in stages), last_mass_at
        )
        for pk, count, stages, last_mass_at in groups
    ]


def listed_trays() -> QuerySet[Tray]:
    waiting = Exists(in_work().filter(tray=OuterRef("pk")))
    return (
        Tray.objects.select_related("oven", "procedure", "analyst")
        .annotate(is_waiting=waiting)
        .order_by("-id")
    )


def samples_to_offer(also: Collection[int]) -> list[Sample]:
    """The newest ones at the bench, and those in `also`. Each has `weighed`: the quantities of its dishes."""
    newest = (
        Sample.objects.filter(status=Sample.Status.IN_PROGRESS).order_by("-id").values_list("id", flat=True)
    )
    weighed = ArrayAgg("weighings__quantity", distinct=True, filter=Q(weighings__discarded=""), default=[])
    ids = [*newest[:SAMPLES_OFFERED], *also]
    return list(Sample.objects.filter(pk__in=ids).annotate(weighed=weighed).order_by("id"))
