"""Handing a command over to Django."""

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line, get_commands
from django.db import OperationalError, ProgrammingError, connections
from redis import RedisError

from joulebook.failures import BadInput, Failure

# These must find the database as it is, migrated or not.
MIND_THE_SCHEMA_THEMSELVES = {
    "backup",
    "dbshell",
    "health",
    "makemigrations",
    "migrate",
    "prepare",
    "restore",
    "showmigrations",
    "sqlmigrate",
    "squashmigrations",
}


def _set_up() -> None:
    try:
        django.setup()
    except ImproperlyConfigured as error:
        raise BadInput(str(error)) from error
    _check_broker_options()


def _check_broker_options() -> None:
    """Only the library knows them. This connects to nothing."""
    from lab.ops.health import broker

    try:
        pool = broker().connection_pool
        pool.connection_class(**pool.connection_kwargs)
    except (RedisError, TypeError, ValueError) as error:
        raise BadInput("REDIS_URL must have only options after its ? that redis-py knows.") from error


def is_command(name: str) -> bool:
    _set_up()
    return name in get_commands()


def run_django(command: str, arguments: list[str]) -> None:
    _set_up()
    execute_from_command_line(["joulebook", command, *arguments])


def run_on_database(command: str, arguments: list[str], *, demo: bool) -> None:
    from joulebook import installation

    try:
        if command == "prepare" and demo:
            arguments = [*arguments, "--demo"]
        elif command not in MIND_THE_SCHEMA_THEMSELVES:
            installation.make_usable(demo=demo)
        connections.close_all()  # the web and worker commands fork
        run_django(command, arguments)
    except OperationalError as error:
        raise Failure(f"The database cannot be used: {' '.join(str(error).split())}") from error
    except ProgrammingError as error:
        if "invalid connection option" not in str(error):
            raise
        raise BadInput("DATABASE_URL has an option after its ? that PostgreSQL does not know.") from error
