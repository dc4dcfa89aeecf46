"""The guided start."""

import pytest
from django.urls import reverse

from calibration.models import Bomb, ReferenceMaterial
from lab.models import Laboratory, User
from tests.support.fixtures import PASSWORD, make_user

TYPED = {
    "laboratory-name": "Coal laboratory",
    "laboratory-address": "1 Example Road",
    "laboratory-time_zone": "America/Denver",
    "laboratory-value_unit": "btu_lb",
    "calorimeter-name": "Calorimeter 1",
    "calorimeter-jacket": "adiabatic",
    "calorimeter-rise_entry": "temperatures",
    "lot-lot": "BA-1",
    "lot-benzoic_acid_j_g": "26 454",
    "analyst-full_name": "Test analyst",
    "analyst-username": "analyst",
    "analyst-password": PASSWORD,
    "qa-full_name": "Test QA",
    "qa-username": "qa",
    "qa-password": PASSWORD,
}


@pytest.fixture
def send(db, client_of):
    client = client_of(make_user("admin", "admin"))
    return lambda typed: client.post(reverse("calibration:setup"), typed)


def test_one_form_sets_up_the_laboratory_its_equipment_and_its_people(send):
    assert [send(TYPED).status_code for _twice in "12"] == [302, 302]
    laboratory, bomb = Laboratory.objects.get(), Bomb.objects.get()
    assert (laboratory.value_unit, laboratory.temperature_unit) == ("btu_lb", "f")
    assert (bomb.name, bomb.calorimeter.rise_method) == ("Bomb 1", "adiabatic")
    assert ReferenceMaterial.objects.get().certified["benzoic_acid_j_g"] == 26_454
    assert User.objects.get(roles=["qa"]).check_password(PASSWORD)


def test_the_certified_value_is_kept_in_the_unit_of_its_certificate(send):
    assert list(send(TYPED | {"lot-unit": "btu_lb"}).context["form"].errors) == ["lot-benzoic_acid_j_g"]
    send(TYPED | {"lot-unit": "btu_lb", "lot-benzoic_acid_j_g": "11 373"})
    lot = ReferenceMaterial.objects.get()
    assert lot.certificate["benzoic_acid_btu_lb"] == "11373"
    assert lot.certified["benzoic_acid_j_g"] == pytest.approx(11_373 * 2.326)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("lot-benzoic_acid_j_g", "6318"),
        ("qa-username", "Analyst"),
        ("qa-password", ""),
        ("qa-password", "short"),
    ],
)
def test_a_mistake_is_named_at_its_field_and_nothing_is_saved(send, name, value):
    answer = send(TYPED | {name: value})
    assert list(answer.context["form"].errors) == [name]
    assert "Coal laboratory" in answer.text
    assert not Laboratory.objects.exists()


def test_it_asks_only_for_what_is_missing(bomb, qa, client_of):
    form = client_of(qa).get(reverse("calibration:setup")).context["form"]
    assert list(form.fields) == ["lot-lot", "lot-benzoic_acid_j_g", "lot-unit", "lot-expires_on"]
