import pytest
from django.core.exceptions import ValidationError
from django.template import Context, Template
from django.urls import reverse

from lab.errors import Refused
from qa.models import Comparison
from qa.services.comparisons import record_comparison
from tests.support import records

# (10 000 × 2.502 − 50 − 30 − 94.1 × 0.5) J/g in the analysis sample, which has 2 % of moisture.
OURS_J_G = 24_892.95
OURS_DRY_J_G = OURS_J_G / 0.98


def compare(sample, by, value, **fields):
    return record_comparison(by=by, sample=sample, source="Other laboratory", value=value, **fields)


@pytest.mark.parametrize(
    ("value", "agree"), [("24592.95", True), ("24592.9", False), ("25192.95", True), ("25193", False)]
)
def test_exactly_r_agrees(burned, analyst, value, agree):
    comparison = compare(burned, analyst, value, basis="analysis")
    assert (comparison.agree, comparison.limit_j_g) == (agree, 300)
    assert comparison.difference_j_g == pytest.approx(OURS_J_G - float(value))


def test_a_value_is_kept_as_entered_and_judged_in_j_g(burned, analyst):
    comparison = compare(burned, analyst, "6070.0", unit="cal_g")
    comparison.refresh_from_db()
    assert str(comparison.value) == "6070.0"
    assert comparison.difference_j_g == pytest.approx(OURS_DRY_J_G - 6070 * 4.1868)


def test_a_method_without_r_gives_no_verdict(customer, calibration, analyst):
    sample = records.make_sample(analyst, customer, method="canmet-78-59")
    comparison = compare(records.burn(sample, analyst, calibration.bomb, "2.500", "2.502"), analyst, "25000")
    assert (comparison.agree, comparison.verdict) == (None, "The method sets no R")


def test_a_sample_needs_a_finished_result(sample, calibration, analyst):
    with pytest.raises(Refused, match="no finished result"):
        compare(records.burn(sample, analyst, calibration.bomb, "2.5"), analyst, "25000")


def test_a_value_in_the_wrong_unit_is_refused(burned, analyst):
    with pytest.raises(ValidationError, match="Check the unit"):
        compare(burned, analyst, "25.4")


def test_recording_and_voiding_on_the_pages(burned, analyst, qa, client_of):
    entered = {
        "kind": "laboratory",
        "source": "<b>Other</b>",
        "value": "25,0",
        "unit": "mj_kg",
        "basis": "dry",
    }
    client_of(analyst).post(reverse("desk:comparison-add", args=[burned.pk]), entered)
    panel = Template("{% load desk %}{% sample_comparisons sample %}").render(Context({"sample": burned}))
    assert "Beyond R" in panel
    assert "&lt;b&gt;Other" in panel

    client = client_of(qa)
    client.post(
        reverse("desk:comparison-void", args=[Comparison.objects.get().pk]), {"reason": "Wrong sample"}
    )
    assert "Voided" in client.get(reverse("desk:comparison-list")).text


def test_over_the_api(burned, analyst, qa, api_of):
    body = {"sample": burned.pk, "kind": "proficiency-test", "source": "Scheme", "value": 25_300}
    made = api_of(analyst).post("/api/v1/comparisons/", body).json()
    assert made["agree"] is True
    assert made["difference_j_g"] == pytest.approx(OURS_DRY_J_G - 25_300)

    void = f"/api/v1/comparisons/{made['id']}/void/"
    assert api_of(analyst).post(void, {"reason": "Wrong round"}).status_code == 403
    assert api_of(qa).post(void, {"reason": "Wrong round"}).json()["voided"] == "Wrong round"
