def test_a_customer_is_found_by_its_code_which_no_other_can_take(api_of, analyst, customer):
    api = api_of(analyst)
    made = api.post("/api/v1/customers/", {"name": "Second Power", "code": "C-17"}, format="json").json()
    assert [item["id"] for item in api.get("/api/v1/customers/?code=C-17").json()["results"]] == [made["id"]]
    answer = api.patch(f"/api/v1/customers/{customer.pk}/", {"code": "C-17"}, format="json")
    assert [error["field"] for error in answer.json()["errors"]] == ["code"]


def test_a_retired_customer_keeps_its_samples_and_gets_no_new_one(api_of, analyst, customer, sample):
    api = api_of(analyst)
    api.patch(f"/api/v1/customers/{customer.pk}/", {"in_use": False}, format="json")
    assert api.get("/api/v1/customers/?in_use=true").json()["results"] == []
    body = {"customer": customer.pk, "method": "iso-1928", "description": "Coke"}
    assert api.post("/api/v1/samples/", body, format="json").json()["errors"][0]["field"] == "customer"
    assert api.patch(f"/api/v1/samples/{sample.pk}/", body, format="json").status_code == 200
