from datetime import timedelta
from uuid import uuid4

import pytest
from django.core.exceptions import ValidationError

from calibration.models import ReferenceMaterial
from calibration.quality.models import CheckRun
from calibration.quality.selectors.control_charts import charts_of
from calibration.quality.services.checks import discard_check, record_check, update_check
from calibration.selectors.validity import standing_changed
from tests.support import records
from tests.support.checks import SIDE_HEATS, burn_check, days_ago, make_lot, rise_for


def codes(check):
    return [finding["code"] for finding in check.findings if finding["code"].startswith("check-")]


# s is 0.20 % of 26 454 J/g, which puts the limits at 105.816 and 158.724 J/g.
@pytest.mark.parametrize(
    ("deviation", "verdict"),
    [(0, "passed"), (105.816, "passed"), (-106, "warning"), (158.724, "warning"), (159, "failed")],
)
def test_a_check_is_judged_at_once(check, calibration, deviation, verdict):
    burned = check(deviation)
    assert (burned.verdict, burned.calibration) == (verdict, calibration)
    assert burned.found_j_g == pytest.approx(26_454 + deviation)
    assert burned.sd_j_g == pytest.approx(52.908)


def test_the_certified_value_is_adjusted_as_in_a_calibration(check):
    # 1.1 (1 / 0.3 − 3) + 0.8 (5 / 0.3 − 3) = 11.3 J/g
    burned = check(0, oxygen_mpa="3.0", bomb_water_ml="5")
    assert burned.certified_j_g == pytest.approx(26_465.3)
    assert burned.deviation_j_g == pytest.approx(-11.3)


def test_two_of_three_go_by_the_time_of_firing_not_of_entry(check):
    assert check(120, ago=1).verdict == "warning"
    assert check(120, ago=5).verdict == "warning"
    assert codes(check(120)) == ["check-two-of-three"]


def test_five_checks_with_a_bias_fail_though_each_is_within_its_limits(check, bomb):
    verdicts = [check(deviation, ago=5 - n).verdict for n, deviation in enumerate([40, 60, 50, 45, 65])]
    assert verdicts == ["passed"] * 4 + ["failed"]
    (chart,) = charts_of(bomb)
    assert (chart.passes, chart.series.mean_deviation_j_g) == (False, pytest.approx(52))


def test_a_discarded_check_leaves_the_chart(check, analyst, bomb):
    discard_check(check(120, ago=2), by=analyst, reason="Soot")
    second = check(120)
    assert second.verdict == "warning"
    assert charts_of(bomb)[0].checks == [second]


def test_the_range_check_has_its_own_charts_and_may_lie_outside_the_range(check, bomb):
    # The calibration holds from 1.82 to 3.38 K: 0.7 g lies inside that, 1.3 g outside.
    light = [check(60, ago=9 - n, mass_g="0.7000", purpose="range") for n in range(3)]
    heavy = [check(60, ago=5 - n, mass_g="1.3000", purpose="range") for n in range(3)]
    assert [c.verdict for c in light + heavy] == ["passed", "passed", "failed", "passed", "passed", "warning"]
    assert [(chart.title, chart.passes) for chart in charts_of(bomb)] == [
        ("Range check at 0.7 g", False),
        ("Range check at 1.3 g", False),
    ]
    assert check(0, mass_g="1.3000").verdict == "unjudged"


def test_a_certified_fuel_is_compared_dry_once_its_moisture_is_known(calibration, analyst, bomb):
    certificate = {"gross_dry_j_g": "25400", "gross_dry_uncertainty_j_g": "60", "sulfur_dry_pct": "0.50"}
    coal = ReferenceMaterial.objects.create(kind="certified-fuel", lot="Coal 1", certificate=certificate)
    check = record_check(
        by=analyst, bomb=bomb, reference_material=coal, mass_g="1", rise_k="2.5", **SIDE_HEATS
    )
    assert (check.verdict, check.found_j_g, codes(check)) == ("unjudged", None, ["check-moisture-missing"])
    check = update_check(check, by=analyst, moisture_analysis_pct="2.0")
    assert check.found_j_g == pytest.approx((25_000 - 80 - 94.1 * 0.49) / 0.98)
    assert check.sd_j_g == pytest.approx(((120 / 2.8) ** 2 + 30**2) ** 0.5)
    assert check.verdict == "passed"


def test_a_weighed_check_is_finished_without_a_reason_and_corrected_with_one(calibration, analyst, bomb, lot):
    check = record_check(by=analyst, bomb=bomb, reference_material=lot, mass_g="1.0000", **SIDE_HEATS)
    assert check.verdict == "weighed"
    check = update_check(check, by=analyst, rise_k=rise_for(10))
    assert check.deviation_j_g == pytest.approx(10)
    for change in ({"rise_k": rise_for(20)}, {"reference_material": make_lot("BA-2")}):
        with pytest.raises(ValidationError, match="reason"):
            update_check(check, by=analyst, **change)


def test_a_check_without_a_calibration_waits_for_one(analyst, bomb, lot):
    check = burn_check(analyst, bomb, lot, 200)
    assert (check.verdict, check.lockout) == ("unjudged", None)
    records.make_calibration(bomb)
    standing_changed.send(sender=None, bomb_ids=[bomb.pk])
    check.refresh_from_db()
    assert (check.verdict, check.lockout.started_at) == ("failed", check.fired_at)


def test_a_form_sent_twice_records_one_check(check):
    key = uuid4()
    assert check(0, entry_key=key) == check(0, entry_key=key)


def test_bad_input_is_refused_by_name(check, analyst, bomb, laboratory):
    expired = make_lot("Old", expires_on=laboratory.today() - timedelta(3))
    recalled = make_lot("Recalled", recalled_at=days_ago(1))
    other = records.make_bomb("2")
    attempts = [
        ("reference_material.*expired", lambda: burn_check(analyst, bomb, expired, 0)),
        ("reference_material.*recalled", lambda: burn_check(analyst, bomb, recalled, 0)),
        ("bomb.*does not belong", lambda: check(0, calorimeter=other.calorimeter)),
        ("fired_at.*future", lambda: check(0, ago=-1)),
        ("purpose", lambda: check(0, purpose="range")),
        ("moisture_analysis_pct", lambda: check(0, moisture_analysis_pct="2")),
        ("method", lambda: check(0, method="none")),
    ]
    for message, attempt in attempts:
        with pytest.raises(ValidationError, match=message):
            attempt()
    assert not CheckRun.objects.exists()
    assert burn_check(analyst, bomb, expired, 0, ago=3).verdict == "passed"
