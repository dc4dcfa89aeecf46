"""A broker behind TLS, with a certificate from a private authority."""

import contextlib
import socket
import ssl
import subprocess

import pytest
from celery import Celery
from kombu.exceptions import OperationalError

from joulebook.runtime.address import Address
from joulebook.runtime.process import wait_until
from joulebook.settings.environment import verifying
from lab.ops import health
from lab.ops.tls import explained
from tests.support.certificates import issue
from tests.support.services import DebianRedis, missing


@contextlib.contextmanager
def broker(folder, **certificate):
    if not DebianRedis.program.exists():
        missing("Debian's redis-server")
    (authority, own), address = issue(folder, **certificate), Address.free("127.0.0.1", 0)
    options = f"--bind 127.0.0.1 --port 0 --tls-port {address.port} --tls-auth-clients no".split()
    command = [DebianRedis.program, *options, "--tls-cert-file", own, "--tls-key-file", own, "--save", ""]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as server:
        try:
            assert wait_until(address.is_listening, 30)
            yield address, authority
        finally:
            server.kill()


def celery_connects(url):
    with Celery(broker=url, set_as_current=False) as app, app.connection_for_write() as connection:
        try:
            connection.ensure_connection(max_retries=0)
        except OperationalError:
            return False
        return True


def test_celery_trusts_a_broker_only_with_its_authority(tmp_path, settings):
    with broker(tmp_path) as (address, authority):
        url = f"rediss://{address}/0"
        assert not celery_connects(verifying(url))
        settings.CELERY_BROKER_URL = verifying(url)
        assert "SSL_CERT_FILE" in health.broker_problem()
        for query in (f"ssl_ca_certs={authority}", "ssl_cert_reqs=CERT_NONE"):
            settings.CELERY_BROKER_URL = verifying(f"{url}?{query}")
            assert (celery_connects(settings.CELERY_BROKER_URL), health.broker_problem()) == (True, "")


def test_a_certificate_for_another_host_is_refused(tmp_path):
    with broker(tmp_path, address="127.0.0.2") as (address, authority):
        assert not celery_connects(verifying(f"rediss://{address}/0?ssl_ca_certs={authority}"))


def test_the_strict_checks_of_python_3_13_are_explained(tmp_path):
    with broker(tmp_path, up_to_standard=False) as (address, authority):
        context = ssl.create_default_context(cafile=authority)
        context.verify_flags |= ssl.VERIFY_X509_STRICT
        with (
            socket.create_connection((address.host, address.port)) as plain,
            pytest.raises(ssl.SSLError) as refusal,
        ):
            context.wrap_socket(plain, server_hostname=address.host)
    assert "Python 3.13 and later check certificates strictly" in explained(refusal.value)
