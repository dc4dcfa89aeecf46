import pytest
from django.utils import timezone

from lab.models import Laboratory
from samples.api.results import BudgetComponentSerializer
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


def test_a_wrong_id_is_explained(api, run):
    errors = api.post("/api/v1/runs/", run | {"sample": "S26-00001", "bomb": 999_999}).json()["errors"]
    assert {error["field"]: error["message"] for error in errors} == {
        "sample": "Give the record's id, which is a whole number.",
        "bomb": "There is none with the id 999999.",
    }


def test_a_change_does_not_pretend_to_discard_a_run(api, burned):
    url = f"/api/v1/runs/{burned.runs.first().pk}/"
    assert fields_at_fault(api.patch(url, {"discarded": "Soot", "reason": "Soot"})) == ["discarded"]


def test_a_changed_source_needs_its_kind(api, sample):
    change = {"sources": {"sulfur": {"detail": "ISO 19579"}}, "reason": "Left out"}
    assert fields_at_fault(api.patch(f"/api/v1/samples/{sample.pk}/", change)) == ["sources.sulfur.kind"]


@pytest.mark.parametrize("local", ["2024-10-27T02:30:00", "2024-03-31T02:30:00", "0001-01-01T00:00:00"])
def test_a_local_time_must_mean_one_moment(api, run, local):
    Laboratory.objects.update(time_zone="Europe/Berlin")
    assert fields_at_fault(api.post("/api/v1/runs/", run | {"fired_at": local})) == ["fired_at"]


def test_an_offset_settles_the_hour_that_comes_twice(api, run):
    Laboratory.objects.update(time_zone="Europe/Berlin")
    saved = api.post("/api/v1/runs/", run | {"fired_at": "2024-10-27T01:30:00Z"}).json()
    assert saved["fired_at"] == "2024-10-27T02:30:00+01:00"


def test_runs_up_to_a_day_include_that_day_in_the_laboratory(api, run):
    Laboratory.objects.update(time_zone="Asia/Kolkata")
    late, _next_day = (
        api.post("/api/v1/runs/", run | {"fired_at": local}).json()["id"]
        for local in ("2024-05-01T23:59:00", "2024-05-02T00:00:00")
    )
    listed = api.get("/api/v1/runs/?fired_at__gte=2024-05-01&fired_at__lte=2024-05-01").json()["results"]
    assert [item["id"] for item in listed] == [late]


def test_runs_in_bulk_can_wait_for_their_figures(api, run):
    saved = api.post("/api/v1/runs/bulk/?wait=true", [run, run]).json()["results"]
    assert [item["gross_j_g"] for item in saved] == pytest.approx([GROSS_J_G] * 2)


def test_a_changed_analysis_can_wait_for_its_figures(api, burned):
    change = {"sulfur_analysis_pct": 1.5, "reason": "Determined again"}
    changed = api.patch(f"/api/v1/samples/{burned.pk}/?wait=true", change).json()
    assert not changed["calculation_pending"]
    assert changed["result"]["gross_analysis_j_g"] == pytest.approx(GROSS_J_G + 20 - 94.1)


def test_a_client_that_polls_sees_the_next_step_after_a_weighing(api, run, burned, analyst):
    records.make_sample(analyst, burned.customer)
    since = {"updated_since": timezone.now().isoformat()}
    api.post("/api/v1/runs/?wait=true", {key: run[key] for key in ("sample", "bomb", "mass_g")})
    listed = api.get("/api/v1/samples/", since).json()["results"]
    assert [(item["id"], item["next_step"]) for item in listed] == [(burned.pk, "finish_run")]


def test_the_schema_describes_each_key_of_a_budget(api, burned):
    values = api.get(f"/api/v1/samples/{burned.pk}/").json()["result"]["values"]
    assert set(values["gross_v"]["analysis"]["budget"][0]) == set(BudgetComponentSerializer().fields)


def test_a_fired_run_keeps_a_time_of_firing(burned, analyst, api_of):
    change = {"fired_at": None, "reason": "A slip"}
    answer = api_of(analyst).patch(f"/api/v1/runs/{burned.runs.first().pk}/", change)
    assert [error["field"] for error in answer.json()["errors"]] == ["fired_at"]


@pytest.mark.parametrize("field", ["received_on", "sampled_on"])
def test_a_mistyped_year_is_refused(customer, analyst, api_of, field):
    sample = {"customer": customer.pk, "method": "iso-1928", "description": "Coal", field: "0202-05-01"}
    answer = api_of(analyst).post("/api/v1/samples/", sample)
    assert [error["field"] for error in answer.json()["errors"]] == [field]


def test_the_next_step_finds_only_samples_in_progress(api, approved, analyst, bomb):
    ready = records.burn(records.make_sample(analyst, approved.customer), analyst, bomb, "2.51", "2.512")
    assert [item["id"] for item in api.get("/api/v1/samples/?next_step=submit").json()["results"]] == [
        ready.pk
    ]


@pytest.mark.parametrize("kind", ["samples", "runs"])
def test_a_stale_copy_does_not_erase_another_edit(api, burned, kind):
    path = f"/api/v1/{kind}/{burned.pk if kind == 'samples' else burned.runs.first().pk}/"
    copy = api.get(path).json()
    unchanged = api.patch(path, copy, format="json")
    assert unchanged.status_code == 200, unchanged.json()
    assert unchanged.json()["revision"] == copy["revision"]
    api.patch(path, {"remarks": "Damp"}, format="json")
    assert api.patch(path, copy, format="json").status_code == 409
    assert api.get(path).json()["remarks"] == "Damp"


def test_an_action_on_what_one_has_not_seen_is_refused(api, burned):
    path = f"/api/v1/samples/{burned.pk}/"
    seen = api.get(path)["ETag"]
    api.patch(path, {"remarks": "Damp"}, format="json")
    assert api.post(f"{path}submit/", headers={"If-Match": seen}).status_code == 412
    assert api.post(f"{path}submit/", headers={"If-Match": api.get(path)["ETag"]}).status_code == 200


def test_an_analysis_below_the_detection_limit_is_kept_as_entered(api, burned):
    changes = {"sulfur_analysis_pct": "<0.01", "reason": "Misread"}
    answer = api.patch(f"/api/v1/samples/{burned.pk}/?wait=true", changes, format="json").json()
    assert answer["sulfur_analysis_pct"] == "<0.01"
    # 10 000 × 2.502 − 80, less the heat of sulfuric acid from 0 to 0.01 % of sulfur
    assert 24_940 - 0.941 <= answer["result"]["gross_analysis_j_g"] <= 24_940
