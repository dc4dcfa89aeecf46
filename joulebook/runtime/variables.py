"""A mistyped setting is named in one line before anything starts. Its value is never shown."""

import os
import re
from collections.abc import Callable
from email.utils import parseaddr
from ipaddress import ip_network
from pathlib import Path
from urllib.parse import urlsplit

from joulebook.failures import BadInput

Check = Callable[[str], object]  # false, or a ValueError, for a bad value


def _like(pattern: str) -> Check:
    return re.compile(pattern).fullmatch


def _is_sound_url(url: str) -> bool:
    """An unescaped # / or ? in a password ends the host early, which leaves the @ after it."""
    parts = urlsplit(url)
    for host in parts.netloc.rpartition("@")[2].split(","):
        urlsplit(f"//{host}").port  # noqa: B018  # raises unless it is a number
    is_cut = "@" in parts.path or ("@" in parts.query and "@" not in parts.netloc and ":" in parts.netloc)
    return "#" not in url and not (is_cut and parts.netloc) and url == url.strip()


def _can_be_logged_to(name: str) -> bool:
    file = Path(name)
    return not file.is_dir() and os.access(file if file.exists() else file.parent, os.W_OK)


COUNT = (_like(r"[1-9][0-9]{0,8}"), "be a whole number from 1 up")
FLAG = (_like(r"(?i)true|false|on|off|ok|y|yes|n|no|[01]"), "be true or false")
SOUND = (
    _is_sound_url,
    "have a number as its port, and # / ? [ ] in a password written as %23 %2F %3F %5B %5D",
)
EXPECTED: dict[str, list[tuple[Check, str]]] = {
    "DATABASE_URL": [
        (_like(r"postgres(ql)?://.+"), "begin with postgresql://"),
        SOUND,
        (
            _like(r"[^/]+//[^/]*/[^?].*|.*[?&]service=.*"),
            "name the database, as in postgresql://host/joulebook",
        ),
    ],
    "REDIS_URL": [
        (_like(r"redis(s|\+socket)?://.+"), "begin with redis://, rediss:// or redis+socket://"),
        SOUND,
        (_like(r"redis\+socket.*|rediss?://[^/?]*(/\d*)?(\?.*)?"), "end in a database's number, such as /0"),
    ],
    "JOULEBOOK_URL": [
        (_like(r"https?://[^/\s?#@]+/?"), "be an address without a path, such as https://lab.example.org"),
        (_is_sound_url, "have a number as its port"),
    ],
    "EMAIL_URL": [
        (
            _like(r"(smtp(s|\+tls|\+ssl)?|(console|file|memory|dummy)mail)://.*"),
            "begin with smtp://, smtp+tls:// or smtp+ssl://",
        ),
        SOUND,
    ],
    "EMAIL_FROM": [(lambda text: "@" in parseaddr(text)[1] and "\n" not in text, "be an email address")],
    "LOG_LEVEL": [(_like(r"(?i)debug|info|warning|error"), "be debug, info, warning or error")],
    "LOG_FILE": [(_can_be_logged_to, "name a file in a folder that this user can write to")],
    "BACKUP_FOLDER": [(lambda name: not Path(name).is_file(), "name a folder")],
    "BACKUPS_KEPT": [COUNT],
    "BACKUP_HOUR_UTC": [(_like(r"[01]?[0-9]|2[0-3]"), "be an hour from 0 to 23")],
    "IDLE_MINUTES": [COUNT],
    "REQUESTS_PER_SECOND": [COUNT],
    "PROXY_COUNT": [(_like(r"[0-9]"), "be a whole number from 0 to 9")],
    "ALLOWED_HOSTS": [(_like(r"[^/]+"), "be host names without http://, separated by commas")],
    "JOULEBOOK_DEBUG": [FLAG],
    "OIDC_TRUST_EMAIL": [FLAG],
    "OIDC_ISSUER": [
        (_like(r"https?://\S+"), "begin with https://"),
        (
            lambda _: {"OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"} <= set(os.environ),
            "come with OIDC_CLIENT_ID and OIDC_CLIENT_SECRET",
        ),
    ],
    "WEBHOOK_ALLOWED_NETWORKS": [
        (
            lambda text: [ip_network(part.strip()) for part in text.split(",") if part],
            "be networks such as 10.1.0.0/16, separated by commas",
        )
    ],
    "JOULEBOOK_POSTGRES_PROGRAMS": [
        (lambda name: Path(name, "postgres").is_file(), "name the folder of PostgreSQL's programs")
    ],
}


def check_variables() -> None:
    for name, checks in EXPECTED.items():
        if os.environ.get(name) == "":
            del os.environ[name]  # left blank, it means the default
        for check, wish in checks if name in os.environ else ():
            if not _passes(check, os.environ[name]):
                raise BadInput(f"{name} must {wish}.")


def _passes(check: Check, value: str) -> bool:
    try:
        return bool(check(value))
    except (ValueError, OSError):
        return False
