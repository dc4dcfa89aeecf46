"""What the forms of customers and samples ask, and what they fill in themselves."""

import pytest

from samples.forms.questions import nearly_the_same
from samples.models import Customer, Sample
from samples.services.customers import update_customer
from tests.samples.bench.support import as_shown, fill_in
from tests.support import records


def confirmed(page):
    return as_shown(page) | {"confirmed": page.context["form"].answer}


@pytest.mark.parametrize(
    ("name", "other", "is_asked"),
    [
        ("Example Power", "example power ltd.", True),
        ("Example Power", "Exmaple Power", True),
        ("Example Power", "Power, Example", True),
        ("Example Power", "ExamplePower S.A.", True),
        ("ООО «Тёплый лес»", "Теплый лес", True),
        ("Power Plant 2", "Power Plant 3", False),
        ("North Mill", "South Mill", False),
        ("Example Power", "Example Paper", False),
        ("AB", "AG", False),
    ],
)
def test_names_that_are_nearly_the_same(name, other, is_asked):
    assert nearly_the_same(name, other) is is_asked


def test_a_customer_with_nearly_another_s_name_is_saved_once_confirmed(bench, customer):
    typed = {"name": "Example Power Ltd", "report_emails": "a@example.org, b@example.org"}
    page = fill_in(bench, "/customers/add/", typed)
    assert "already exists: Example Power. Is this another one?" in page.text
    assert bench.post("/customers/add/", as_shown(page)).status_code == 200
    assert Customer.objects.count() == 1
    bench.post("/customers/add/", confirmed(page))
    assert Customer.objects.latest("id").report_emails == ["a@example.org", "b@example.org"]
    assert fill_in(bench, f"/customers/{customer.pk}/edit/", {"contact": "Gate 2"}).status_code == 302


def test_a_repeated_reference_is_asked_about_each_time(bench, customer, analyst):
    first, _ = (
        records.make_sample(analyst, customer, customer_reference=text) for text in ("Lot 7", "Lot 8")
    )
    new = {"customer": customer.pk, "fuel": "Coal", "method": "iso-1928", "customer_reference": "lot 7"}
    page = fill_in(bench, "/samples/add/", new)
    assert f"already used by {first}." in page.text
    assert bench.post("/samples/add/", confirmed(page) | {"customer_reference": "Lot 8"}).status_code == 200
    answers = [bench.post("/samples/add/", confirmed(page)) for _click in range(2)]
    assert answers[0].url == answers[1].url
    assert Sample.objects.count() == 3

    other = records.make_customer(analyst, "Other")
    assert fill_in(bench, "/samples/add/", new | {"customer": other.pk}).status_code == 302
    assert fill_in(bench, f"/samples/{first.pk}/edit/", {"fuel": "Coke"}).status_code == 302


def test_without_a_description_the_fuel_serves(bench, customer):
    new = {"customer": customer.pk, "method": "iso-1928", "fire": ""}
    assert list(fill_in(bench, "/samples/add/", new).context["form"].errors) == ["description"]
    page = fill_in(
        bench, "/samples/add/", new | {"fuel": "Coke", "fuel_class": "coal", "order_number": "PO-1"}
    )
    sample = Sample.objects.get()
    assert (sample.description, sample.fuel_class, sample.order_number) == ("Coke", "coal", "PO-1")
    assert page.url == f"/samples/{sample.pk}/runs/add/"


def test_a_customer_s_usual_values_hold_no_figure(bench, customer, analyst):
    url = f"/customers/{customer.pk}/usual/"
    assert bench.get(url).json() == {"values": {}, "note": ""}
    records.make_sample(analyst, customer, sources={"ash": {"kind": "customer", "detail": "ISO 1171"}})
    values = bench.get(url).json()["values"]
    assert (values["fuel"], values["ash_source"], values["ash_detail"]) == ("Coal", "customer", "ISO 1171")
    assert not [name for name in values if name.endswith("_pct")]


def test_a_retired_customer_is_offered_only_to_its_own_samples(bench, sample, customer, analyst):
    update_customer(customer, by=analyst, in_use=False)
    assert "Example Power" not in bench.get("/samples/add/").text
    assert fill_in(bench, f"/samples/{sample.pk}/edit/", {"fuel": "Coke"}).status_code == 302


def test_a_customer_added_from_the_sample_form_leads_back_to_it(bench):
    assert "/customers/add/?then=register" in bench.get("/samples/add/").text
    answer = fill_in(bench, "/customers/add/?then=register", {"name": "Demo Mill"})
    assert answer.url == f"/samples/add/?customer={Customer.objects.get(name='Demo Mill').pk}"
