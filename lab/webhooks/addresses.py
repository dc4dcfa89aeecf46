"""Where a webhook may lead: to the public internet, and to the networks that the settings allow."""

import re
import socket
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from urllib.parse import urlsplit

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

Address = IPv4Address | IPv6Address

# Outside this range lie IPv6's local addresses, and forms such as NAT64 that wrap an IPv4 address.
_GLOBAL_UNICAST = ip_network("2000::/3")
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")  # which older Pythons call global


class NotAllowed(OSError):
    def __init__(self, host: str) -> None:
        message = _("%(host)s is not a public address. Allow it in the setting WEBHOOK_ALLOWED_NETWORKS.")
        super().__init__(message % {"host": host})


def is_allowed(address: Address) -> bool:
    if isinstance(address, IPv6Address) and address.ipv4_mapped:
        address = address.ipv4_mapped
    if any(address in network for network in settings.WEBHOOK_ALLOWED_NETWORKS):
        return True
    if isinstance(address, IPv6Address):
        return address.is_global and address in _GLOBAL_UNICAST and not (address.sixtofour or address.teredo)
    return address.is_global and not address.is_multicast and address not in _PROTOCOL_ASSIGNMENTS


def resolve(host: str, port: int) -> list[str]:
    """The host's allowed addresses. Connect to these, never to the name, whose answer could change."""
    found = (str(info[4][0]) for info in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
    allowed = [address for address in found if is_allowed(ip_address(address))]
    if not allowed:
        raise NotAllowed(host)
    return allowed


def validate_url(url: str) -> None:
    """What can be told without a look-up. `resolve` decides at each attempt."""
    try:
        parts = urlsplit(url)
        host = parts.hostname or ""
        is_sound = parts.scheme in ("http", "https") and host.encode("idna") and parts.port != 0
    except ValueError:
        is_sound = False
    if not is_sound or not re.fullmatch("[!-~]+", url) or "@" in parts.netloc:
        message = _(
            "Give an address that starts with https:// or http://, in ASCII, with no user or password."
        )
        raise ValidationError({"url": message})
    try:
        address = ip_address(host)
    except ValueError:
        return
    if not is_allowed(address):
        raise ValidationError({"url": str(NotAllowed(host))})
