from lab.accounts.tokens import mint
from lab.audit.models import Verification
from lab.services.methods import derive_method
from lab.webhooks.models import Delivery
from lab.webhooks.services import add_webhook
from samples.models import Sample


def add_records(by):
    mint(by, name="Spare")
    derive_method(by=by, key="house", based_on="iso-1928", designation="House method")
    Verification.objects.create(head="0", problems=[])
    switched_off = add_webhook(
        by=by, name="Earlier LIMS", url="https://lims.invalid/", events=["report.issued"], is_active=False
    )
    Delivery.objects.create(
        webhook=switched_off, event="webhook.test", body="{}", state="failed", next_attempt_at=None
    )


def page_addresses():
    return {
        "/methods/<key>/": ["/methods/house/", "/methods/iso-1928/"],
        "/methods/<key>/edit/": ["/methods/house/edit/", "/methods/iso-1928/edit/"],
        "/history/<table_name>/<pk>/": [f"/history/samples_sample/{Sample.objects.earliest('pk').pk}/"],
    }
