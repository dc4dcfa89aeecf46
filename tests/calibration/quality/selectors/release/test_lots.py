"""A lot is fixed once it has been used, and a correction reaches what it affects."""

import pytest

from calibration import signals
from tests.support.checks import days_ago


@pytest.fixture
def patch(lab):
    def send(by=lab.qa, **changes):
        return by.patch(f"/api/v1/reference-materials/{lab.lot.pk}/", changes, format="json").status_code

    return send


@pytest.fixture
def corrections():
    heard = []

    def listen(before, calibrations, **kwargs):
        heard.append((before["lot"], [each.pk for each in calibrations]))

    signals.lot_corrected.connect(listen)
    yield heard
    signals.lot_corrected.disconnect(listen)


@pytest.mark.parametrize(
    "change",
    [
        {"lot": "BA-2"},
        {"benzoic_acid_j_g": 26_434},
        {"benzoic_acid_weighed_in": "vacuum"},
        {"expires_on": "2999-01-01"},
        {"expires_on": None},
    ],
)
def test_only_a_qa_managers_correction_changes_a_used_lot(lab, patch, api_of, admin, corrections, change):
    assert patch(api_of(admin), expires_on="2990-01-01") == 200
    series = lab.calibrate(10)
    assert patch(**change) == 409
    assert patch(api_of(admin), reason="Mistyped", **change) == 403
    assert corrections == []
    assert patch(reason="Mistyped", **change) == 200
    assert corrections == [("BA-1", [series])]


def test_the_rest_of_a_lot_stays_free(lab, patch, corrections):
    lab.calibrate(10)
    lab.burn()
    unchanged = lab.qa.get(f"/api/v1/reference-materials/{lab.lot.pk}/").json()
    assert patch(**unchanged | {"supplier": "Example", "in_use": False}) == 200
    assert (corrections, lab.findings) == ([], {})


def test_a_corrected_value_stops_runs_under_its_calibrations(lab, patch):
    lab.calibrate(10)
    lab.burn()
    patch(benzoic_acid_j_g=26_554, reason="Mistyped")
    assert lab.is_stopped_by("calibration-lot-corrected")
    patch(benzoic_acid_j_g=26_454, reason="It was right after all")
    assert "calibration-lot-corrected" not in lab.findings


def test_so_does_an_expiry_before_the_series(lab, patch):
    lab.calibrate(10)
    lab.burn()
    assert patch(expires_on=days_ago(20).date()) == 409
    patch(expires_on=days_ago(20).date(), reason="Overlooked")
    assert lab.is_stopped_by("calibration-lot-expired")


def test_a_corrected_value_judges_its_checks_again(lab, calibration, check, patch):
    passed = check(0, ago=1)
    assert patch(benzoic_acid_j_g=26_654) == 409
    patch(benzoic_acid_j_g=26_654, reason="Mistyped")
    seen = lab.qa.get(f"/api/v1/checks/{passed.pk}/").json()
    assert (seen["verdict"], seen["deviation_j_g"]) == ("failed", pytest.approx(-200))
