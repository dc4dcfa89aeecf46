from celery import shared_task
from django.utils.translation import gettext_lazy

from lab.ops import schedule
from qa.services.listing import continue_a_list
from qa.services.opening import open_for_earlier_checks
from qa.services.rechecks import recheck_next_bomb


@shared_task(queue="slow")
def complete_lists() -> None:
    """Runs when a nonconformity affects more samples than a request lists at once."""
    while continue_a_list():
        pass


@shared_task(queue="slow")
def recheck_reports() -> None:
    """Runs after each change of equipment or calibration, and on a schedule for what the broker lost."""
    open_for_earlier_checks()  # in case an upgrade was interrupted
    complete_lists()
    while recheck_next_bomb():
        pass


schedule.every(recheck_reports, seconds=300, label=gettext_lazy("Checking valid reports again"))
