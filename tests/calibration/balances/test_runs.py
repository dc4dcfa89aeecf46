"""A fuel run that names its balance, from the print line to the release check."""

from datetime import timedelta

from django.utils import timezone

from calibration.balances.services.equipment import update_equipment
from samples.selectors.release import check_release
from tests.support import records

LINE = "S S    1000.00 mg"


def test_a_run_keeps_its_print_line_until_the_mass_is_corrected(
    api_of, analyst, sample, calibration, balance
):
    api, body = api_of(analyst), {"sample": sample.pk, "bomb": calibration.bomb_id, "balance": balance.pk}
    refused = api.post("/api/v1/runs/", body | {"mass_g": "S D     1.0000 g"}).json()
    assert refused["errors"][0]["field"] == "mass_g"
    run = api.post("/api/v1/runs/", body | {"mass_g": LINE}).json()
    address = f"/api/v1/runs/{run['id']}/"
    assert (run["mass_g"], sample.runs.get().observations["mass_g"]) == (1, "1.00000")
    assert api.patch(address, {"mass_g": 1, "rise_k": 2.5}).json()["print_lines"] == {"mass_g": LINE}
    assert api.patch(address, {"mass_g": 1.01, "reason": "Weighed again"}).json()["print_lines"] == {}


def test_an_overdue_balance_is_a_warning(analyst, qa, sample, calibration, balance):
    update_equipment(balance, by=qa, in_service_on=timezone.localdate() - timedelta(days=30))
    sample = records.burn(sample, analyst, calibration.bomb, "2.5000", "2.5040", balance=balance)
    found = {(each["code"], each["outcome"]) for each in check_release(sample).to_acknowledge.values()}
    assert found == {("balance-check-overdue", "warning")}


def test_a_failed_check_opens_a_nonconformity_over_what_was_weighed(
    api_of, analyst, sample, calibration, balance
):
    api = api_of(analyst)
    other = records.burn(records.make_sample(analyst, sample.customer), analyst, calibration.bomb, "2.5100")
    records.burn(sample, analyst, calibration.bomb, "2.5000", "2.5040", balance=balance)
    api.post("/api/v1/balance-checks/", {"balance": balance.pk, "reading_g": 20.002})
    counts = [
        len(api.get(f"/api/v1/samples/{each.pk}/").json()["open_nonconformities"]) for each in (sample, other)
    ]
    assert counts == [1, 0]
