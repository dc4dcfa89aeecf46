from django.db import OperationalError, connection, models, transaction
from psycopg.errors import LockNotAvailable


class Counter(models.Model):
    """The last number given out in a series, such as this year's samples."""

    series = models.TextField(primary_key=True)
    last = models.PositiveBigIntegerField()

    def __str__(self) -> str:
        return self.series

    @classmethod
    def take(cls, series: str, count: int = 1) -> range:
        """The next numbers. The row stays locked until the commit and a rollback returns them: no gaps."""
        assert connection.in_atomic_block, "a number taken outside a transaction could be lost"
        with connection.cursor() as cursor:
            cursor.execute(
                "INSERT INTO lab_counter (series, last) VALUES (%s, %s) "
                "ON CONFLICT (series) DO UPDATE SET last = lab_counter.last + EXCLUDED.last RETURNING last",
                [series, count],
            )
            (last,) = cursor.fetchone()
        return range(last - count + 1, last + 1)

    @classmethod
    def lock_if_free(cls) -> bool:
        """Lock every series until the commit, so that `take` will not wait. False if one is in use."""
        try:
            with transaction.atomic(), connection.cursor() as cursor:
                cursor.execute("LOCK TABLE lab_counter IN SHARE ROW EXCLUSIVE MODE NOWAIT")
        except OperationalError as error:
            if isinstance(error.__cause__, LockNotAvailable):
                return False
            raise
        return True
