from django.db.models import QuerySet
from django.utils import timezone

from reports.models import Mailing, Report


def addresses_of(report: Report) -> list[str]:
    """Everyone to whom it was to go. An attempt that failed here may still have arrived."""
    return list(dict.fromkeys(report.mailings.order_by("id").values_list("address", flat=True)))


def due_mailings() -> QuerySet[Mailing]:
    return Mailing.objects.filter(state=Mailing.State.PENDING, next_attempt_at__lte=timezone.now())
