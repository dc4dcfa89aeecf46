"""After a fact about equipment has changed, a worker checks the valid reports again."""

from django.db import transaction

from qa.models import Nonconformity, PendingRecheck
from qa.selectors.affected import Doubt
from qa.selectors.rechecks import not_yet_listed, reports_with_new_findings, settled_items

from . import listing


@transaction.atomic
def recheck_next_bomb() -> bool:
    """Open one nonconformity over its reports that have new findings. False if no bomb is waiting."""
    waiting = PendingRecheck.objects.select_for_update(skip_locked=True).order_by("id")
    if not (first := waiting.first()):
        return False
    request_ids = list(waiting.filter(bomb=first.bomb_id).values_list("pk", flat=True))
    for nonconformity, item_ids in settled_items(first.bomb_id).items():
        listing.remove(nonconformity, nonconformity.items.undecided().filter(pk__in=item_ids))
    found = reports_with_new_findings(first.bomb_id)
    listing.lock_samples(found)
    if found := not_yet_listed(found):  # again: another worker may have listed them meanwhile
        doubts = {pk: Doubt(findings=findings) for pk, findings in found.items()}
        listing.start(Nonconformity(kind=Nonconformity.Kind.RELEASE_CHECK), doubts)
    PendingRecheck.objects.filter(pk__in=request_ids).delete()
    return True
