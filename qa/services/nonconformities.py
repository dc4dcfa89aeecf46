"""What a QA manager does with a nonconformity, apart from deciding on its samples."""

from collections.abc import Collection
from datetime import datetime, timedelta
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from calibration.balances.models import Balance
from calibration.dates import now, require_past
from calibration.models import Bomb, Calorimeter
from lab.errors import Refused
from lab.models import User
from lab.roles import Permission
from lab.services import change, lock, service, validate
from qa.models import Nonconformity
from qa.selectors.affected import Doubt, doubts_of, unlisted
from samples.models import Sample

from . import listing

FOLLOW_UP = ("cause", "action", "customer_told")


@service(Permission.APPROVE)
def open_nonconformity(
    *,
    by: User,
    description: str,
    samples: Collection[Sample] = (),
    calorimeter: Calorimeter | None = None,
    bomb: Bomb | None = None,
    balance: Balance | None = None,
    since: datetime | None = None,
    until: datetime | None = None,
    **follow_up: Any,
) -> Nonconformity:
    """Over the named samples, and over the work on one piece of equipment from `since` until now."""
    if not description.strip():
        raise ValidationError({"description": _("Say what happened.")})
    if bomb:
        calorimeter = calorimeter or bomb.calorimeter
    if calorimeter and balance:
        raise ValidationError({"balance": _("Choose either a balance or a calorimeter.")})
    if calorimeter or balance:
        until = _end_of_period(since, until)
    elif since or until:
        raise ValidationError({"calorimeter": _("Choose the equipment that this period applies to.")})
    scope = {"calorimeter": calorimeter, "bomb": bomb, "balance": balance, "since": since, "until": until}
    nonconformity = Nonconformity(description=description, opened_by=by, **scope, **_only(follow_up))
    validate(nonconformity)
    return listing.start(nonconformity, _named(samples))


@service(Permission.APPROVE)
def add_samples(nonconformity: Nonconformity, *, by: User, samples: Collection[Sample]) -> Nonconformity:
    """For those that the investigation finds to be affected too."""
    _require_open(listing.lock_with_samples(nonconformity, [sample.pk for sample in samples]))
    return listing.extend(nonconformity, _named(samples))


@service(Permission.APPROVE)
def update_nonconformity(
    nonconformity: Nonconformity, *, by: User, revision: int | None = None, **follow_up: Any
) -> Nonconformity:
    """Record the cause, the action and whether the customers were told."""
    return change(_require_open(lock(nonconformity, revision)), _only(follow_up))


@service(Permission.APPROVE)
def close_nonconformity(
    nonconformity: Nonconformity, *, by: User, revision: int | None = None, **follow_up: Any
) -> Nonconformity:
    """Only with a decision on every sample, and with the cause, the action and `customer_told` on record."""
    nonconformity = update_nonconformity(nonconformity, by=by, revision=revision, **follow_up)
    if nonconformity.list_incomplete:
        raise Refused(_("More samples are being listed. Wait a moment, then reload this page."))
    waiting = set(nonconformity.items.undecided().values_list("sample", flat=True))
    if not nonconformity.calibration_ids:  # a run entered a moment ago may not be on its list yet
        waiting.update(unlisted(nonconformity, doubts_of(nonconformity)))
    if count := len(waiting):
        text = ngettext(
            "%(count)s sample still awaits a decision.", "%(count)s samples still await a decision.", count
        )
        raise Refused(text % {"count": count})
    missing = [name for name in FOLLOW_UP if not str(getattr(nonconformity, name)).strip()]
    missing += ["customer_told"] if nonconformity.customer_told is None else []
    if missing:
        raise ValidationError(dict.fromkeys(missing, _("Fill this in before closing the nonconformity.")))
    nonconformity.closed_by = by
    listing.close(nonconformity)
    return nonconformity


def _end_of_period(since: datetime | None, until: datetime | None) -> datetime:
    if not since:
        raise ValidationError({"since": _("Enter the time from which the work is in doubt.")})
    require_past("since", since)
    require_past("until", until)
    if until and until <= since:
        raise ValidationError({"until": _("The period must end after it begins.")})
    return until or now() + timedelta(seconds=1)  # firings are timed to the second


def _named(samples: Collection[Sample]) -> dict[int, Doubt]:
    if voided := [str(sample) for sample in samples if sample.status == Sample.Status.VOIDED]:
        text = _("These samples are voided: %(samples)s.") % {"samples": ", ".join(voided)}
        raise ValidationError({"samples": text})
    return {sample.pk: Doubt() for sample in samples}


def _only(follow_up: dict[str, Any]) -> dict[str, Any]:
    if others := [name for name in follow_up if name not in FOLLOW_UP]:
        raise TypeError(f"{others[0]!r} cannot be set on a nonconformity")
    return follow_up


def _require_open(nonconformity: Nonconformity) -> Nonconformity:
    if not nonconformity.is_open:
        raise Refused(_("This nonconformity is closed."))
    return nonconformity
