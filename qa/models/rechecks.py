from django.db import models

from calibration.models import Bomb


class PendingRecheck(models.Model):
    """A fact about this bomb has changed. The row is deleted once its valid reports have been checked."""

    bomb = models.ForeignKey(Bomb, models.CASCADE, related_name="+", db_index=False)

    def __str__(self) -> str:
        return str(self.bomb)
