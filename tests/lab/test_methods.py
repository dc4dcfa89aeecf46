import pytest
from django.core.exceptions import PermissionDenied, ValidationError

from lab.errors import Refused, Stale
from lab.methods import get_method
from lab.services.methods import derive_method, revise_method
from samples.selectors.release import departures_of
from tests.support import records


@pytest.fixture
def house(qa):
    limits = {"repeatability_j_g": 30}
    return derive_method(by=qa, key="house", based_on="iso-1928", designation="House 7", limits=limits)


def test_a_sample_keeps_the_version_it_was_registered_under(house, qa, analyst, customer, bomb):
    records.make_calibration(bomb, accepted_for=["house"])
    old = records.make_sample(analyst, customer, method="house")
    revise_method("house", by=qa, limits={"repeatability_j_g": 50})
    new = records.make_sample(analyst, customer, method="house")
    # 0.004 K at 10 000 J/K in 1 g: the runs are 40 J/g apart.
    results = [records.burn(sample, analyst, bomb, "2.500", "2.504").result for sample in (old, new)]
    assert [result.output["agreement"]["verdict"] for result in results] == ["disagree", "agree"]
    assert results[0].output["method"]["designation"] == "House 7"


def test_only_a_change_makes_a_version(house, qa):
    assert revise_method("house", by=qa, limits={"repeatability_j_g": 30}).version == 1
    assert (
        revise_method("house", by=qa, limits={"repeatability_j_g": None}).rules.limits.repeatability_j_g
        == 120
    )
    assert get_method("house", 1).rules.limits.repeatability_j_g == 30
    with pytest.raises(Stale):
        revise_method("house", by=qa, revision=1, designation="House 8")


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"key": "house"}, "key"),
        ({"key": "iso-1928"}, "key"),
        ({"designation": "ISO 1928:2020"}, "designation"),
        ({"limits": {"repeatability_j_g": -1}}, "repeatability_j_g"),
    ],
)
def test_bad_input_is_named(house, qa, fields, field):
    with pytest.raises(ValidationError) as refusal:
        derive_method(by=qa, **{"key": "other", "based_on": "iso-1928", "designation": "Other"} | fields)
    assert list(refusal.value.message_dict) == [field]


def test_built_in_methods_stay_and_analysts_derive_none(qa, analyst):
    with pytest.raises(Refused):
        revise_method("iso-1928", by=qa, designation="x")
    with pytest.raises(PermissionDenied):
        derive_method(by=analyst, key="a", based_on="iso-1928", designation="A")


def test_deriving_and_revising_on_the_pages(qa, client_of):
    client = client_of(qa)
    client.post(
        "/methods/en-14918/edit/", {"key": "wood", "designation": "Wood 1", "repeatability_j_g": "140,0"}
    )
    page = client.post(
        "/methods/wood/edit/", {"designation": "Wood 2", "revision": 1, "fuel_runs": "3"}, follow=True
    )
    limits = get_method("wood").rules.limits
    assert (limits.repeatability_j_g, limits.fuel_runs) == (120, 3)
    assert all(text in page.text for text in ("Wood 1", "Wood 2", "140"))


def test_deriving_and_calculating_over_the_api(qa, api_of):
    api = api_of(qa)
    body = {
        "key": "wide",
        "based_on": "iso-1928",
        "designation": "Wide",
        "limits": {"repeatability_j_g": 250},
    }
    assert api.post("/api/v1/methods/", body).status_code == 201
    assert api.patch("/api/v1/methods/wide/", {"designation": "Wider"}).json()["version"] == 2
    assert [
        method["designation"] for method in api.get("/api/v1/methods/wide/versions/").json()["results"]
    ] == [
        "Wider",
        "Wide",
    ]
    runs = [{"mass_g": 1, "rise_k": 2.5}, {"mass_g": 1, "rise_k": 2.52}]
    case = {"method": "wide", "calibration": {"heat_capacity_j_k": 10000}, "runs": runs}
    assert api.post("/api/v1/calculate/", case).json()["agreement"]["verdict"] == "agree"


def test_constants_compositions_and_rounding_on_the_form(qa, client_of):
    client = client_of(qa)
    own = {"moisture_p_j_g": "24,4", "default_compositions.wood-stem.hydrogen": "6.0", "rounding.j_g": "20"}
    page = client.post(
        "/methods/en-14918/edit/", {"key": "new", "designation": "ISO 18125"} | own, follow=True
    )
    method = get_method("new").rules
    assert (method.constants, method.rounding) == ({"moisture_p_j_g": 24.4}, {"j_g": 20})
    assert method.default_compositions == {"wood-stem": {"hydrogen": 6.0}}
    assert "24.4" in page.text
    assert 'value="24.4"' in client.get("/methods/new/edit/").text

    wrong = {"designation": "ISO 18125", "revision": 1, "moisture_p_j_g": "2443"}
    assert list(client.post("/methods/new/edit/", wrong).context["form"].errors) == ["moisture_p_j_g"]
    client.post("/methods/new/edit/", {"designation": "ISO 18125", "revision": 1})
    assert list(get_method("new").rules.own_values()) == []


def test_constants_over_the_api_are_changed_one_by_one(qa, api_of):
    api, stem = api_of(qa), {"wood-stem": {"hydrogen": 6.0}}
    own = {"constants": {"sulfur_j_g": 94}, "default_compositions": stem, "rounding": {"btu_lb": 1}}
    made = api.post("/api/v1/methods/", {"key": "d", "based_on": "astm-e711", "designation": "D5865"} | own)
    assert made.json().items() >= own.items()
    changes = {"constants": {"sulfur_j_g": None}, "default_compositions": {"wood-stem": {"oxygen": 42}}}
    changed = api.patch("/api/v1/methods/d/", changes).json()
    assert (changed["constants"], changed["rounding"]) == ({}, {"btu_lb": 1})
    assert changed["default_compositions"] == {"wood-stem": {"hydrogen": 6.0, "oxygen": 42}}
    assert "rounding.stone" in api.patch("/api/v1/methods/d/", {"rounding": {"stone": 1}}).text


def test_a_looser_limit_is_a_departure_of_every_sample(qa, analyst, customer, bomb, api_of, client_of):
    body = {
        "key": "own",
        "based_on": "iso-1928",
        "designation": "ISO 1928",
        "limits": {"repeatability_j_g": 500},
    }
    assert api_of(qa).post("/api/v1/methods/", body).status_code == 201
    records.make_calibration(bomb, accepted_for=["own"])
    sample = records.burn(
        records.make_sample(analyst, customer, method="own"), analyst, bomb, "2.500", "2.530"
    )
    assert {"method-limit-looser", "method-designation"} <= {each["code"] for each in departures_of(sample)}
    assert "Repeatability limit r: 500 J/g, in place of 120" in client_of(qa).get("/methods/own/").text


def test_calculate_refuses_a_list_that_is_too_long(analyst, api_of):
    assert len(api_of(analyst).post("/api/v1/calculate/", [{"method": "iso-1928"}] * 1000).json()) == 1000
    refusal = api_of(analyst).post("/api/v1/calculate/", [{"method": "iso-1928"}] * 1001)
    assert (refusal.status_code, "at most 1000" in refusal.text) == (400, True)
