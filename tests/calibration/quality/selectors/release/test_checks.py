"""What checks and the state of the equipment add to the release check."""

import pytest

from calibration.models import Bomb, ReferenceMaterial
from calibration.quality.models import CheckRun
from calibration.quality.selectors.deviations import benzoic_acid_deviations
from tests.support.checks import days_ago, rise_for
from tests.support.release import SIDE_HEATS


@pytest.mark.parametrize(
    "observed",
    [
        {"mass_g": 1, "rise_k": rise_for(-9000)},
        {"mass_g": 10, "rise_k": rise_for(0)},
        {"mass_g": 0.1, "rise_k": rise_for(0)},
        {"mass_g": 1, "rise_k": rise_for(-9000), "oxygen_mpa": 3.5},
        {"mass_g": 0.7, "rise_k": rise_for(-9000, "0.7"), "purpose": "range"},
    ],
)
def test_a_check_that_is_far_off_fails_until_it_is_corrected(lab, observed):
    lab.calibrate(10)
    body = {"bomb": lab.bomb.pk, "reference_material": lab.lot.pk, "fired_at": days_ago(2)} | SIDE_HEATS
    check = lab.post("checks/", body | observed)
    assert check["verdict"] == "failed"
    lab.burn(1)
    assert lab.is_stopped_by("calibration-locked-out")

    right = {
        "mass_g": 1,
        "rise_k": rise_for(0),
        "oxygen_mpa": None,
        "purpose": "routine",
        "reason": "Mistyped",
    }
    assert lab.qa.patch(f"/api/v1/checks/{check['id']}/", right, format="json").json()["verdict"] == "passed"
    assert "calibration-locked-out" not in lab.findings


def test_a_certified_fuel_far_off_fails_too(lab):
    lab.calibrate(10)
    coal = ReferenceMaterial.objects.create(
        kind="certified-fuel", lot="C", certificate={"gross_dry_j_g": "25400"}
    )
    body = {"bomb": lab.bomb.pk, "reference_material": coal.pk, "mass_g": 1, "rise_k": 1.6} | SIDE_HEATS
    check = lab.post("checks/", body | {"moisture_analysis_pct": 2})
    assert (check["verdict"], check["found_j_g"]) == ("failed", pytest.approx((16_000 - 80) / 0.98))


def test_one_that_an_earlier_release_left_without_a_verdict_stops(lab, check):
    lab.calibrate(10)
    CheckRun.objects.filter(pk=check(0, ago=2).pk).update(verdict="unjudged", found_j_g=17_454, sd_j_g=None)
    lab.burn(1)
    assert lab.is_stopped_by("check-far-off")


def test_a_check_cannot_be_hidden_by_leaving_it_incomplete(lab):
    lab.calibrate(10)
    coal = ReferenceMaterial.objects.create(
        kind="certified-fuel", lot="C", certificate={"gross_dry_j_g": "25400"}
    )
    lab.post("checks/", {"bomb": lab.bomb.pk, "reference_material": coal.pk, "mass_g": 1, "rise_k": 2.4})
    lab.burn()
    assert lab.must_acknowledge() == {"check-not-judged": "warning"}


@pytest.mark.parametrize("ago", [5, 1], ids=["before the runs", "after the runs"])
@pytest.mark.parametrize("deviation", [120, 300], ids=["warning", "failed"])
def test_a_discarded_check_that_was_off_warns(lab, check, deviation, ago):
    lab.calibrate(10)
    lab.act(f"checks/{check(deviation, ago=ago).pk}/discard/")
    lab.burn(3)
    assert lab.must_acknowledge() == {"check-discarded": "warning"}
    check(0, ago=(ago + 3) / 2)
    assert lab.findings == ({"check-entered-late": "warning"} if ago > 3 else {})


def test_a_discarded_check_that_was_right_does_not(lab, check):
    lab.calibrate(10)
    lab.act(f"checks/{check(20, ago=5).pk}/discard/")
    lab.burn(3)
    assert lab.findings == {}


def test_a_check_beyond_its_warning_limit_warns_until_the_next_passes(lab, check):
    lab.calibrate(10)
    check(120, ago=5)
    lab.burn(3)
    assert lab.must_acknowledge() == {"check-beyond-warning-limit": "warning"}
    check(0)
    assert lab.findings == {}


