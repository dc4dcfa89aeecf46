import gzip
import re

from plotly.offline import get_plotlyjs_version

from joulebook.paths import ASSETS
from scripts import trim_bootstrap

GZIP = {"Accept-Encoding": "gzip"}


def test_a_page_and_its_files_are_compressed_and_the_files_kept(sample, analyst, client_of):
    client = client_of(analyst)
    page = client.get(sample.get_absolute_url(), headers=GZIP)
    assert "immutable" not in page.get("Cache-Control", "")
    sent_bytes = len(page.content)
    for url in set(re.findall(r'(?:src|href)="(/static/[^"]+)"', gzip.decompress(page.content).decode())):
        answer, plain = client.get(url, headers=GZIP), client.get(url)
        assert "immutable" in answer["Cache-Control"], url
        content = answer.getvalue()
        assert gzip.decompress(content) == plain.getvalue(), url
        sent_bytes += len(content)
    assert 15_000 < sent_bytes < 150_000


def test_a_file_of_another_version_is_not_kept(client, db):
    for query in ("", "?v=", "?v=000000000000"):
        assert "immutable" not in client.get(f"/static/joulebook/theme.css{query}")["Cache-Control"]


def test_the_api_keeps_its_strong_etag(sample, analyst, api_of):
    assert api_of(analyst).get(f"/api/v1/samples/{sample.pk}/", headers=GZIP)["ETag"] == '"1"'


def test_the_browser_has_the_version_of_plotly_that_checks_the_charts():
    """After upgrading the Python package, run scripts/update-plotly."""
    bundle = (ASSETS / "static/vendor/plotly-basic.min.js").read_text()
    assert f" v{get_plotlyjs_version()}\n" in bundle[:100]


def test_the_stylesheet_has_the_part_of_bootstrap_that_the_pages_use():
    served = trim_bootstrap.TRIMMED.read_text()
    assert ".form-control.is-invalid" in served and ".alert-danger" in served and ".carousel" not in served
    is_current = served == trim_bootstrap.trimmed()
    assert is_current, trim_bootstrap.__doc__
