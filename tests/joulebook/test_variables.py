import pytest

from joulebook.cli import main
from joulebook.runtime.variables import check_variables
from joulebook.settings.environment import secret


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *(
            ("EMAIL_URL", f"smtp+tls://lab:{word}@mail.example.org:587")
            for word in ("hid#den", "hid/den", "hid?den")
        ),
        ("EMAIL_URL", "smtp://lab:123#hidden@mail.example.org"),
        ("EMAIL_URL", "smtp://lab:123/hidden@mail.example.org"),
        ("EMAIL_URL", "smtp://lab:[hidden@mail.example.org"),
        ("EMAIL_URL", "hiddenmail://"),
        ("DATABASE_URL", "postgresql://lab:hid#den@db.example.org/lab"),
        ("DATABASE_URL", "postgresql://lab:hidden@db.example.org"),
        ("DATABASE_URL", "postgresql://lab:hidden@/?host=/run/postgresql"),
        ("REDIS_URL", "redis://:hidden@broker.example.org:port/0"),
        ("REDIS_URL", "redis://:hidden@broker.example.org/queue"),
        ("JOULEBOOK_URL", "https://lab.example.org:99999"),
        ("EMAIL_FROM", "Laboratory"),
        ("LOG_FILE", "/no/such/folder/joulebook.log"),
        ("JOULEBOOK_DEBUG", "perhaps"),
        ("ALLOWED_HOSTS", "https://lab.example.org"),
        ("OIDC_ISSUER", "https://id.example.org"),
        ("WEBHOOK_ALLOWED_NETWORKS", "10.0.0.1/8"),
    ],
)
def test_a_bad_setting_gets_one_line_that_names_it_and_shows_no_secret(name, value, monkeypatch, capsys):
    monkeypatch.setenv(name, value)
    assert main(["check"]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith(f"joulebook: {name} must")
    assert "hid" not in line


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("EMAIL_URL", "smtp+tls://lab@example.org:pass%23word@mail.example.org:587"),
        ("DATABASE_URL", "postgresql://lab@:5432/lab?host=/run/postgresql"),
        ("DATABASE_URL", "postgresql://lab:word@one:5432,[2001:db8::1]:5433/lab?sslmode=require"),
        ("REDIS_URL", "redis+socket:///run/redis.sock?virtual_host=2"),
        ("REDIS_URL", "rediss://:word@broker.example.org:6380/1?ssl_ca_certs=/etc/ca.pem"),
        ("EMAIL_FROM", "Fuel laboratory <lab@example.org>"),
    ],
)
def test_sound_settings_pass(name, value, monkeypatch):
    monkeypatch.setenv(name, value)
    assert check_variables() is None


def test_a_password_may_begin_with_a_dollar_sign(monkeypatch):
    monkeypatch.setenv("REPORT_SEAL_PASSWORD", "$ecret")
    assert secret("REPORT_SEAL_PASSWORD") == "$ecret"
