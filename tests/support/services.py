"""Throwaway servers for the tests: the embedded ones, and those of Debian's packages."""

import os
import shutil
import tempfile
from pathlib import Path

import psycopg
import pytest

from joulebook.runtime.folder import DataFolder
from joulebook.runtime.postgres import DATABASE, Postgres
from joulebook.runtime.valkey import Valkey

# What would point a test at someone's real installation.
INSTALLATION_VARIABLES = (
    "ALLOWED_HOSTS",
    "BACKUP_FOLDER",
    "DATABASE_URL",
    "DJANGO_ALLOW_ASYNC_UNSAFE",
    "EMAIL_URL",
    "IDLE_MINUTES",
    "JOULEBOOK_DATA",
    "JOULEBOOK_EMBEDDED",
    "JOULEBOOK_POSTGRES_PROGRAMS",
    "JOULEBOOK_URL",
    "LOG_FILE",
    "LOG_LEVEL",
    "OIDC_ISSUER",
    "PGAPPNAME",
    "PROXY_COUNT",
    "REDIS_URL",
    "REPORT_SEAL_FILE",
    "REQUESTS_PER_SECOND",
    "SECRET_KEY",
    "WEBHOOK_ALLOWED_NETWORKS",
)

NOT_INSTALLED = "is not installed."


def missing(what):
    """Skip the test, except in CI, where everything is installed."""
    if os.environ.get("CI"):
        pytest.fail(f"{what} is missing; .ci/install should have installed it.")
    pytest.skip(f"{what} {NOT_INSTALLED}")


class DebianPostgres(Postgres):
    programs = Path("/usr/lib/postgresql/15/bin")
    locale_options = ["--locale=C.UTF-8"]


class DebianRedis(Valkey):
    program = Path("/usr/bin/redis-server")


class Throwaway:
    """A database and a broker on private sockets. Neither is started yet."""

    def __init__(self, postgres=Postgres, broker=Valkey):
        self.folder = DataFolder(Path(tempfile.mkdtemp(prefix="joulebook-test-")).resolve())
        self.postgres = postgres(self.folder, throwaway=True)
        self.broker = broker(self.folder, throwaway=True)

    @classmethod
    def of_debian(cls):
        if not (DebianPostgres.programs.exists() and DebianRedis.program.exists()):
            missing("Debian's postgresql-15 or redis-server")
        return cls(DebianPostgres, DebianRedis)

    @property
    def variables(self):
        return {
            "DATABASE_URL": self.postgres.url,
            "REDIS_URL": self.broker.url,
            "JOULEBOOK_DATA": str(self.folder.path),
            "SECRET_KEY": self.folder.secret("secret-key", random_bytes=32),
        }

    def new_database(self, name):
        """The URL of a further, empty database on this server."""
        self.postgres.ensure_running()
        with psycopg.connect(self.postgres.url, autocommit=True) as database:
            database.execute(f'DROP DATABASE IF EXISTS "{name}" WITH (FORCE)')
            database.execute(f'CREATE DATABASE "{name}"')
        return self.postgres.url.replace(f"/{DATABASE}?", f"/{name}?")

    def remove(self):
        self.broker.stop()
        self.postgres.stop()
        for folder in {self.folder.sockets, self.folder.path}:
            shutil.rmtree(folder, ignore_errors=True)

    def __enter__(self):
        self.postgres.ensure_running()
        self.broker.ensure_running()
        return self

    def __exit__(self, *exception):
        self.remove()
