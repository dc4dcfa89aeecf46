import re
from collections.abc import Iterator, Sequence
from itertools import count, repeat
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from calibration.dates import now
from calorimetry.weighings.quantities import QUANTITIES
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import assign, lock, service, validate
from samples.models import Sample
from samples.weighings.models import Tray, Weighing
from samples.weighings.models.trays import CONDITIONS
from samples.weighings.selectors.dishes import in_work
from samples.weighings.selectors.procedures import only_procedure

from .entering import check_conditions
from .weighings import discard_weighing, record_weighing, update_weighing

MOST_DISHES = 120
_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})")


@service(Permission.RECORD)
def start_tray(
    *, by: User, samples: Sequence[Sample], dishes: int | None = None, first_dish: str = "", **conditions: Any
) -> Tray:
    """Each sample gets `dishes` dishes, or as many as the procedure needs, named from `first_dish` on."""
    tray = Tray(analyst=by, **conditions)
    tray.procedure = tray.procedure or only_procedure(tray.quantity)
    if tray.temperature_c is None and tray.procedure:
        tray.temperature_c = tray.procedure.temperature_c
    validate(tray)
    check_conditions(tray)
    _require_temperature(tray)
    if not samples:
        raise ValidationError({"samples": _("Choose at least one sample.")})
    each = dishes or (tray.procedure and tray.procedure.dishes) or QUANTITIES[tray.quantity].dishes
    if each * len(samples) > MOST_DISHES:
        raise ValidationError(
            {"samples": _("A tray holds at most %(count)s dishes.") % {"count": MOST_DISHES}}
        )
    names = _names_from(first_dish.strip())
    _lock_in_order(Sample.objects.filter(pk__in=[sample.pk for sample in samples]))
    tray.save()
    for sample in samples:
        for _dish in range(each):
            _put_on(tray, sample, by, next(names))
    return tray


@service(Permission.RECORD)
def add_dish(tray: Tray, *, by: User, sample: Sample, dish: str = "") -> Weighing:
    tray = _lock_unfinished(tray)
    if tray.weighings.count() >= MOST_DISHES:
        raise Refused(_("A tray holds at most %(count)s dishes.") % {"count": MOST_DISHES})
    return _put_on(tray, sample, by, dish)


@service(Permission.RECORD)
def update_tray(
    tray: Tray, *, by: User, revision: int | None = None, reason: str = "", **changes: Any
) -> Tray:
    """Change the conditions of a tray and of all its dishes. Their samples must still be open."""
    tray = lock(tray, revision)
    procedure_before, before = tray.procedure_id, {name: getattr(tray, name) for name in CONDITIONS}
    assign(tray, changes)
    validate(tray)
    check_conditions(tray, procedure_before)
    _require_temperature(tray)
    if changed := {name: getattr(tray, name) for name in CONDITIONS if getattr(tray, name) != before[name]}:
        dishes = tray.weighings.filter(discarded="").exclude(sample__status=Sample.Status.VOIDED)
        _lock_in_order(Sample.objects.filter(pk__in=dishes.values("sample")))
        for weighing in dishes.select_related("sample").order_by("id"):
            update_weighing(weighing, by=by, reason=reason, **changed)
    tray.save()
    return tray


@service(Permission.RECORD)
def finish_tray(tray: Tray, *, by: User) -> Tray:
    """Free its dishes for other work. Those that never got a portion are discarded."""
    tray = _lock_unfinished(tray)
    _lock_in_order(Sample.objects.filter(pk__in=tray.weighings.values("sample")))
    waiting = in_work().filter(tray=tray).exclude(stage="heated_once").select_related("sample").order_by("id")
    if loaded := [str(weighing) for weighing in waiting if weighing.loaded_g is not None]:
        raise Refused(_("Finish or discard these first: %(dishes)s.") % {"dishes": "; ".join(loaded)})
    for weighing in waiting:
        discard_weighing(weighing, by=by, reason=_("Not used"))
    tray.finished_at = now()
    tray.save()
    return tray


def _put_on(tray: Tray, sample: Sample, by: User, dish: str) -> Weighing:
    conditions = {name: getattr(tray, name) for name in ("quantity", *CONDITIONS)}
    return record_weighing(by=by, sample=sample, tray=tray, dish=dish, **conditions)


def _names_from(first: str) -> Iterator[str]:
    """M08, M09, M10 and so on."""
    if not first:
        return repeat("")
    if not (parts := _NUMBERED.fullmatch(first)):
        raise ValidationError({"first_dish": _("End the name with a number, such as M1.")})
    return (f"{parts[1]}{number:0{len(parts[2])}}" for number in count(int(parts[2])))


def _require_temperature(tray: Tray) -> None:
    if tray.quantity == "ash" and tray.temperature_c is None:
        raise ValidationError({"temperature_c": _("Enter the ashing temperature. The report states it.")})


def _lock_unfinished(tray: Tray) -> Tray:
    tray = lock(tray)
    if tray.finished_at:
        raise Refused(_("This tray is finished. Start a new one."))
    return tray


def _lock_in_order(samples: QuerySet[Sample]) -> None:
    """By id, as every writer of several samples does, so that none waits for another in a circle."""
    list(samples.select_for_update(no_key=True).order_by("id").values_list("id"))
