"""A mistyped setting is named before anything starts, rather than failing somewhere inside."""

import os
import re

from joulebook.failures import BadInput

COUNT = (r"[1-9][0-9]*", "be a whole number from 1 up")
EXPECTED = {
    "DATABASE_URL": (r"postgres(ql)?://.+", "begin with postgresql://"),
    "REDIS_URL": (r"redis(s|\+socket)?://.+", "begin with redis://, rediss:// or redis+socket://"),
    "JOULEBOOK_URL": (r"https?://[^/\s]+/?", "be an address without a path, such as https://lab.example.org"),
    "EMAIL_URL": (r"(smtp(s|\+tls|\+ssl)?|\w+mail)://.*", "begin with smtp://, smtp+tls:// or smtp+ssl://"),
    "LOG_LEVEL": (r"(?i)debug|info|warning|error", "be debug, info, warning or error"),
    "BACKUPS_KEPT": COUNT,
    "IDLE_MINUTES": COUNT,
    "REQUESTS_PER_SECOND": COUNT,
    "PROXY_COUNT": (r"[0-9]", "be a whole number from 0 to 9"),
    "BACKUP_HOUR_UTC": (r"[01]?[0-9]|2[0-3]", "be an hour from 0 to 23"),
}


def check_variables() -> None:
    for name, (pattern, wish) in EXPECTED.items():
        if os.environ.get(name) == "":
            del os.environ[name]  # left blank, it means the default
        elif name in os.environ and not re.fullmatch(pattern, os.environ[name]):
            raise BadInput(f"{name} must {wish}.")
