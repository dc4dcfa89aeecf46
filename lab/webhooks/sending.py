"""One signed POST, in the Standard Webhooks format. It follows no redirect and uses no proxy."""

import base64
import hmac
import socket
import ssl
import time
from contextlib import closing, suppress
from http.client import HTTPConnection
from threading import Timer
from urllib.parse import urlsplit, urlunsplit

from .addresses import resolve
from .models import SECRET_PREFIX, Delivery

TIMEOUT_S = 10.0


def signed_headers(secret: str, message_id: str, timestamp: int, body: bytes) -> dict[str, str]:
    key = base64.b64decode(secret.removeprefix(SECRET_PREFIX))
    signature = hmac.digest(key, f"{message_id}.{timestamp}.".encode() + body, "sha256")
    return {
        "webhook-id": message_id,
        "webhook-timestamp": str(timestamp),
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }


def send(delivery: Delivery) -> int:
    """The status of the answer. Raises OSError or HTTPException if there is none."""
    url, body = urlsplit(delivery.webhook.url), delivery.body.encode()
    host, port = url.hostname or "", url.port or (443 if url.scheme == "https" else 80)
    headers = {"Host": url.netloc, "Content-Type": "application/json", "User-Agent": "Joulebook"}
    headers |= signed_headers(delivery.webhook.secret, str(delivery.message_id), int(time.time()), body)
    with closing(HTTPConnection(host, port)) as connection:
        connection.sock = _connect(resolve(host, port), port)
        if url.scheme == "https":
            connection.sock = ssl.create_default_context().wrap_socket(connection.sock, server_hostname=host)
        # The socket's own timeout starts anew with each byte, so an answer could trickle in for ever.
        deadline = Timer(TIMEOUT_S, _hang_up, [connection.sock])
        deadline.start()
        try:
            connection.request("POST", urlunsplit(("", "", url.path or "/", url.query, "")), body, headers)
            with connection.getresponse() as answer:
                return answer.status
        finally:
            deadline.cancel()


def _connect(addresses: list[str], port: int) -> socket.socket:
    *others, last = addresses[:3]
    for address in others:
        with suppress(OSError):
            return socket.create_connection((address, port), TIMEOUT_S)
    return socket.create_connection((last, port), TIMEOUT_S)


def _hang_up(connected: socket.socket) -> None:
    with suppress(OSError):
        connected.shutdown(socket.SHUT_RDWR)
