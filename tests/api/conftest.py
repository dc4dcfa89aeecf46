from ipaddress import ip_network

import pytest

from lab.webhooks.services import add_webhook, send_test
from tests.support.examples import load_examples
from tests.support.loopback import Receiver


@pytest.fixture
def everyone(db, settings):
    """Someone with every role, in the small demo with a record of each kind.

    Nothing is committed, so no task is queued and no webhook is sent.
    """
    by = load_examples()
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1")]
    with Receiver() as receiver:
        send_test(add_webhook(by=by, name="Test", url=receiver.url, events=["report.issued"]), by=by)
        yield by
