"""Every webhook here leads to the tests' own receiver."""

import base64
import hmac
import json
import socket
import time
from contextlib import suppress
from datetime import timedelta
from ipaddress import ip_network

import pytest
import time_machine
from django.db import transaction
from django.utils import timezone

from joulebook.runtime.process import wait_until
from lab.events import Event, announce
from lab.models import AuditEntry
from lab.webhooks import sending
from lab.webhooks.models import Attempt, Delivery
from lab.webhooks.services import add_webhook, update_webhook
from lab.webhooks.tasks import deliver, deliver_due
from tests.support.loopback import Receiver


@pytest.fixture
def receiver(settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1")]
    with Receiver() as receiver:
        yield receiver


@pytest.fixture
def webhook(admin, receiver):
    return add_webhook(by=admin, name="LIMS", url=f"{receiver.url}/hook?a=1", events=[Event.REPORT_ISSUED])


@pytest.fixture
def delivery(webhook):
    announce(Event.REPORT_ISSUED, {"number": "R-1"})
    return Delivery.objects.get()


def test_the_signature_is_that_of_the_specifications_example():
    secret, body = "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw", b'{"test": 2432232314}'
    headers = sending.signed_headers(secret, "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, body)
    assert headers["webhook-signature"] == "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE="


def test_an_event_arrives_once_and_signed(delivery, webhook, receiver):
    deliver(delivery.pk)
    deliver(delivery.pk)
    [request] = receiver.requests
    signed = "{webhook-id}.{webhook-timestamp}.".format_map(request.headers).encode() + request.body
    expected = hmac.digest(base64.b64decode(webhook.secret[6:]), signed, "sha256")
    assert request.headers["webhook-signature"] == f"v1,{base64.b64encode(expected).decode()}"
    assert (request.path, json.loads(request.body)["data"]) == ("/hook?a=1", {"number": "R-1"})
    assert Delivery.objects.get().state == "delivered"


def test_nothing_is_sent_for_another_event_or_one_rolled_back(webhook):
    announce(Event.CHECK_FAILED, {})
    with transaction.atomic():
        announce(Event.REPORT_ISSUED, {})
        assert Delivery.objects.count() == 1
        transaction.set_rollback(True)
    assert not Delivery.objects.exists()


def test_retries_back_off_give_up_and_can_be_started_again(delivery, receiver, admin, client_of):
    receiver.status, waits = 500, []
    with time_machine.travel(timezone.now(), tick=False) as clock:
        while delivery.state == "pending":
            waits.append(delivery.next_attempt_at - timezone.now())
            clock.move_to(delivery.next_attempt_at + timedelta(milliseconds=1))
            deliver_due()
            deliver_due()  # too early for the next
            delivery.refresh_from_db()
    assert waits == sorted(set(waits))
    assert (len(receiver.requests), delivery.state) == (9, "failed")
    receiver.status = 204
    page = client_of(admin).post(f"/webhooks/{delivery.webhook_id}/resend/{delivery.pk}/", follow=True)
    assert page.text.count("HTTP 500") == 9
    deliver_due()
    assert Delivery.objects.get().state == "delivered"
    assert len({request.headers["webhook-id"] for request in receiver.requests}) == 1


@pytest.mark.parametrize("status", [302, 307])
def test_a_redirect_is_a_failure(delivery, receiver, status):
    receiver.status = status
    deliver_due()
    assert (len(receiver.requests), Delivery.objects.get().state) == (1, "pending")


@pytest.mark.parametrize("host", ["127.0.0.1", "receiver.test"])
def test_loopback_is_reached_only_while_allowed(delivery, receiver, admin, settings, monkeypatch, host):
    look_up = socket.getaddrinfo
    asked = []
    monkeypatch.setattr(
        socket, "getaddrinfo", lambda name, *a, **k: asked.append(name) or look_up("127.0.0.1", *a, **k)
    )
    update_webhook(delivery.webhook, by=admin, url=f"http://{host}:{receiver.server_port}/")
    deliver_due()
    assert asked == [host, "127.0.0.1"]  # the name is looked up once, and the address that passed is used
    assert receiver.requests.pop().headers["Host"] == f"{host}:{receiver.server_port}"
    settings.WEBHOOK_ALLOWED_NETWORKS = []
    announce(Event.REPORT_ISSUED, {})
    deliver_due()
    assert receiver.requests == []
    assert "is not a public address" in Attempt.objects.last().error


def test_an_answer_that_trickles_is_cut_off(delivery, receiver, monkeypatch):
    def trickle(request):
        with suppress(OSError):
            for letter in b"HTTP/1.1" + b" " * 50 + b"200 OK\r\n\r\n":
                request.reply.write(bytes([letter]))
                time.sleep(0.05)

    receiver.answer = trickle
    monkeypatch.setattr(sending, "TIMEOUT_S", 0.3)
    deliver_due()
    assert Attempt.objects.get().status_code is None


def test_https_needs_a_trusted_certificate(delivery, receiver, admin, tmp_path, monkeypatch):
    certificate = receiver.use_tls(tmp_path)
    update_webhook(delivery.webhook, by=admin, url=receiver.url)
    deliver_due()
    assert "certificate verify failed" in Attempt.objects.get().error
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    announce(Event.REPORT_ISSUED, {})
    deliver_due()
    assert Attempt.objects.last().status_code == 200


def test_one_switched_off_waits(delivery, receiver, admin):
    for is_active in (False, True):
        update_webhook(delivery.webhook, by=admin, is_active=is_active)
        deliver_due()
        assert len(receiver.requests) == is_active


def test_the_api_gives_the_secret_once_and_the_trail_never(admin, qa, api_of, receiver):
    api, body = api_of(admin), {"name": "LIMS", "url": receiver.url, "events": ["check.failed"]}
    assert api_of(qa).post("/api/v1/webhooks/", body).status_code == 403
    made = api.post("/api/v1/webhooks/", body).json()
    replaced = api.post(f"/api/v1/webhooks/{made['id']}/replace-secret/").json()
    assert made["secret"] != replaced["secret"]
    assert "whsec_" not in api.get("/api/v1/webhooks/").text + str(list(AuditEntry.objects.values()))
    sent = api.post(f"/api/v1/webhooks/{made['id']}/test/").json()
    deliver_due()
    assert api.get(f"/api/v1/webhook-deliveries/{sent['id']}/").json()["attempts"][0]["status_code"] == 200


def test_a_real_worker_delivers_after_the_commit(request, monkeypatch, transactional_db, receiver):
    monkeypatch.setenv("WEBHOOK_ALLOWED_NETWORKS", "127.0.0.1")
    request.getfixturevalue("site")
    request.getfixturevalue("delivery")
    assert wait_until(lambda: Delivery.objects.get().state == "delivered", 30)
    assert len(receiver.requests) == 1