@pytest.mark.parametrize("ago", [9, 6.5, 1])
@pytest.mark.parametrize("side", [1, -1])
def test_four_checks_in_a_row_100_j_g_off_warn(lab, check, side, ago):
    lab.calibrate(10)
    verdicts = [check(side * 100, ago=days).verdict for days in (8, 7, 6, 5)]
    assert verdicts == ["passed", "passed", "passed", "warning"]
    lab.burn(ago)
    assert lab.must_acknowledge() == {"checks-biased": "warning"}


def test_an_overdue_check_warns_until_one_passes(lab, check):
    lab.calibrate(90)
    check(0, ago=40)
    lab.burn(1)
    assert lab.must_acknowledge() == {"check-overdue": "warning"}
    check(0)
    assert lab.findings == {}


@pytest.mark.parametrize(
    ("path", "change", "code"),
    [
        ("bombs", {"in_use": False}, "equipment-retired"),
        ("calorimeters", {"in_use": False}, "equipment-retired"),
        ("calorimeters", {"in_service_on": "2020-01-01"}, "calorimeter-gauge-check-overdue"),
        ("calorimeters", {"mass_basis": "total"}, "calorimeter-settings-changed"),
        ("calorimeters", {"serial_number": "17", "oxygen_mpa": 3, "temperatures": "absolute"}, None),
    ],
)
def test_the_state_of_the_equipment(lab, path, change, code):
    lab.calibrate(10)
    pk = lab.bomb.pk if path == "bombs" else lab.bomb.calorimeter_id
    assert lab.qa.patch(f"/api/v1/{path}/{pk}/", change, format="json").status_code == 200
    lab.burn()
    assert lab.findings == ({code: "warning"} if code else {})


def test_a_voided_repair_warns_until_a_check_passes(lab, check):
    lab.calibrate(10)
    lab.act(f"equipment-events/{lab.repair(5)}/void/")
    lab.burn(3)
    assert lab.must_acknowledge() == {"equipment-change-voided": "warning"}
    check(0)
    assert lab.findings == {}


@pytest.mark.parametrize("ended_by", ["repair", "expiry"])
def test_a_run_dated_back_to_when_the_calibration_was_valid_warns(lab, check, ended_by):
    lab.calibrate(10 if ended_by == "repair" else 188)
    check(0, ago=9.5)
    if ended_by == "repair":
        lab.repair(2)
    lab.burn(9)
    assert lab.must_acknowledge() == {"run-entered-after-calibration-ended": "warning"}


def test_a_new_bomb_is_no_way_round_a_failed_check(lab, check):
    lab.calibrate(10)
    check(300, ago=1)
    made = lab.post("bombs/", {"name": "Bomb 1 again", "calorimeter": lab.bomb.calorimeter_id}, lab.qa)
    lab.bomb = Bomb.objects.get(pk=made["id"])
    lab.accept(lab.entered(3, heat_capacity_j_k=10_000, sd_j_k=3.2))
    lab.burn()
    assert lab.must_acknowledge() == {
        "calibration-copied": "departure",
        "check-failed-in-other-bomb": "warning",
    }


def test_the_years_deviations_leave_out_blunders_and_other_checks(lab, check):
    lab.calibrate(400)
    check(15, ago=370)
    check(-20, ago=300)
    check(30, ago=200, mass_g="0.7000", purpose="range")
    lab.act(f"checks/{check(40, ago=100).pk}/discard/")
    check(170, ago=50)
    check(-9000, ago=10)
    found = benzoic_acid_deviations([lab.bomb.pk])
    assert found == {(lab.bomb.calorimeter_id, lab.bomb.pk): pytest.approx([-20, 170], abs=0.05)}


def test_a_check_dated_back_does_not_quietly_end_an_overdue_one(lab, check):
    lab.calibrate(60)
    lab.burn(1)
    check(0, ago=10)
    assert lab.findings == {"check-entered-late": "warning"}
    check(0)
    assert lab.findings == {}


def test_a_late_check_that_changes_nothing_draws_nothing(lab, check):
    lab.calibrate(20)
    lab.burn(1)
    check(0, ago=10)
    assert lab.findings == {}


@pytest.mark.parametrize("how", ["moved", "entered afterwards"])
def test_a_good_check_with_a_doubtful_date_clears_no_run(lab, check, how):
    lab.calibrate(20)
    good = check(0, ago=10)
    lab.burn(5)
    if how == "moved":
        lab.patch(f"checks/{good.pk}/", fired_at=days_ago(3))
    failed = check(-400, ago=1)
    if how == "entered afterwards":
        check(0, ago=3)
    assert lab.is_stopped_by("nonconformity-undecided")
    assert lab.qa.get(f"/api/v1/checks/{failed.pk}/touches/").json()["totals"]["samples"] == 1
