"""Lists, charts and exports round as the report does."""

from django.urls import reverse

from calibration.models import Calibration
from lab.services.methods import derive_method
from tests.support import records


def test_by_a_derived_method_s_own_step(client_of, analyst, qa, customer, calibration):
    derive_method(by=qa, key="own", based_on="iso-1928", designation="WI 7", limits={}, rounding={"j_g": 500})
    Calibration.objects.update(accepted_for=["own"])
    sample = records.make_sample(analyst, customer, method="own")
    records.burn(sample, analyst, calibration.bomb, "2.5000", "2.5040")  # 25 401 J/g, dry
    client, samples = client_of(analyst), reverse("samples:sample-list")
    for address in (samples, customer.get_absolute_url()):
        assert "25\u202f500" in client.get(address).text
    assert client.get(customer.get_absolute_url()).context["plot"]["data"][0]["y"] == [25_500]
    assert b",25500," in b"".join(client.get(samples, {"export": "csv"}).streaming_content)
