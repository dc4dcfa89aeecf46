"""Signing, and what follows from it."""

import hashlib
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta
from threading import Barrier

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import connection

from calibration.dates import now
from calibration.models import Acceptance, Calibration
from calibration.selectors.validity import standing
from calibration.services.acceptance import accept_series, set_valid_range, withdraw_calibration
from calibration.services.equipment import record_event, update_calorimeter
from calibration.services.series import begin_series, record_run, update_run, update_series
from lab.errors import Refused, Stale
from lab.services.laboratory import save_laboratory
from lab.services.methods import derive_method, revise_method
from lab.services.signatures import IdentityProof
from tests.calibration.support import PELLET, RISES_K, accept, reading_of, run_series
from tests.support import records
from tests.support.fixtures import make_user

FIVE_RUN_METHODS = ["iso-1928", "is-1350-2", "en-14918", "gost-33106"]


def shifted(percent):
    """Rises that give an ε so much above 10 000 J/K."""
    return [f"{float(rise_k) / (1 + percent / 100):.5f}" for rise_k in RISES_K]


def test_a_signature_accepts_it_for_the_methods_that_it_meets(series, qa):
    accepted = accept(series, qa)
    assert (accepted.status, accepted.accepted_for) == ("accepted", FIVE_RUN_METHODS)
    signature = accepted.acceptances.get().signature
    assert (signature.signer_name, signature.meaning) == ("Test qa", "calibration-accepted")
    assert signature.digest == hashlib.sha256(signature.content.encode()).hexdigest()
    assert '"rise_k":"2.6560"' in signature.content


def test_ten_runs_in_a_day_meet_canmet_but_not_astm(analyst, qa, bomb, lot):
    noon = datetime(2024, 5, 6, 18, tzinfo=UTC)
    accepted = accept(run_series(analyst, bomb, lot, RISES_K * 2, noon), qa)
    assert accepted.accepted_for == [*FIVE_RUN_METHODS, "canmet-78-59"]


@pytest.mark.parametrize(
    ("zone", "last_run", "valid_from", "due_on"),
    [
        ("UTC", "2023-08-31T12:00Z", "2023-08-31", "2024-02-29"),
        ("UTC", "2024-08-31T12:00Z", "2024-08-31", "2025-02-28"),
        ("Pacific/Auckland", "2024-08-31T13:00Z", "2024-09-01", "2025-03-01"),
        ("America/Vancouver", "2024-04-01T03:00Z", "2024-03-31", "2024-09-30"),
    ],
)
def test_it_lasts_six_calendar_months_from_its_last_run(
    analyst, qa, bomb, lot, zone, last_run, valid_from, due_on
):
    save_laboratory(by=qa, time_zone=zone)
    accepted = accept(run_series(analyst, bomb, lot, ended_at=datetime.fromisoformat(last_run)), qa)
    assert (str(accepted.valid_from), str(accepted.due_on)) == (valid_from, due_on)


def test_an_instrument_may_need_it_sooner(series, qa, bomb):
    update_calorimeter(bomb.calorimeter, by=qa, recalibration_days=7)
    assert accept(series, qa).due_on == series.valid_from + timedelta(days=7)


@pytest.mark.parametrize(
    ("rises_k", "message"), [(RISES_K[:4], "4 of the 5"), (["2.64", "2.67", *RISES_K[:3]], "above the limit")]
)
def test_an_error_blocks_it(analyst, qa, bomb, lot, rises_k, message):
    with pytest.raises(Refused, match=message):
        accept(run_series(analyst, bomb, lot, rises_k), qa)


def test_nobody_accepts_their_own_runs_unless_the_laboratory_allows_it(series, analyst, qa):
    with pytest.raises(PermissionDenied):
        accept(series, analyst)
    update_run(series.runs.first(), by=qa, rise_k="2.6551", reason="Misread")
    with pytest.raises(Refused, match="another QA manager"):
        accept(series, qa)
    save_laboratory(by=qa, allow_own_approval=True)
    assert accept(series, qa).acceptances.get().signature.own_work


