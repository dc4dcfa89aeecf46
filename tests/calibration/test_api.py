"""Equipment and calibrations over the API."""

import json
from importlib.resources import files

import pytest

from calorimetry import simulate_trace
from tests.calibration.support import PELLET, logger_text
from tests.support.fixtures import PASSWORD


@pytest.fixture
def post(api_of):
    def send(user, path, expected=201, **body):
        response = api_of(user).post(f"/api/v1/{path}/", body)
        assert response.status_code == expected, response.content
        return response.json()

    return send


def fields_at_fault(problem):
    return [error["field"] for error in problem["errors"]]


def test_from_no_equipment_to_the_standards_accepted_series(post, api_of, admin, analyst, qa):
    example = json.loads((files("calorimetry") / "examples/en-biofuel.json").read_text())
    series_case = example["input"]["calibration"]
    calorimeter = post(admin, "calorimeters", name="Isoperibol")
    bomb = post(admin, "bombs", name="1", calorimeter=calorimeter["id"], starting_firings=10)
    lot = post(admin, "reference-materials", lot="A", benzoic_acid_j_g=series_case["benzoic_acid_j_g"])
    series = post(analyst, "calibrations", bomb=bomb["id"], reference_material=lot["id"], method="en-14918")
    for run in series_case["runs"]:
        post(analyst, "calibration-runs", calibration=series["id"], fired_at="2024-08-31T10:00:00Z", **run)

    path = f"calibrations/{series['id']}"
    read = api_of(qa).get(f"/api/v1/{path}/").json()
    printed, tolerance = example["expect"]["calibration.heat_capacity_j_k"]
    assert read["heat_capacity_j_k"] == pytest.approx(printed, abs=tolerance)
    signing = {"digest": read["digest"], "acknowledged": read["warning_codes"], "password": PASSWORD}
    post(analyst, f"{path}/accept", 403, **signing)
    assert fields_at_fault(post(qa, f"{path}/accept", 400, **signing | {"password": "x"})) == ["password"]
    post(qa, f"{path}/accept", 409, **signing | {"digest": "0" * 64})
    assert (
        post(qa, f"{path}/accept", 200, **signing)["acceptances"][0]["signature"]["digest"] == read["digest"]
    )

    (listed,) = api_of(analyst).get("/api/v1/calibrations/?status=accepted").json()["results"]
    assert (listed["valid_from"], listed["due_on"]) == ("2024-08-31", "2025-02-28")
    assert api_of(analyst).get(f"/api/v1/bombs/{bomb['id']}/dues/").json()["firing_count"] == 15
    assert api_of(analyst).get(f"/api/v1/{path}/sheet/").json()["steps"]
    assert post(qa, f"{path}/valid-range", 200, rise_max_k=3.2, reason="Checks")["rise_max_k"] == 3.2
    assert post(qa, f"{path}/withdraw", 200, reason="The balance")["status"] == "withdrawn"


@pytest.mark.parametrize(
    "trace",
    [
        {"readings": simulate_trace(2.655)},
        {"readings_f": [[minute, 32 + 1.8 * degrees] for minute, degrees in simulate_trace(2.655)]},
        {"text": logger_text(2.655)},
    ],
    ids=["celsius", "fahrenheit", "file"],
)
def test_a_trace_gives_its_true_rise_and_its_periods_can_be_corrected(post, api_of, analyst, series, trace):
    run = post(analyst, "calibration-runs", calibration=series.pk, trace=trace, **PELLET)
    assert run["corrected_rise_k"] == pytest.approx(2.655, rel=0.001)
    early = api_of(analyst).patch(f"/api/v1/calibration-runs/{run['id']}/", {"main_end_min": 7}).json()
    assert early["corrected_rise_k"] != run["corrected_rise_k"]
    assert len(api_of(analyst).get(f"/api/v1/traces/{run['trace_id']}/").json()["readings"]) == 45


def test_bad_input_is_refused_by_name(post, analyst, qa, series, bomb):
    run = {"calibration": series.pk, "rise_k": 2.655, **PELLET}
    for path, body, field in [
        ("calibration-runs", run | {"mass_g": 0}, "mass_g"),
        ("calibration-runs", run | {"rise_k": "NaN"}, "rise_k"),
        ("calibration-runs", run | {"fired_at": "2999-01-01T00:00:00Z"}, "fired_at"),
        ("calibration-runs", run | {"naoh_ml": 5}, "naoh_ml"),
        ("calibration-runs", run | {"mas_g": 1}, "mas_g"),
        ("calibration-runs", run | {"discarded": "Soot"}, "discarded"),
        ("calibration-runs", run | {"calibration": None}, "bomb"),
        ("calorimeters", {"name": "2", "setting_factor": 9}, "setting_factor"),
        ("calorimeters", {"name": "2", "oxygen_mpa": -3}, "oxygen_mpa"),
        ("bombs", {"name": bomb.name, "calorimeter": bomb.calorimeter_id}, "name"),
        ("reference-materials", {"lot": "B"}, "benzoic_acid_j_g"),
        ("reference-materials", {"lot": "B", "kind": "certified-fuel", "gross_dry_j_g": -1}, "gross_dry_j_g"),
        ("equipment-events", {"kind": "repair", "notes": "?"}, "calorimeter"),
    ]:
        assert fields_at_fault(post(qa, path, 400, **body)) == [field]


def test_runs_are_excluded_series_failed_and_lots_recalled(post, analyst, qa, series, lot):
    path = f"calibration-runs/{series.runs.first().pk}"
    assert fields_at_fault(post(analyst, f"{path}/exclude", 400, reason="An outlier")) == ["evidence"]
    assert post(analyst, f"{path}/exclude", 200, reason="On the lid", evidence="soot")["discarded"]
    assert not post(analyst, f"{path}/restore", 200, reason="Another run")["discarded"]
    assert post(analyst, f"calibrations/{series.pk}/fail", 200, reason="Stirrer")["status"] == "failed"
    assert post(qa, f"reference-materials/{lot.pk}/recall", 200, reason="Notice")["recalled_at"]
