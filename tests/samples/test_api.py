import pytest

from samples.models import Run, Sample
from tests.support import records
from tests.support.fixtures import PASSWORD

# With ε = 10 000 J/K: 25 000 − 50 − 30 − 94.1 × 0.50 = 24 872.95 J/g.
RUN = {"mass_g": 1.0, "rise_k": 2.5, "fuse_j": 50, "ignition_j": 0, "nitric_j": 30}
GROSS_J_G = 24_872.95


@pytest.fixture
def api(api_of, analyst):
    return api_of(analyst)


@pytest.fixture
def run(sample, calibration):
    return {"sample": sample.pk, "bomb": calibration.bomb_id, **RUN}


def fields_at_fault(answer):
    assert answer.status_code == 400, answer.content
    return [error["field"] for error in answer.json()["errors"]]


def test_the_least_that_registers_a_sample(api):
    customer = api.post("/api/v1/customers/", {"name": "Example Power"}).json()
    least = {"customer": customer["id"], "method": "en-14918", "description": "Pellets"}
    numbers = [api.post("/api/v1/samples/", least).json()["number"] for _ in range(2)]
    assert [number[-5:] for number in numbers] == ["00001", "00002"]


def test_a_run_is_pending_until_it_is_calculated(api, run):
    saved = api.post("/api/v1/runs/", run).json()
    assert (saved["calculation_pending"], saved["gross_j_g"]) == (True, None)
    waited = api.get(f"/api/v1/runs/{saved['id']}/?wait=true").json()
    assert not waited["calculation_pending"]
    assert waited["gross_j_g"] == pytest.approx(GROSS_J_G)


def test_a_run_can_be_weighed_and_finished_later(api, run):
    weighed = api.post("/api/v1/runs/", {key: run[key] for key in ("sample", "bomb", "mass_g")}).json()
    assert weighed["fired_at"] is None
    finished = api.patch(f"/api/v1/runs/{weighed['id']}/?wait=true", RUN).json()
    assert finished["gross_j_g"] == pytest.approx(GROSS_J_G)


def test_a_correction_needs_a_reason_and_a_fresh_tag(api, run):
    saved = api.post("/api/v1/runs/", run)
    url, tag = f"/api/v1/runs/{saved.json()['id']}/", saved.headers["ETag"]
    assert fields_at_fault(api.patch(url, {"mass_g": 1.01})) == ["reason"]
    assert api.patch(url, {"mass_g": 1.01, "reason": "Misread"}, HTTP_IF_MATCH=tag).status_code == 200
    assert api.patch(url, {"mass_g": 1.02, "reason": "Again"}, HTTP_IF_MATCH=tag).status_code == 412
    assert Run.objects.get().observations["mass_g"] == "1.01"


def test_a_run_stays_with_its_sample(api, run, analyst, customer):
    saved, other = api.post("/api/v1/runs/", run).json(), records.make_sample(analyst, customer)
    assert fields_at_fault(api.patch(f"/api/v1/runs/{saved['id']}/", {"sample": other.pk})) == ["sample"]


@pytest.mark.parametrize(
    "bad",
    [
        {"mass_g": 0},
        {"mass_g": 1043.4},
        {"mass_g": "NaN"},
        {"rise_k": -1},
        {"fired_at": "2999-01-01T00:00Z"},
        {"mas_g": 1},
    ],
    ids=str,
)
def test_bad_input_is_refused_by_name(api, run, bad):
    assert fields_at_fault(api.post("/api/v1/runs/", run | bad)) == list(bad)
    assert not Run.objects.exists()


def test_runs_in_bulk_are_all_or_none(api, run):
    assert fields_at_fault(api.post("/api/v1/runs/bulk/", [run, run | {"mass_g": 0}])) == ["1.mass_g"]
    assert not Run.objects.exists()
    assert [saved["number"] for saved in api.post("/api/v1/runs/bulk/", [run, run]).json()["results"]] == [
        1,
        2,
    ]


