"""What migrations did to a table's columns. No trigger sees that, so the trail cannot tell it."""

from dataclasses import dataclass, field
from functools import cache
from typing import Any

from django.db import connection, migrations, models
from django.db.migrations.loader import MigrationLoader

from .sql import rows

UNKNOWN = object()  # a default that was computed as the migration ran


@dataclass
class ColumnHistory:
    filled_with: dict[str, Any] = field(default_factory=dict)  # JSON text given to older rows, or UNKNOWN
    renamed_to: dict[str, str] = field(default_factory=dict)


@cache
def operations_of(app_label: str) -> list[Any]:
    graph = MigrationLoader(None).graph
    plan = [key for leaf in graph.leaf_nodes(app_label) for key in graph.forwards_plan(leaf)]
    return [step for key in plan if key[0] == app_label for step in graph.nodes[key].operations]


def column_history(model: type[models.Model]) -> ColumnHistory:
    history = ColumnHistory()
    for step in operations_of(model._meta.app_label):
        if getattr(step, "model_name_lower", None) != model._meta.model_name:
            continue
        if isinstance(step, migrations.AddField):
            if (filling := _filling(step.field)) is not None:
                history.filled_with[step.name + "_id" * step.field.is_relation] = filling
        elif isinstance(step, migrations.RenameField):
            for suffix in ("", "_id"):
                old, new = step.old_name + suffix, step.new_name + suffix
                earlier = [first for first, latest in history.renamed_to.items() if latest == old]
                history.renamed_to |= dict.fromkeys([old, *earlier], new)
                if old in history.filled_with:
                    history.filled_with[new] = history.filled_with.pop(old)
    return history


def _filling(added: "models.Field[Any, Any]") -> Any:
    computed = callable(added.default) and added.default not in (dict, list)
    if computed or added.generated or added.db_default is not models.NOT_PROVIDED:
        return UNKNOWN
    if added.is_relation:
        return str(added.default) if added.has_default() and added.default is not None else None
    default = connection.schema_editor().effective_default(added)
    return rows(f"SELECT to_jsonb(%s::{added.db_type(connection)})::text", default)[0][0]
