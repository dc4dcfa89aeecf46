from datetime import timedelta

import pytest
from django.utils import timezone
from pytest import approx

from samples.weighings.models import Weighing
from tests.samples.weighings.support import DISH_1, DISH_2, unweighed_sample

URL = "/api/v1/weighings/"


@pytest.fixture
def api(api_of, analyst):
    return api_of(analyst)


@pytest.fixture
def post(api, sample):
    return lambda **fields: api.post(
        f"{URL}?wait=true", {"sample": sample.pk, "quantity": "moisture_analysis", **fields}
    )


def faults(response):
    assert response.status_code == 400, response.json()
    return [error["field"] for error in response.json()["errors"]]


def test_a_dish_is_entered_mass_by_mass_and_gives_the_samples_moisture(api, post, burned):
    url = f"{URL}{post(dish='M1', empty_g='S S     21.4310 g').json()['id']}/?wait=true"
    assert api.get(url).json()["stage"] == "portion"
    assert api.patch(url, {"loaded_g": "22,4335"}).json()["stage"] == "heating"
    assert api.get(f"/api/v1/samples/{burned.pk}/").json()["next_step"] == "weighing"
    assert api.patch(url, {"heated_g": [22.4083]}).json()["stage"] == "heated_once"
    dish = api.patch(url, {"heated_g": [22.4083, 22.4078]}).json()
    assert (dish["stage"], dish["pct"]) == ("done", approx(2.5636, abs=5e-5))
    assert dish["print_lines"] == {"empty_g": "S S     21.4310 g"}
    assert [finding["code"] for finding in dish["findings"]] == ["dish-missing"]

    assert post(**DISH_2).json()["findings"] == []
    burned.refresh_from_db()
    # (25 020 − 80 − 94.1 × 0.50) / (1 − 0.025935)
    assert (burned.result.gross_dry_j_g, burned.next_step) == (approx(25_555.7, abs=0.1), "submit")
    assert len(api.get(URL, {"sample": burned.pk, "quantity": "moisture_analysis"}).json()["results"]) == 2


def test_a_correction_needs_a_reason_and_an_unchanged_copy_does_not(api, post):
    dish = post(**DISH_1 | {"empty_g": "S S     21.4310 g"}).json()
    url = f"{URL}{dish['id']}/"
    assert api.patch(url, dish).json()["revision"] == dish["revision"]
    assert str(Weighing.objects.get().empty_g) == "21.4310"
    for change in (
        {"empty_g": 21.4311},
        {"heated_g": [22.4083]},
        {"dish": "M9"},
        {"quantity": "moisture_residual"},
    ):
        assert faults(api.patch(url, change)) == ["reason"]
    corrected = api.patch(url, {"empty_g": 21.4311, "reason": "Misread"}).json()
    assert (corrected["empty_g"], corrected["print_lines"]) == (21.4311, {})
    stale = api.patch(url, {"remarks": "Late"}, headers={"If-Match": f'"{dish["revision"]}"'})
    assert stale.status_code == 412


def test_the_zero_of_a_tared_dish_is_an_observation(api, post):
    assert faults(api.patch(f"{URL}{post(empty_g=0).json()['id']}/", {"empty_g": 1})) == ["reason"]


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"loaded_g": "21.0"}, "loaded_g"),
        ({"heated_g": ["22.6"]}, "heated_g.0"),
        ({"quantity": "ash", "heated_g": ["22.5"]}, "heated_g.0"),
        ({"empty_g": "S D     21.4310 g"}, "empty_g"),
        ({"empty_g": -1}, "empty_g"),
        ({"heated_g": ["22.41", None]}, "heated_g.1"),
        ({"temperature_c": 8150}, "temperature_c"),
        ({"weighed_at": "2999-01-01T00:00:00Z"}, "weighed_at"),
        ({"weighed_hot": True}, "weighed_hot"),
        ({"quantity": "sulfur"}, "quantity"),
    ],
)
def test_bad_input_is_refused_at_its_field(post, fields, field):
    assert faults(post(**DISH_1 | fields)) == [field]
    assert not Weighing.objects.exists()


def test_a_dish_cannot_be_in_two_places(api, post, analyst, customer):
    other = unweighed_sample(analyst, customer).pk
    first = post(**DISH_1 | {"heated_g": []}).json()
    assert faults(post(sample=other, dish=" m1")) == ["dish"]
    assert faults(post(sample=other, **DISH_1)) == ["dish"]
    last_week = (timezone.now() - timedelta(days=7)).isoformat()
    assert post(sample=other, **DISH_1, weighed_at=last_week).status_code == 201

    api.patch(f"{URL}{first['id']}/", {"heated_g": ["22.42", "22.41"]})
    assert faults(post(sample=other, dish="M1")) == ["dish"]
    api.patch(f"{URL}{first['id']}/", {"heated_g": ["22.42", "22.41", "22.4095"]})
    assert post(sample=other, dish="M1").status_code == 201


def test_bulk_saves_all_or_none(api, sample):
    good, bad = ({"sample": sample.pk, "quantity": "moisture_analysis", **dish} for dish in (DISH_1, DISH_2))
    assert faults(api.post(f"{URL}bulk/", [good, bad | {"loaded_g": 2}])) == ["1.loaded_g"]
    assert not Weighing.objects.exists()
    saved = api.post(f"{URL}bulk/?wait=true", [good, bad]).json()["results"]
    assert [dish["pct"] for dish in saved] == approx([2.5636, 2.6234], abs=5e-5)


def test_a_dish_keeps_the_limits_of_the_procedure_that_it_followed(api, api_of, qa, post):
    strict = {
        "name": "SOP 12",
        "quantity": "moisture_analysis",
        "temperature_c": 107,
        "repeatability_pct": 0.05,
    }
    assert api.post("/api/v1/procedures/", strict).status_code == 403
    assert faults(api_of(qa).post("/api/v1/procedures/", strict | {"repeatability_pct": 0})) == [
        "repeatability_pct"
    ]
    procedure = api_of(qa).post("/api/v1/procedures/", strict).json()["id"]
    assert post(**DISH_1, procedure=procedure).json()["temperature_c"] == 107
    second = post(**DISH_2).json()
    assert (second["procedure"], second["temperature_c"]) == (procedure, None)
    assert faults(post(quantity="ash", procedure=procedure)) == ["procedure"]

    api_of(qa).post(f"/api/v1/procedures/{procedure}/retire/")
    assert faults(post(procedure=procedure)) == ["procedure"]
    changed = api.patch(f"{URL}{second['id']}/?wait=true", {"remarks": "Lumpy"}).json()
    assert [finding["code"] for finding in changed["findings"]] == ["dishes-disagree"]


def test_discarding_needs_a_reason_or_evidence_and_is_final(api, post):
    url = f"{URL}{post(**DISH_1).json()['id']}/"
    assert faults(api.post(f"{url}discard/", {})) == ["reason"]
    assert faults(api.post(f"{url}discard/", {"evidence": "unburned"})) == ["evidence"]
    assert api.post(f"{url}discard/", {"evidence": "spilled"}).json()["discard_evidence"] == "spilled"
    assert api.post(f"{url}discard/", {"reason": "Again"}).status_code == 409
    assert api.patch(url, {"remarks": "Late"}).status_code == 409
