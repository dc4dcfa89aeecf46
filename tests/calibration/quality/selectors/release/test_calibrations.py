"""Departures and warnings about the calibration that a sample's runs are under."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from calibration.models import Calibration
from calibration.quality.selectors.release import Calibrated, calibration_findings
from lab.methods import get_method
from lab.models import Laboratory
from lab.services.laboratory import save_laboratory
from lab.services.methods import derive_method
from tests.calibration.quality.selectors.release.support import SCATTER_J_K
from tests.support.checks import days_ago


def test_an_honest_history_draws_nothing(lab, check):
    lab.calibrate(170, 10_008)
    lab.calibrate(50)
    for ago, deviation in ((45, 30), (30, -40), (10, 70)):
        check(deviation, ago=ago)
    lab.burn(2)
    lab.series(1, 10_012)
    assert lab.findings == {}


@pytest.mark.parametrize("ago", [5, 1], ids=["before the runs", "after the runs"])
@pytest.mark.parametrize("runs", [1, 5])
def test_a_newer_series_with_a_shift_is_a_departure(lab, ago, runs):
    lab.calibrate(10)
    lab.burn(3)
    newer = lab.series(ago, 10_150, SCATTER_J_K[:runs])
    assert lab.must_acknowledge() == {"calibration-shift-ignored": "departure"}
    lab.post(f"calibrations/{newer}/fail/", {"reason": "Too high"})
    assert lab.findings["calibration-shift-ignored"] == "departure"


def test_a_shift_does_not_reach_back_past_a_repair_or_a_good_check(lab, check):
    lab.calibrate(10)
    lab.burn(8)
    lab.series(2, 10_150)
    good = check(10, ago=5)
    assert lab.findings == {}
    lab.act(f"checks/{good.pk}/discard/")
    assert lab.findings == {"calibration-shift-ignored": "departure"}
    lab.repair(4)
    assert lab.findings == {}


def test_scatter_is_no_shift(lab):
    lab.calibrate(10)
    lab.series(5, 10_035, [0])  # 0.35 %, from one run whose s may be 0.20 %
    lab.burn(3)
    assert lab.findings == {}


def test_accepting_the_shifted_series_still_warns_about_the_runs_before_it(lab):
    lab.calibrate(10)
    lab.burn(3)
    lab.calibrate(1, 10_150, cause="The pipette leaks")
    assert lab.must_acknowledge() == {"calibration-shift-later": "warning"}


def test_a_widened_range_is_a_departure_until_range_checks_support_it(lab, check):
    series = lab.calibrate(10)  # valid up to 1.3 × 2.653 = 3.449 K
    lab.act(f"calibrations/{series}/valid-range/", rise_max_k=5)
    lab.burn(1, rise_k=3.6, mass_g=1.44)
    assert lab.must_acknowledge()["calibration-range-unsupported"] == "departure"
    for ago, mass_g in enumerate(["0.7000"] * 3 + ["1.3500"] * 2):
        check(10, ago=8 - ago, mass_g=mass_g, purpose="range")
    assert "calibration-range-unsupported" in lab.findings
    check(-10, ago=2, mass_g="1.3500", purpose="range")
    assert lab.findings == {}


def test_setting_a_limit_does_not_by_itself_confirm_a_rise_27_per_cent_high(lab):
    lab.act(f"calibrations/{lab.calibrate(10)}/valid-range/", rise_max_k=3.44)
    lab.burn(1, rise_k=3.37, mass_g=1.35)
    assert lab.findings == {"rise-far-from-calibration": "warning"}


def test_a_widened_range_says_nothing_about_a_run_inside_the_old_one(lab):
    lab.act(f"calibrations/{lab.calibrate(10)}/valid-range/", rise_max_k=5)
    lab.burn()
    assert lab.findings == {}


@pytest.mark.parametrize(
    "figures",
    [
        {"heat_capacity_j_k": 10_000, "sd_j_k": 3.2},
        {"heat_capacity_j_k": 10_000},
        {"heat_capacity_cal_k": 2388.5, "sd_cal_k": 0.76},
    ],
)
def test_an_expired_calibration_typed_in_again_is_a_departure(lab, figures):
    lab.calibrate(200)
    again = lab.entered(2, **figures)
    assert "calibration-copied" in lab.qa.get(f"/api/v1/calibrations/{again}/").json()["warning_codes"]
    lab.accept(again)
    lab.burn()
    assert lab.must_acknowledge() == {"calibration-copied": "departure"}


def test_so_are_its_runs_typed_in_again(lab):
    lab.calibrate(200)
    lab.calibrate(2)
    lab.burn()
    assert lab.must_acknowledge() == {"calibration-copied": "departure"}


def test_altered_figures_warn_until_a_check_confirms_them(lab, check):
    Calibration.objects.filter(pk=lab.calibrate(200)).update(accepted_at=days_ago(200))
    lab.accept(lab.entered(2, heat_capacity_j_k=10_003, sd_j_k=4.1))
    lab.burn()
    assert lab.must_acknowledge() == {"calibration-without-runs": "warning"}
    check(10)
    assert lab.findings == {}


def test_a_laboratory_that_moves_in_can_correct_a_mistyped_date(lab):
    figures = {"heat_capacity_j_k": 10_000, "sd_j_k": 3.2}
    lab.act(f"calibrations/{lab.accept(lab.entered(375, **figures))}/withdraw/")
    lab.accept(lab.entered(10, **figures))
    lab.burn()
    assert lab.findings == {}


@pytest.mark.parametrize(
    ("heat_capacity_j_k", "found"), [(9900, ["calibration-exclusion-doubtful"]), (10_100, [])]
)
def test_soot_explains_a_low_rise_and_never_a_high_one(lab, heat_capacity_j_k, found):
    series = lab.series(10)
    run = lab.pellet(series, heat_capacity_j_k, days_ago(10))
    lab.post(f"calibration-runs/{run}/exclude/", {"reason": "Black", "evidence": "soot"})
    assert lab.qa.get(f"/api/v1/calibrations/{series}/").json()["warning_codes"] == found
    lab.accept(series)
    lab.burn()
    assert lab.findings == dict.fromkeys(found, "warning")


def test_a_calibration_accepted_by_its_maker_warns(lab, qa):
    save_laboratory(by=qa, allow_own_approval=True)
    lab.accept(lab.series(10, by=lab.qa))
    lab.burn()
    assert lab.must_acknowledge() == {"calibration-own-work": "warning"}


def test_a_derived_methods_interval_holds_in_full(lab, qa):
    derive_method(
        by=qa, based_on="iso-1928", key="own", designation="Own", limits={"recalibration_months": 12}
    )
    body = {"bomb": lab.bomb.pk, "method": "own", "valid_from": "2024-02-29", "heat_capacity_j_k": 10_000}
    series = lab.accept(lab.post("calibrations/", body)["id"])
    assert lab.qa.get(f"/api/v1/calibrations/{series}/").json()["due_on"] == "2025-02-28"


def test_findings_cite_the_method_in_use(lab, check):
    lab.calibrate(200)
    lab.patch(f"samples/{lab.sample.pk}/", method="gost-33106")
    lab.burn()
    cited = {each["code"]: each["clause"] for each in lab.read(lab.sample)["stops"]}
    assert cited["calibration-expired"].startswith("GOST 33106")
    assert check(300, method="en-14918").findings[0]["clause"].startswith("EN 14918")


def test_the_queries_do_not_grow_with_runs_or_checks(lab, check):
    calibration = Calibration.objects.get(pk=lab.calibrate(10))
    for ago in range(6):
        check(0, ago=ago)
    lab.burn()
    lab.burn(1, rise_k=2.501)
    runs = [
        Calibrated(run, calibration, 2.5) for run in lab.sample.runs.select_related("calorimeter", "bomb")
    ]
    with Laboratory.remembered(), CaptureQueriesContext(connection) as queries:
        calibration_findings(runs, get_method("iso-1928"))
    assert len(queries) <= 4


def test_a_departure_in_the_calibration_reaches_the_report(lab):
    series = lab.series(10)
    for run in lab.qa.get(f"/api/v1/calibration-runs/?calibration={series}").json()["results"]:
        lab.patch(f"calibration-runs/{run['id']}/", nitric_j=None)
    lab.accept(series)
    lab.burn()
    assert lab.must_acknowledge() == {"departure-in-calibration": "departure"}


def test_a_pellet_entered_twice_is_pointed_out_before_acceptance(lab):
    series = lab.series(10, scatter=(0, 4, -4, 2, 2))
    assert lab.qa.get(f"/api/v1/calibrations/{series}/").json()["warning_codes"] == [
        "calibration-run-repeated"
    ]
