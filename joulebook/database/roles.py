"""The database role under which the site and the workers run.

It owns nothing, so it can neither alter a table nor switch off a trigger. It cannot write history
either: the audit trigger does that with its owner's rights.
"""

from django.db import transaction
from psycopg import sql

from joulebook.database.catalogue import MIGRATIONS_TABLE, rows
from joulebook.failures import BadInput

READ_ONLY = (MIGRATIONS_TABLE, "lab_auditentry")
APPEND_ONLY = "audit_link"


@transaction.atomic
def grant_use(role: str) -> None:
    found = rows("SELECT pg_has_role(oid, current_user, 'MEMBER') FROM pg_roles WHERE rolname = %s", role)
    if not found:
        raise BadInput(f"--grant: the database has no role {role!r}.")
    if found[0][0]:
        raise BadInput(f"--grant: {role!r} has the rights of the tables' owner. Name a role of its own.")
    names = {
        "role": sql.Identifier(role),
        "schema": sql.Identifier(rows("SELECT current_schema()")[0][0]),
        "read_only": sql.SQL(", ").join(map(sql.Identifier, READ_ONLY)),
        "append_only": sql.Identifier(APPEND_ONLY),
    }
    for statement in (
        "REVOKE ALL ON ALL TABLES IN SCHEMA {schema} FROM {role}",
        "GRANT USAGE ON SCHEMA {schema} TO {role}",
        "GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA {schema} TO {role}",
        "GRANT SELECT, USAGE ON ALL SEQUENCES IN SCHEMA {schema} TO {role}",
        "REVOKE INSERT, UPDATE, DELETE ON {read_only} FROM {role}",
        "REVOKE UPDATE, DELETE ON {append_only} FROM {role}",
    ):
        rows(sql.SQL(statement).format(**names))
