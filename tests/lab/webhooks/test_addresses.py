"""The rule alone. Nothing here stores a webhook, looks up a name or opens a socket."""

from ipaddress import ip_address, ip_network

import pytest
from django.core.exceptions import ValidationError

from lab.webhooks.addresses import is_allowed, validate_url

NOT_PUBLIC = [
    *(
        "127.0.0.1",
        "0.0.0.0",
        "10.1.2.3",
        "172.16.0.1",
        "192.168.1.1",
        "169.254.1.1",
        "100.64.0.1",
        "224.0.1.1",
    ),
    *("192.0.0.100", "::1", "::", "fe80::1", "fd00::1", "fec0::1", "ff0e::1"),
    *("::ffff:10.1.2.3", "64:ff9b::10.1.2.3", "2002:a01:203::"),
]


@pytest.mark.parametrize("address", NOT_PUBLIC)
def test_what_is_not_public(address):
    assert not is_allowed(ip_address(address))


def test_just_outside_the_private_ranges():
    assert all(is_allowed(ip_address(address)) for address in ("172.32.0.0", "2400::"))


def test_the_settings_open_one_network_only(settings):
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("10.1.2.0/24")]
    assert [is_allowed(ip_address(address)) for address in ("10.1.2.3", "10.1.3.3")] == [True, False]


@pytest.mark.parametrize(
    "url",
    [
        *(
            "",
            "lims.test",
            "ftp://lims.test/",
            "https://",
            "https://user:pass@lims.test/",
            "https://a..test/",
        ),
        *(
            "https://lims.test:99999/",
            "https://lims.test/a b",
            "https://lims.test/\n",
            "https://[",
            "http://127.0.0.1/",
        ),
    ],
)
def test_an_unusable_address_is_refused_at_its_field(url):
    with pytest.raises(ValidationError) as refusal:
        validate_url(url)
    assert list(refusal.value.message_dict) == ["url"]
