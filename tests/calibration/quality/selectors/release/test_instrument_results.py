"""A laboratory whose calorimeter gives only its own gross value."""

import pytest
from django.urls import reverse

from calibration.models import Calorimeter
from tests.support.checks import CERTIFIED_J_G, days_ago

ANSWERS = {"ignition": "true", "nitric": "true", "sulfur": "false", "aid": "true"}


@pytest.fixture
def answer(client_of, analyst, bomb):
    def send(**answers):
        address = reverse("calibration:calorimeter-corrections", args=[bomb.calorimeter_id])
        data = {f"instrument_corrects_{name}": given for name, given in answers.items()}
        return client_of(analyst).post(address, data).status_code

    return send


def burn(lab, ago=0):
    for gross_j_g in (25_000, 25_040):
        body = {"sample": lab.sample.pk, "bomb": lab.bomb.pk, "mass_g": 1, "fired_at": days_ago(ago)}
        lab.post("runs/", body | {"instrument_gross_j_g": gross_j_g})


def check(lab, deviation_j_g, ago):
    body = {"bomb": lab.bomb.pk, "reference_material": lab.lot.pk, "mass_g": 1, "fired_at": days_ago(ago)}
    conditions = {"oxygen_mpa": 3, "bomb_water_ml": 5}
    return lab.post("checks/", body | conditions | {"instrument_gross_j_g": CERTIFIED_J_G + deviation_j_g})


def test_from_the_instruments_calibration_to_a_report(lab, answer):
    lab.accept(lab.entered(10, heat_capacity_j_k=10_012, sd_j_k=4))
    assert check(lab, 20, ago=5)["deviation_j_g"] == pytest.approx(20)
    burn(lab)
    assert lab.findings == {"instrument-corrections-unstated": "warning"}
    assert answer(**ANSWERS) == 302
    assert lab.findings == {}
    assert [step(lab.sample).status_code for step in (lab.submit, lab.approve, lab.issue)] == [200, 200, 201]
    assert lab.read(lab.sample)["result"]["gross_analysis_j_g"] == pytest.approx(25_020 - 94.1 * 0.5)


def test_checks_and_due_dates_govern_its_results(lab):
    burn(lab, ago=1)
    assert lab.is_stopped_by("calibration-missing")
    lab.accept(lab.entered(200, heat_capacity_j_k=10_012, sd_j_k=4))
    assert lab.is_stopped_by("calibration-expired")
    lab.accept(lab.entered(60, heat_capacity_j_k=10_018, sd_j_k=3))
    assert lab.findings["check-overdue"] == "warning"
    assert check(lab, 400, ago=2)["verdict"] == "failed"
    assert lab.is_stopped_by("calibration-locked-out")


def test_an_analyst_answers_in_full_and_only_once(answer):
    assert answer(ignition="true") == 200
    answer(**ANSWERS)
    answer(**ANSWERS | {"sulfur": "true"})
    assert Calorimeter.objects.get().constants["instrument_corrects_sulfur"] is False


def test_a_series_cannot_be_made_of_such_results(lab):
    body = {"calibration": lab.series(1), "mass_g": 1, "instrument_gross_j_g": 26_450}
    refusal = lab.analyst.post("/api/v1/calibration-runs/", body, format="json").json()
    assert [error["field"] for error in refusal["errors"]] == ["instrument_gross_j_g"]
