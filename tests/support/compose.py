"""docker-compose.yml without Docker: its commands as processes, on Debian's PostgreSQL and Redis.

Only the addresses and the folder for backups are replaced. Each process gets an empty folder for a disk.
"""

import os
import re
import shutil
import subprocess

import psycopg
import yaml

from joulebook.runtime.postgres import PORT, ROLE
from lab.version import CHECKOUT
from tests.support.installation import Installation

SERVICES = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text())["services"]


class Compose:
    def __init__(self, home, servers):
        """`servers` is a running `Throwaway`. This does for it what the postgres image's first start does."""
        self.home, self.servers = home, servers
        self.containers = {}
        self.backups = home / "backups"
        subprocess.run([shutil.copytree(CHECKOUT / "deploy", home / "deploy") / "make-env"], check=True)
        self.dot_env = dict(line.split("=", 1) for line in (home / ".env").read_text().splitlines())
        self._create_roles()

    def environment(self, service):
        given = {
            name: re.sub(r"\$\{(\w+)[^}]*\}", lambda found: self.dot_env[found[1]], value)
            for name, value in SERVICES[service]["environment"].items()
        }
        replaced = {
            "@postgres/laboratory": f"@:{PORT}/laboratory?host={self.servers.folder.sockets}",
            "redis://redis/0": self.servers.broker.url,
            "/backups": str(self.backups),
        }
        for old, new in replaced.items():
            given = {name: value.replace(old, new) for name, value in given.items()}
        return given

    def container(self, service, number=1):
        name = f"{service}-{number}"
        if name not in self.containers:
            disk = self.home / name / "disk"
            disk.mkdir(parents=True)
            variables = self.environment(service) | {"HOME": str(disk)}
            self.containers[name] = Installation(disk.parent, data="disk/data", **variables)
        return self.containers[name]

    def run(self, service, *arguments, **options):
        """As `docker compose run`."""
        return self.container(service).run(*(arguments or SERVICES[service]["command"]), **options)

    def up(self, service, number=1):
        container = self.container(service, number)
        here = {"0.0.0.0": container.address.host, "8000": container.address.port}
        container.start(service, *(here.get(word, word) for word in SERVICES[service]["command"]))
        return container

    def check_health(self, service, **options):
        kind, program, *arguments = SERVICES[service]["healthcheck"]["test"]
        assert (kind, program) == ("CMD", "joulebook")
        return self.run(service, *arguments, "--port", self.container(service).address.port, **options)

    def _create_roles(self):
        postgres = self.servers.postgres
        subprocess.run(
            [
                postgres.programs / "psql",
                "--no-psqlrc",
                "--quiet",
                postgres.url,
                "--file",
                "deploy/roles.sql",
            ],
            cwd=self.home,
            env=os.environ | self.environment("postgres"),
            check=True,
        )
        (postgres.cluster / "pg_hba.conf").write_text(
            f"local all {ROLE} trust\nlocal all all scram-sha-256\n"
        )
        with psycopg.connect(postgres.url) as database:
            database.execute("SELECT pg_reload_conf()")

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for container in self.containers.values():
            container.ask_to_stop()
        for container in self.containers.values():
            container.__exit__()
