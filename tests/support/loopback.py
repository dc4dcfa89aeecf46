"""Servers of the tests' own on the loopback address: a webhook receiver and an OpenID Connect provider."""

import base64
import hashlib
import json
import secrets
import ssl
import threading
import time
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from ipaddress import ip_address
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography import x509
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        request = SimpleNamespace(path=self.path, headers=self.headers, body=body, reply=self.wfile)
        self.server.requests.append(request)
        if answer := self.server.answer(request):
            status, headers, content = answer
            self.send_response(status)
            for name, value in headers.items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(content)

    do_POST = do_GET

    def log_message(self, *args):
        pass


class Receiver(ThreadingHTTPServer):
    """Use it in `with`. It keeps `requests`, and answers each with `status`."""

    status = 200

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.requests = []

    def answer(self, request):
        return self.status, {"Location": f"{self.url}/elsewhere"}, b""

    def use_tls(self, folder):
        """With a self-signed certificate, whose path is returned."""
        key, name = ec.generate_private_key(ec.SECP256R1()), x509.Name.from_rfc4514_string("CN=Test receiver")
        now, day = datetime.now(UTC), timedelta(days=1)
        certificate = (
            x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
            .add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address("127.0.0.1"))]), False)
            .sign(key, SHA256())
        )
        path = folder / "receiver.pem"
        private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
        path.write_bytes(certificate.public_bytes(Encoding.PEM) + private)
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(path)
        self.socket = context.wrap_socket(self.socket, server_side=True)
        self.url = self.url.replace("http:", "https:")
        return path

    def __enter__(self):
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *exception):
        self.shutdown()
        self.server_close()


class Provider(Receiver):
    """The authorization code flow with PKCE. Whoever `claims` describes is signed in there."""

    client_id, client_secret = "joulebook", "the client's secret"
    obeys_prompt = True

    def __init__(self, **claims):
        super().__init__()
        self.claims, self.codes = claims, {}
        self.key = ec.generate_private_key(ec.SECP256R1())

    def answer(self, request):
        url = urlsplit(request.path)
        given = dict(parse_qsl(url.query or request.body.decode()))
        if url.path == "/authorize":
            code = secrets.token_hex()
            self.codes[code] = given
            back = urlencode({"code": code, "state": given["state"]})
            return 302, {"Location": f"{given['redirect_uri']}?{back}"}, b""
        if url.path == "/token":
            content = self.exchange(given)
        elif url.path == "/userinfo":
            content = self.claims
        else:
            names = {"authorization": "authorize", "token": "token", "userinfo": "userinfo"}
            content = {f"{name}_endpoint": f"{self.url}/{path}" for name, path in names.items()}
            content |= {"issuer": self.url, "jwks_uri": f"{self.url}/keys"}
        return 200, {"Content-Type": "application/json"}, json.dumps(content).encode()

    def exchange(self, given):
        asked = self.codes.pop(given["code"])
        challenge = base64.urlsafe_b64encode(hashlib.sha256(given["code_verifier"].encode()).digest())
        assert asked["code_challenge"] == challenge.decode().rstrip("=")
        assert (given["client_id"], given["client_secret"]) == (self.client_id, self.client_secret)
        now = int(time.time())
        afresh = self.obeys_prompt and asked.get("prompt") == "login"
        claims = {"iss": self.url, "aud": self.client_id, "iat": now, "exp": now + 60, **self.claims}
        claims["auth_time"] = now if afresh else now - 3600
        return {
            "access_token": "access",
            "token_type": "Bearer",
            "id_token": jwt.encode(claims, self.key, "ES256"),
        }
