"""The software's version, which results, reports and backups record."""

import tomllib
from functools import cache
from importlib.metadata import version
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]


@cache
def software_version() -> str:
    if (CHECKOUT / "manage.py").exists():  # run from a checkout, which need not be installed
        return tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]["version"]
    return version("joulebook")
