from ipaddress import ip_network

import pytest
from django.core.files.base import ContentFile

from calibration.models import Bomb
from calibration.services.equipment import record_event
from joulebook.demo.loading import load_demo
from lab.accounts.tokens import mint
from lab.audit.models import Verification
from lab.roles import Role
from lab.services.methods import derive_method
from lab.webhooks.services import add_webhook, send_test
from qa.services.comparisons import record_comparison
from samples.imports.importing.batch import process
from samples.imports.services import keep_profile, start_import
from samples.models import Sample
from tests.support.fixtures import PASSWORD, make_user
from tests.support.loopback import Receiver


@pytest.fixture
def everyone(db, settings):
    """Someone with every role, in the small demo with a record of each kind that it lacks.

    Nothing is committed, so no task is queued and no webhook is sent.
    """
    load_demo(PASSWORD, with_history=False)
    by = make_user("everyone", *Role.values)
    mint(by, name="Spare")
    sample = Sample.objects.filter(status="reported").earliest("pk")
    record_comparison(by=by, sample=sample, kind="proficiency-test", source="Test", value="25", unit="mj_kg")
    record_event(by=by, bomb=Bomb.objects.latest("pk"), kind="repair", notes="New valve")
    derive_method(by=by, key="house", based_on="iso-1928", designation="House method")
    Verification.objects.create(head="0", problems=[])
    table = ContentFile(b"description,fuel\nSteam coal,Coal\n", "samples.csv")
    batch = start_import(by=by, files=[table], customer=sample.customer, method="iso-1928")
    process(batch.pk)
    keep_profile(batch.files.get(), by=by, name="Test profile")
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1")]
    with Receiver() as receiver:
        send_test(add_webhook(by=by, name="Test", url=receiver.url, events=["report.issued"]), by=by)
        yield by
