from django.db.models import QuerySet
from django.utils import timezone

from reports.models import Mailing, Report


def addresses_of(report: Report) -> list[str]:
    """Everyone to whom it was to go. An attempt that failed here may still have arrived."""
    return list(dict.fromkeys(report.mailings.order_by("id").values_list("address", flat=True)))


def addresses_to_mail(report: Report) -> list[str]:
    """For a valid report, the customer's. For a withdrawn one, those that its notice has not reached."""
    if report.is_current:
        return report.customer.report_emails
    notices = report.mailings.filter(kind=Mailing.Kind.WITHDRAWAL)
    told = notices.filter(state=Mailing.State.SENT).values("address")
    return list(notices.exclude(address__in=told).values_list("address", flat=True).distinct())


def due_mailings() -> QuerySet[Mailing]:
    return Mailing.objects.filter(state=Mailing.State.PENDING, next_attempt_at__lte=timezone.now())
