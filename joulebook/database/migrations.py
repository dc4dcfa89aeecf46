"""Which migrations the database has, and moving it to another set of them."""

import contextlib
from collections.abc import Iterable, Iterator

from django.db import connection
from django.db.migrations.executor import MigrationExecutor

Key = tuple[str, str]
"""An app and the name of one of its migrations."""

LOCK = "SELECT {}(hashtext('joulebook migrations'))"


@contextlib.contextmanager
def one_at_a_time() -> Iterator[None]:
    """Several machines may start at once; the others wait, and then find nothing left to do."""
    with connection.cursor() as cursor:
        cursor.execute(LOCK.format("pg_advisory_lock"))
    try:
        yield
    finally:
        if connection.connection is not None and connection.is_usable():
            with connection.cursor() as cursor:
                cursor.execute(LOCK.format("pg_advisory_unlock"))


class State:
    """The database's migrations, as they were when this was made."""

    def __init__(self) -> None:
        self._executor = MigrationExecutor(connection)
        self._loader = self._executor.loader
        self.applied: set[Key] = set(self._loader.applied_migrations)

    def is_behind(self) -> bool:
        return bool(self._executor.migration_plan(self._loader.graph.leaf_nodes()))

    def unknown(self, keys: Iterable[Key]) -> list[str]:
        """Those that this version of the code has never heard of."""
        known = set(self._loader.disk_migrations)
        known.update(key for squashed in self._loader.replacements.values() for key in squashed.replaces)
        return sorted(".".join(key) for key in keys if key not in known)


def move_to(wanted: set[Key]) -> None:
    """Undo the migrations that are not wanted, and apply those that are."""
    for backwards in (True, False):
        executor = MigrationExecutor(connection)
        graph, applied = executor.loader.graph, set(executor.loader.applied_migrations)
        in_order = [step for step, _ in executor.migration_plan(graph.leaf_nodes(), clean_start=True)]
        changing = applied - wanted if backwards else wanted - applied
        plan = [(step, backwards) for step in in_order if (step.app_label, step.name) in changing]
        if plan:
            executor.migrate(None, plan=plan[::-1] if backwards else plan)