def test_data_changed_after_reading_cannot_be_signed(series, analyst, qa):
    read = reading_of(series)
    update_run(series.runs.first(), by=analyst, mass_g="1.00000", reason="One more digit")
    with pytest.raises(Stale):
        accept(series, qa, **read)


def test_each_warning_is_acknowledged(series, analyst, qa):
    record_run(by=analyst, calibration=series, rise_k="2.6552", main_period_min="12", **PELLET)
    with pytest.raises(ValidationError, match="main-period-long"):
        accept(series, qa, acknowledged=[])
    assert accept(series, qa, acknowledged=["main-period-long"]).status == "accepted"


def test_a_shift_needs_its_cause(calibration, analyst, qa, bomb, lot):
    series = run_series(analyst, bomb, lot, shifted(0.3))
    with pytest.raises(Refused, match="cause of the shift"):
        accept(series, qa)
    update_series(series, by=qa, shift_cause="The old series was run with a damp pellet")
    assert accept(series, qa).previous == calibration


def test_a_logged_change_explains_a_shift(calibration, analyst, qa, bomb, lot):
    series = run_series(analyst, bomb, lot, shifted(0.3))
    yesterday = now() - timedelta(days=1)
    record_event(by=analyst, bomb=bomb, kind="part-change", happened_at=yesterday, notes="New head")
    assert accept(series, qa).accepted_for == FIVE_RUN_METHODS


def test_a_shift_within_one_methods_limit_does_not_pass_a_stricter_one(calibration, analyst, qa, bomb, lot):
    series = run_series(analyst, bomb, lot, shifted(0.2))
    with pytest.raises(ValidationError, match="methods"):
        accept(series, qa, methods=["en-14918"])
    assert accept(series, qa).accepted_for == ["iso-1928", "is-1350-2"]


def test_a_second_signature_adds_methods(series, qa):
    first = accept(series, qa, methods=["iso-1928"])
    second = accept(series, qa)
    assert (second.accepted_for, second.accepted_at) == (FIVE_RUN_METHODS, first.accepted_at)
    with pytest.raises(Refused, match="already accepted"):
        accept(series, qa)


def test_a_method_derived_since_is_judged_by_its_own_limits(series, qa):
    accept(series, qa)
    for key, limit_pct in (("strict", 0.01), ("newer", 0.1)):  # its s is 0.03 %
        derive_method(
            by=qa, key=key, based_on="iso-1928", designation=key, limits={"calibration_sd_pct": limit_pct}
        )
    assert accept(series, qa).accepted_for == [*FIVE_RUN_METHODS, "newer"]


def test_open_samples_follow_acceptance_range_and_withdrawal(series, analyst, qa, bomb, sample):
    def errors():
        return {finding["code"] for finding in records.calculated(sample).result.findings_of("error")}

    records.burn(sample, analyst, bomb, "2.5000", "2.5040")
    assert errors() == {"calibration-missing"}
    accept(series, qa)
    assert errors() == set()
    with pytest.raises(ValidationError, match="rise_min_k"):
        set_valid_range(series, by=qa, rise_min_k="4", reason="Mistyped")
    set_valid_range(series, by=qa, rise_min_k="2.6", reason="The 0.7 g checks were off")
    assert "rise-out-of-range" in errors()
    set_valid_range(series, by=qa, reason="They were repeated")
    withdraw_calibration(series, by=qa, reason="The balance was off")
    assert errors() == {"calibration-withdrawn"}


def test_an_existing_calibration_is_entered_with_its_dates(analyst, qa, bomb):
    figures = {"heat_capacity_cal_k": "2400", "sd_cal_k": "2", "run_count": 5}
    entered = begin_series(
        by=analyst, bomb=bomb, valid_from=date(2024, 1, 15), due_on=date(2024, 4, 1), **figures
    )
    accepted = accept(entered, qa)
    assert accepted.figures["heat_capacity_j_k"] == pytest.approx(2400 * 4.1868)
    assert (accepted.valid_from, accepted.due_on) == (date(2024, 1, 15), date(2024, 4, 1))
    assert accepted.accepted_for == FIVE_RUN_METHODS


