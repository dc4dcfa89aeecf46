import re
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest

# Some proxies add the port: 203.0.113.7:50312, [2001:db8::7]:50312.
_WITH_PORT = re.compile(r"\[(.+)\](?::\d+)?|([^:]+):\d+")


def client_address(request: HttpRequest) -> str | None:
    """The client's address. Of X-Forwarded-For it trusts only what our own proxies have added."""
    hops = [*request.META.get("HTTP_X_FORWARDED_FOR", "").split(","), request.META.get("REMOTE_ADDR", "")]
    for hop in hops[-1 - settings.PROXY_COUNT :]:
        found = _WITH_PORT.fullmatch(hop.strip())
        address = found[1] or found[2] if found else hop.strip()
        try:
            return str(ip_address(address.partition("%")[0]))
        except ValueError:
            continue
    return None