def test_samples_in_bulk_that_fail_use_no_number(api, customer):
    good = {"customer": customer.pk, "method": "iso-1928", "description": "Coal"}
    answer = api.post("/api/v1/samples/bulk/", [good, good | {"moisture_total_pct": 100}])
    assert fields_at_fault(answer) == ["1.moisture_total_pct"]
    assert api.post("/api/v1/samples/bulk/", [good]).json()["results"][0]["number"].endswith("00001")


def test_a_preview_judges_the_duplicate_and_saves_nothing(api, run):
    api.post("/api/v1/runs/", run)
    preview = api.post("/api/v1/runs/preview/", run | {"rise_k": 2.52}).json()
    assert preview["run"]["gross_j_g"] == pytest.approx(GROSS_J_G + 200)
    assert preview["agreement"]["verdict"] == "disagree"
    assert Run.objects.count() == 1


def test_a_discarded_run_leaves_the_mean(api, burned):
    second = burned.runs.get(number=2)
    api.post(f"/api/v1/runs/{second.pk}/discard/?wait=true", {"reason": "Soot"})
    result = api.get(f"/api/v1/samples/{burned.pk}/").json()["result"]
    assert result["provisional"]
    assert result["gross_analysis_j_g"] == pytest.approx(GROSS_J_G)


def test_another_calibration_is_the_qa_managers_choice(api, api_of, qa, burned, bomb):
    earlier = records.make_calibration(bomb, 10_010.0, days_ago=60)
    url = f"/api/v1/runs/{burned.runs.get(number=1).pk}/choose-calibration/?wait=true"
    choice = {"calibration": earlier.pk, "reason": "The later one is in doubt"}
    assert api.post(url, choice).status_code == 403
    assert api_of(qa).post(url, choice).json()["gross_j_g"] == pytest.approx(GROSS_J_G + 25)


def test_from_submission_to_signature(api, api_of, qa, burned):
    url = f"/api/v1/samples/{burned.pk}/"
    submitted = api.post(f"{url}submit/").json()
    signing = {
        "password": PASSWORD,
        "digest": submitted["digest"],
        "acknowledged": list(submitted["warnings"]),
    }
    assert api.patch(url, {"description": "Changed"}).status_code == 409
    approved = api_of(qa).post(f"{url}approve/", signing).json()
    assert approved["status"] == Sample.Status.APPROVED
    assert approved["signature"]["digest"] == submitted["digest"]


def test_the_sheets_case_gives_the_same_figures(api, burned):
    case = api.get(f"/api/v1/samples/{burned.pk}/sheet/").json()["case"]
    again = api.post("/api/v1/calculate/", case).json()
    assert again["values"]["gross_v"]["analysis"]["j_g"] == pytest.approx(GROSS_J_G + 20)


@pytest.mark.parametrize("resource", ["samples", "runs"])
def test_a_list_costs_the_same_however_long(
    api, burned, analyst, bomb, resource, django_assert_max_num_queries
):
    for _ in range(3):
        records.burn(records.make_sample(analyst, burned.customer), analyst, bomb, "2.5", "2.5")
    with django_assert_max_num_queries(2):
        assert len(api.get(f"/api/v1/{resource}/").json()["results"]) >= 4


def test_a_list_says_of_each_sample_what_its_own_address_does(burned, customer, analyst, api_of):
    records.make_sample(
        analyst, customer, sampled_on=burned.received_on, sources={"sulfur": {"kind": "customer"}}
    )
    api = api_of(analyst)
    listed = api.get("/api/v1/samples/").json()["results"]
    assert [item["result"] is None for item in listed] == [True, False]
    for item in listed:
        whole = api.get(f"/api/v1/samples/{item['id']}/").json()
        summary, result = item.pop("result") or {}, whole["result"] or {}
        assert summary.items() <= result.items()
        assert item.items() <= whole.items()
        assert item["moisture_analysis_pct"] == whole["moisture_analysis_pct"]


def test_a_refused_run_leaves_no_calculation_pending(burned, calibration, analyst, api_of):
    run = {"sample": burned.pk, "bomb": calibration.bomb_id, "mass_g": -1}
    assert api_of(analyst).post("/api/v1/runs/", run).status_code == 400
    burned.refresh_from_db()
    assert not burned.calculation_pending