def test_existing_figures_are_held_against_the_limits(analyst, qa, bomb):
    entered = {"bomb": bomb, "valid_from": date(2024, 1, 15), "heat_capacity_j_k": "10000"}
    with pytest.raises(Refused, match="above the limit of 20"):
        accept(begin_series(by=analyst, sd_j_k="21", run_count=5, **entered), qa)
    with pytest.raises(Refused, match="another QA manager"):
        accept(begin_series(by=qa, **entered), qa)
    assert accept(begin_series(by=analyst, **entered), qa).accepted_for == ["iso-1928"]


@pytest.mark.parametrize(
    ("capacity", "sd", "meets"), [("100000", "100", True), ("100000", "160", False), ("1000", "1.6", False)]
)
def test_in_an_arbitrary_unit_existing_figures_are_held_to_a_share(analyst, qa, bomb, capacity, sd, meets):
    """ASTM's 15.1 J/K is 0.151 % of a typical heat capacity."""
    update_calorimeter(bomb.calorimeter, by=qa, temperatures="arbitrary")
    figures = {"heat_capacity_j_k": capacity, "sd_j_k": sd, "run_count": 10}
    accepted = accept(begin_series(by=analyst, bomb=bomb, valid_from=date(2024, 1, 15), **figures), qa)
    assert ("astm-e711" in accepted.accepted_for) == meets


def test_a_new_version_of_a_method_keeps_a_series_in_an_arbitrary_unit(analyst, qa, bomb, lot):
    calorimeter = update_calorimeter(bomb.calorimeter, by=qa, temperatures="arbitrary")
    derive_method(by=qa, key="own", based_on="iso-1928", designation="Own", limits={"calibration_sd_j_k": 15})
    tenths = [f"{float(rise_k) / 10:.5f}" for rise_k in RISES_K]
    accepted = accept(run_series(analyst, bomb, lot, tenths, method="own"), qa)
    assert accepted.figures["sd_j_k"] > 15
    renamed = revise_method("own", by=qa, designation="Own, second edition")
    assert standing(calorimeter, bomb, renamed, now()).is_fit


@pytest.mark.parametrize(
    "wrong",
    [
        {"due_on": date(2024, 1, 14)},
        {"due_on": date(2024, 7, 16)},
        {"valid_from": date(2999, 1, 1)},
        {"valid_from": None},
        {"heat_capacity_j_k": "0"},
        {"run_count": "4.5"},
    ],
)
def test_impossible_existing_figures_are_refused_by_name(analyst, bomb, wrong):
    with pytest.raises(ValidationError) as refused:
        begin_series(
            by=analyst, bomb=bomb, **{"valid_from": date(2024, 1, 15), "heat_capacity_j_k": "1e4"} | wrong
        )
    assert list(refused.value.error_dict) == list(wrong)


def accept_at_once(*attempts):
    """Each signer has read their series before either signs."""
    barrier = Barrier(len(attempts))

    def attempt(series_and_signer):
        series, signer = series_and_signer
        try:
            read = reading_of(series)
            barrier.wait()
            return accept_series(series, by=signer, proof=IdentityProof(signer.pk), **read).status
        except Refused:
            return "refused"
        finally:
            connection.close()

    with ThreadPoolExecutor(len(attempts)) as pool:
        return sorted(pool.map(attempt, attempts))


def test_two_people_accepting_one_series_leave_one_signature(transactional_db, series, qa):
    assert accept_at_once((series, qa), (series, make_user("qa2", "qa"))) == ["accepted", "refused"]
    assert Acceptance.objects.count() == 1


def test_two_series_accepted_at_once_never_skip_each_others_shift(transactional_db, analyst, qa, bomb, lot):
    ended_at = now() - timedelta(hours=1)
    one, other = (run_series(analyst, bomb, lot, shifted(percent), ended_at) for percent in (0, 1))
    assert accept_at_once((one, qa), (other, make_user("qa2", "qa"))) == ["accepted", "refused"]
    waiting = Calibration.objects.get(status="open")
    assert waiting.previous == Calibration.objects.get(status="accepted")
    assert waiting.output["findings"][0]["code"] == "calibration-shift"
