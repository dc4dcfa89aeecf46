from django.db import models


class IdempotentRequest(models.Model):
    """The answer to a form or to a POST with an `Idempotency-Key`, kept so that a repeat gets it too."""

    user = models.ForeignKey("lab.User", models.CASCADE, related_name="+", db_index=False)
    key = models.CharField(max_length=255)
    request_sha256 = models.CharField(max_length=64)
    status_code = models.PositiveSmallIntegerField(null=True)
    body = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="lab_one_request_per_key")]

    def __str__(self) -> str:
        return self.key
