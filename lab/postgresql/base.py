import select
from typing import Any

import psycopg
from django.db.backends.postgresql import base

TIMESTAMPTZ = psycopg.postgres.types["timestamptz"].oid
COMPILED_LOADER: Any = psycopg.adapters.get_loader(TIMESTAMPTZ, psycopg.pq.Format.TEXT)


class DatabaseWrapper(base.DatabaseWrapper):
    def is_usable(self) -> bool:
        return self._is_quiet_on_a_local_socket() or super().is_usable()

    def _is_quiet_on_a_local_socket(self) -> bool:
        """There a server that has gone leaves something to read at once. Over a network one has to ask."""
        link = self.connection
        if link is None or link.closed or self.errors_occurred or not link.info.host.startswith("/"):
            return False
        watch = select.poll()
        watch.register(link, select.POLLIN)
        return not watch.poll(0)

    def create_cursor(self, name: str | None = None) -> Any:
        """Django's own loader of times, in Python, only sets the zone. The connection's is UTC already."""
        cursor = super().create_cursor(name)
        cursor.adapters.register_loader(TIMESTAMPTZ, COMPILED_LOADER)
        return cursor
