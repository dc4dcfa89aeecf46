import os
from urllib.parse import parse_qsl, urlencode

import environ

env = environ.Env()


def secret(name: str) -> str:
    """As it is. `env` would take a value that begins with $ for the name of another variable."""
    return os.environ.get(name, "")


def verifying(broker_url: str) -> str:
    """Celery accepts any certificate unless a rediss:// address says otherwise."""
    if not broker_url.startswith("rediss://"):
        return broker_url
    address, _, query = broker_url.partition("?")
    options = {"ssl_cert_reqs": "required"} | dict(parse_qsl(query))
    options["ssl_cert_reqs"] = (
        options["ssl_cert_reqs"].lower().removeprefix("cert_")
    )  # both libraries read this
    if options["ssl_cert_reqs"] != "none":
        options.setdefault("ssl_check_hostname", "true")
    return f"{address}?{urlencode(options)}"
