from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest


def client_address(request: HttpRequest) -> str | None:
    """Believes only as much of X-Forwarded-For as the installation's own proxies have added."""
    hops = [*request.META.get("HTTP_X_FORWARDED_FOR", "").split(","), request.META.get("REMOTE_ADDR", "")]
    for hop in hops[-1 - settings.PROXY_COUNT :]:
        try:
            return str(ip_address(hop.strip().partition("%")[0]))
        except ValueError:
            continue
    return None
