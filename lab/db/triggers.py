"""Database triggers, declared in a model's `Meta.constraints` so that migrations create them.

The functions that they call are in lab's first migration. No session setting switches them off.
"""

from collections.abc import Sequence
from typing import Any

from django.db.backends.ddl_references import Statement, Table
from django.db.models import BaseConstraint


class TriggerSet(BaseConstraint):
    def triggers(self) -> dict[str, str]:
        """Each trigger's name, and its definition with `%(table)s` for the table."""
        raise NotImplementedError

    def _statement(self, parts: list[str], model: Any, schema_editor: Any) -> Statement:
        return Statement("; ".join(parts), table=Table(model._meta.db_table, schema_editor.quote_name))

    def create_sql(self, model: Any, schema_editor: Any) -> Any:
        parts = [f"CREATE TRIGGER {name} {definition}" for name, definition in self.triggers().items()]
        return self._statement(parts, model, schema_editor)

    def remove_sql(self, model: Any, schema_editor: Any) -> Any:
        return self._statement(
            [f"DROP TRIGGER {name} ON %(table)s" for name in self.triggers()], model, schema_editor
        )

    def constraint_sql(self, model: Any, schema_editor: Any) -> Any:
        # A trigger cannot be part of CREATE TABLE, so it follows it.
        schema_editor.deferred_sql.append(self.create_sql(model, schema_editor))

    def validate(self, *args: Any, **kwargs: Any) -> None:
        """There is nothing to check in Python."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, TriggerSet) and self.deconstruct() == other.deconstruct()


class Audited(TriggerSet):
    """Write every change to the audit trail, keep `revision` and `updated_at`, and refuse deletion.

    `ignored` columns are bookkeeping and stay out of the trail. `digested` ones, secret or bulky, appear
    as their SHA-256. `derived` ones are recorded but leave `revision` alone: the worker storing a result
    must not make an open form stale. `timed` are those of the `ignored` that still move `updated_at`,
    because the API shows them.
    """

    def __init__(
        self,
        *,
        name: str = "%(app_label)s_%(class)s_audited",
        ignored: Sequence[str] = (),
        digested: Sequence[str] = (),
        derived: Sequence[str] = (),
        timed: Sequence[str] = (),
    ) -> None:
        super().__init__(name=name)
        self.ignored, self.digested, self.derived = list(ignored), list(digested), list(derived)
        self.timed = list(timed)

    def triggers(self) -> dict[str, str]:
        ignored, digested = _array(self.ignored), _array(self.digested)
        untimed = _array([column for column in self.ignored if column not in self.timed])
        derived = _array([*self.derived, *self.timed])
        each_row = "ON %(table)s FOR EACH ROW EXECUTE FUNCTION"
        return {
            "count_revision": f"BEFORE UPDATE {each_row} lab_count_revision({untimed}, {derived})",
            "record_change": f"AFTER INSERT OR UPDATE {each_row} lab_record_change({ignored}, {digested})",
            "never_delete": "BEFORE DELETE OR TRUNCATE ON %(table)s EXECUTE FUNCTION lab_refuse()",
        }

    def deconstruct(self) -> tuple[str, Sequence[Any], dict[str, Any]]:
        path, args, kwargs = super().deconstruct()
        options = {name: getattr(self, name) for name in ("ignored", "digested", "derived", "timed")}
        return path, args, kwargs | {key: columns for key, columns in options.items() if columns}


def _array(columns: Sequence[str]) -> str:
    return "'{" + ",".join(columns) + "}'"


class Immutable(TriggerSet):
    """Refuse to update, delete or truncate: rows are only ever added."""

    def __init__(self, *, name: str = "%(app_label)s_%(class)s_immutable") -> None:
        super().__init__(name=name)

    def triggers(self) -> dict[str, str]:
        return {
            "never_change": "BEFORE UPDATE OR DELETE OR TRUNCATE ON %(table)s EXECUTE FUNCTION lab_refuse()"
        }
