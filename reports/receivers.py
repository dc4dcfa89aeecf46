from typing import Any

from django.dispatch import receiver
from django.utils.translation import gettext as _

from lab.errors import Refused
from reports.models import Report
from samples.models import Sample
from samples.services.review import voiding


@receiver(voiding)
def keep_reported_samples(sample: Sample, **kwargs: Any) -> None:
    if report := Report.objects.current().filter(items__sample=sample).only("number").first():
        text = _(
            "%(sample)s is in report %(report)s, which is still valid. "
            "First withdraw that report, or amend it without this sample."
        )
        raise Refused(text % {"sample": sample, "report": report})
