"""People and programs using the site, through the plainest HTTP client: its own cost is in every figure."""

import http.client
import json
import re
import time
from http.cookies import SimpleCookie
from typing import Any
from urllib.parse import urlencode

from joulebook.runtime.address import Address

KEPT_ALIVE_S = 4  # gunicorn closes an idle connection after five


class WrongAnswer(Exception):
    pass


class Client:
    def __init__(self, address: Address, token: str = "") -> None:
        self.connection = http.client.HTTPConnection(address.host, address.port, timeout=30)
        self.token = token
        self.cookies = SimpleCookie()
        self.used_at = time.monotonic()

    def sign_in(self, username: str, password: str) -> None:
        found = re.search(rb'name="csrfmiddlewaretoken" value="(\w+)"', self.get("/accounts/login/"))
        assert found
        form = {"login": username, "password": password, "csrfmiddlewaretoken": found[1].decode()}
        self._send("POST", "/accounts/login/", 302, urlencode(form), "application/x-www-form-urlencoded")

    def get(self, path: str) -> bytes:
        return self._send("GET", path, 200)

    def post(self, path: str, body: Any) -> Any:
        return json.loads(self._send("POST", path, 201, json.dumps(body), "application/json"))

    def _send(self, method: str, path: str, status: int, body: str = "", content_type: str = "") -> bytes:
        if time.monotonic() - self.used_at > KEPT_ALIVE_S:
            self.connection.close()
        headers = {"Content-Type": content_type} if body else {}
        if path.startswith("/api/"):
            headers["Authorization"] = f"Bearer {self.token}"
        elif self.cookies:
            headers["Cookie"] = "; ".join(f"{name}={cookie.value}" for name, cookie in self.cookies.items())
        self.connection.request(method, path, body.encode() or None, headers)
        answer = self.connection.getresponse()
        content = answer.read()
        self.used_at = time.monotonic()
        for cookie in answer.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        if answer.status != status:
            raise WrongAnswer(f"{method} {path} gave {answer.status}: {content[:300]!r}")
        return content
