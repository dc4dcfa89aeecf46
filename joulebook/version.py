import tomllib
from importlib.metadata import version

from joulebook.runtime.parts import CHECKOUT


def software_version() -> str:
    if (CHECKOUT / "manage.py").exists():
        return tomllib.loads((CHECKOUT / "pyproject.toml").read_text())["project"]["version"]
    return version("joulebook")
