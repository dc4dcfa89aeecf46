"""A calibration chosen by hand is judged like any other."""

import pytest


def test_choosing_it_again_does_not_clear_an_expiry(lab):
    expired = lab.calibrate(200)
    lab.burn()
    lab.choose(expired)
    assert lab.is_stopped_by("calibration-expired")


@pytest.mark.parametrize("chosen", [0, 1], ids=["the older one", "the one in force"])
def test_a_choice_does_not_clear_a_repair(lab, chosen):
    both = lab.calibrate(20, 10_005), lab.calibrate(10)
    lab.repair(5)
    lab.burn(1)
    lab.choose(both[chosen])
    assert lab.is_stopped_by("calibration-ended")


@pytest.mark.parametrize("later", [False, True])
def test_a_choice_does_not_clear_a_failed_check(lab, check, later):
    in_force = lab.calibrate(10)
    check(300, ago=5)
    lab.burn(4)
    lab.choose(lab.calibrate(2, 10_005) if later else in_force)
    assert lab.is_stopped_by("calibration-locked-out")


def test_an_older_one_has_its_own_expiry(lab):
    old, _new = lab.calibrate(200, 10_005), lab.calibrate(10)
    lab.burn()
    lab.choose(old)
    assert lab.is_stopped_by("calibration-expired")


def test_an_older_one_cannot_replace_a_newer_that_shows_a_shift(lab):
    old, _new = lab.calibrate(20, 10_150), lab.calibrate(10, cause="Less water")
    lab.burn()
    lab.choose(old)
    assert lab.is_stopped_by("calibration-superseded")


def test_a_later_one_must_be_of_the_same_equipment_and_not_too_late(lab):
    lab.calibrate(300, 10_005)
    lab.burn(290)
    lab.choose(lab.calibrate(10))
    assert lab.is_stopped_by("calibration-too-late")
    lab.repair(100)
    assert lab.is_stopped_by("calibration-other-equipment")


def test_a_chosen_one_falls_with_its_withdrawal_and_with_its_lot(lab):
    old, _new = lab.calibrate(20, 10_005), lab.calibrate(10)
    lab.burn()
    lab.choose(old)
    lab.act(f"calibrations/{old}/withdraw/")
    assert lab.is_stopped_by("calibration-withdrawn")
    lab.act(f"reference-materials/{lab.lot.pk}/recall/")
    assert lab.is_stopped_by("calibration-lot-recalled")


def test_runs_of_a_withdrawn_calibration_can_go_under_a_later_sound_one(lab):
    wrong = lab.calibrate(10, 10_100)
    lab.burn(5)
    lab.act(f"calibrations/{wrong}/withdraw/")
    lab.choose(lab.calibrate(1))
    assert lab.findings["calibration-chosen"] == "departure"
    assert not [code for code, outcome in lab.findings.items() if outcome == "stop" and "calibration" in code]
    # (10 000 J/K × 2.502 K − 80 J) / 1 g − 47 J/g for the sulfur
    result = lab.qa.get(f"/api/v1/samples/{lab.sample.pk}/?wait=true").json()["result"]
    assert result["gross_analysis_j_g"] == pytest.approx(24_893, abs=0.5)


def test_choosing_the_one_in_force_changes_nothing(lab):
    in_force = lab.calibrate(10)
    lab.burn()
    lab.choose(in_force)
    assert lab.findings == {}
