import pytest
from django.db import connection

from joulebook.search import finding
from joulebook.search.finding import find
from reports.services.issuing import issue_report
from samples.filters import containing
from samples.models import Sample
from tests.support import records


@pytest.fixture
def make(analyst, customer):
    return lambda **fields: records.make_sample(analyst, customer, **fields)


@pytest.mark.parametrize("text", ["00001", "po-47", "ОПИЛК", "50%"])
def test_part_of_a_number_a_reference_or_a_description(make, text):
    wanted = make(customer_reference="PO-4711", description="Опилки 50%")
    make(description="Coal 500")
    assert find(text).samples == [wanted]


def test_a_scanned_label_opens_its_sample(sample, viewer, client_of):
    page = client_of(viewer).get("/search/", {"q": f" {sample.number.lower()}\n"})
    assert page.url == sample.get_absolute_url()


def test_reports_and_customers(approved, qa, client_of, api_of):
    report = issue_report([approved], by=qa)
    client = client_of(qa)
    assert client.get("/search/", {"q": report.number}).url == report.get_absolute_url()
    assert report.get_absolute_url() in client.get("/search/", {"q": report.number[:-1]}).text
    found = api_of(qa).get("/api/v1/search/", {"q": "power"}).json()
    assert found["customers"] == [{"id": approved.customer_id, "name": "Example Power"}]


def test_old_samples_are_found_and_an_exact_reference_comes_first(make, monkeypatch):
    monkeypatch.setattr(finding, "RECENT", 1)
    exact, older, newest = (make(customer_reference=text) for text in ("A1", "XA10", "XA11"))
    assert find("a1").samples == [exact, newest]
    assert find("xa1").samples == [newest, older]


def test_more_than_are_shown_is_said(make, monkeypatch):
    monkeypatch.setattr(finding, "SHOWN", 2)
    samples = [make() for _ in range(3)]
    found = find("coal")
    assert (found.samples, found.has_more) == (samples[:0:-1], True)


@pytest.mark.parametrize("text", ["", "\x00", "%", "\\", "x" * 1000, "<b>"])
def test_any_text_gets_an_answer(sample, viewer, client_of, api_of, text):
    page = client_of(viewer).get("/search/", {"q": text})
    assert (page.status_code, "<b>" in page.text, sample.number in page.text) == (200, False, False)
    assert api_of(viewer).get("/api/v1/search/", {"q": text}).status_code in (200, 400)


def test_each_searched_column_has_an_index_that_fits_the_query(db):
    with connection.cursor() as cursor:
        cursor.execute("SET LOCAL enable_seqscan = off")
    plan = Sample.objects.filter(containing("4711")).explain()
    assert all(f"sample_{column}_text" in plan for column in ("number", "customer_reference", "description"))
