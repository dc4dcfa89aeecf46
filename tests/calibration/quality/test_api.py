import pytest

from calibration.quality.services.reminders import raise_reminders
from tests.support.checks import SIDE_HEATS, rise_for


def test_from_a_failed_check_back_to_service(calibration, bomb, lot, analyst, qa, api_of):
    bench, pair = api_of(analyst), f"/api/v1/pairs/{bomb.pk}/"
    body = {"bomb": bomb.pk, "reference_material": lot.pk, "mass_g": 1, **SIDE_HEATS}
    failed = bench.post("/api/v1/checks/", body | {"rise_k": rise_for(200)}).json()
    assert (failed["verdict"], failed["lockout"]["ended_at"]) == ("failed", None)
    assert "beyond the action limit of 158.7 J/g" in failed["findings"][0]["message"]
    assert bench.get(pair).json()["state"] == "out-of-service"
    raise_reminders()
    assert [item["duty"] for item in bench.get("/api/v1/reminders/").json()["results"]] == ["failed-check"]

    cause = (f"/api/v1/checks/{failed['id']}/cause/", {"reason": "Water lost"})
    assert bench.post(*cause).status_code == 403
    assert api_of(qa).post(*cause).json()["lockout"]["cause"] == "Water lost"
    weighed = bench.post("/api/v1/checks/", body).json()
    assert (
        bench.patch(f"/api/v1/checks/{weighed['id']}/", {"rise_k": rise_for(-8)}).json()["verdict"]
        == "passed"
    )
    assert [item["state"] for item in bench.get("/api/v1/pairs/").json()["results"]] == ["fit"]
    (chart,) = bench.get(f"{pair}charts/").json()["results"]
    assert [point["deviation_j_g"] for point in chart["checks"]] == pytest.approx([200, -8])


def test_bad_input_names_its_field(calibration, bomb, lot, analyst, api_of):
    body = {"bomb": bomb.pk, "reference_material": lot.pk, "mass_g": -1, "rise_k": 2.6}
    answer = api_of(analyst).post("/api/v1/checks/", body)
    assert answer.status_code == 400
    assert "mass_g" in str(answer.json()["errors"])
