from django.contrib.postgres.fields import ArrayField
from django.db import models
from django.utils import timezone

from .reports import Report


class OpenNonconformities(models.Model):
    """The ids of those that await a decision on a report. `qa` keeps this copy; a report never changes."""

    report = models.OneToOneField(Report, models.PROTECT, primary_key=True, related_name="nonconformities")
    ids = ArrayField(models.BigIntegerField(), default=list)
    updated_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"{self.report}: {self.ids}"
