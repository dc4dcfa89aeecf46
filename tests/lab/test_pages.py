from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from lab.models import Laboratory, StoredFile, User
from samples.services.customers import update_customer

SETTINGS = {
    "revision": 1,
    "name": "Fuel laboratory",
    "address": "Here",
    "paper": "a4",
    "time_zone": "Asia/Tokyo",
    "energy_unit": "cal",
    "value_unit": "j_g",
    "temperature_unit": "c",
    "pressure_unit": "mpa",
}


def test_a_stale_tab_shows_both_versions_and_saves_only_when_sent_again(customer, analyst, qa, client_of):
    update_customer(customer, by=qa, name="Their name")
    client, url = client_of(analyst), f"/customers/{customer.pk}/edit/"
    typed = {"name": "My name", "address": customer.address, "contact": customer.contact, "in_use": "on"}

    page = client.post(url, typed | {"revision": 1})
    customer.refresh_from_db()
    assert (page.status_code, customer.name) == (409, "Their name")
    assert [(row.theirs, row.yours) for row in page.context["conflicts"]] == [("Their name", "My name")]

    client.post(url, typed | {"revision": page.context["form"]["revision"].value()})
    customer.refresh_from_db()
    assert customer.name == "My name"


def test_settings_with_a_logo(admin, client_of):
    png = BytesIO()
    Image.new("RGB", (8, 8)).save(png, "PNG")
    client_of(admin).post(
        "/settings/", SETTINGS | {"logo_file": SimpleUploadedFile("logo.png", png.getvalue())}
    )
    laboratory = Laboratory.current()
    assert (laboratory.time_zone, bytes(laboratory.logo.content)) == ("Asia/Tokyo", png.getvalue())


def test_a_bad_logo_saves_nothing_and_keeps_what_was_typed(admin, client_of):
    page = client_of(admin).post(
        "/settings/", SETTINGS | {"logo_file": SimpleUploadedFile("logo.png", b"<svg/>")}
    )
    assert list(page.context["form"].errors) == ["logo_file"]
    assert 'value="Fuel laboratory"' in page.text
    assert Laboratory.current().name == "Test laboratory"


def test_input_uncertainties(qa, client_of):
    client = client_of(qa)
    page = client.post("/settings/uncertainties/", {"revision": 1, "hydrogen_pct": "-1"})
    assert list(page.context["form"].errors) == ["hydrogen_pct"]
    client.post("/settings/uncertainties/", {"revision": 1, "hydrogen_pct": "0,20"})
    assert Laboratory.current().uncertainties == {"hydrogen_pct": "0.20"}


def test_the_validation_record_passes_and_fails_with_a_wrong_calculation(qa, client_of, monkeypatch):
    page = client_of(qa).get("/validation/")
    assert page.context["passed"]
    assert "ISO 1928:2020 E.1.1.4" in page.text

    from calorimetry import validate

    wrong = [type(row)(**vars(row) | {"computed": 0.0}) for row in validate()[:1]]
    monkeypatch.setattr("lab.validation.validate", lambda: wrong)
    assert not client_of(qa).get("/validation/").context["passed"]


def test_an_upload_is_only_ever_a_download(viewer, client_of):
    file = StoredFile.keep('C:\\data\\a"\r\n.html', b"<script></script>")
    response = client_of(viewer).get(file.get_absolute_url())
    assert response["Content-Type"] == "application/octet-stream"
    assert response["Content-Disposition"] == 'attachment; filename="a\\".html"'


@pytest.mark.parametrize("query", [f"page={10**30}", "page=2", "page=-1", "page=x", f"per_page={10**30}"])
def test_a_page_that_does_not_exist_shows_the_first(query, customer, analyst, client_of):
    assert customer.name in client_of(analyst).get(f"/customers/?{query}").text


def test_any_form_sent_twice_is_saved_once_and_a_refusal_spends_no_token(admin, client_of):
    client = client_of(admin)
    token = client.get("/people/add/").context["view"].token
    typed = {"draft": token, "username": "new", "full_name": "A newcomer", "roles": ["viewer"]}
    assert client.post("/people/add/", typed | {"username": ""}).context["form"].errors.keys() == {"username"}
    first, second = (client.post("/people/add/", typed) for _ in range(2))
    assert first["Location"] == second["Location"]
    assert (
        "saved before, with other values" in client.post("/people/add/", typed | {"username": "other"}).text
    )
    assert User.objects.count() == 2
