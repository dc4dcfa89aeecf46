"""Which calibration applies to a firing, and what the bomb's log holds against it."""

from datetime import UTC, date, datetime, timedelta

import pytest
from django.core.exceptions import ValidationError

from calibration.dates import now
from calibration.selectors.equipment_log import firing_count
from calibration.selectors.inspections import bomb_dues
from calibration.selectors.validity import before_filling, standing
from calibration.services.acceptance import fail_series, withdraw_calibration
from calibration.services.equipment import record_event, update_bomb, void_event
from calibration.services.materials import recall_material
from calibration.services.series import record_run
from lab.methods import get_method
from lab.services.laboratory import save_laboratory
from tests.calibration.support import PELLET, accept, run_series
from tests.support import records

WINTER, SUMMER = datetime(2024, 1, 10, 12, tzinfo=UTC), datetime(2024, 6, 10, 12, tzinfo=UTC)
HOUR = timedelta(hours=1)


@pytest.fixture
def winter(analyst, qa, bomb, lot):
    return accept(run_series(analyst, bomb, lot, ended_at=WINTER), qa)


@pytest.fixture
def at(bomb):
    def find(moment, method="iso-1928"):
        found = standing(bomb.calorimeter, bomb, get_method(method), moment)
        return found.calibration, [finding.code for finding in found.findings]

    return find


def test_a_run_takes_the_calibration_in_force_when_it_was_fired(winter, at, analyst, qa, bomb, lot):
    summer = accept(run_series(analyst, bomb, lot, ended_at=SUMMER), qa)
    assert at(SUMMER - HOUR) == (winter, [])
    assert at(SUMMER + HOUR) == (summer, [])
    assert at(WINTER - HOUR)[1] == at(SUMMER + HOUR, "astm-e711")[1] == ["calibration-missing"]

    withdraw_calibration(summer, by=qa, reason="The balance was off")
    assert at(SUMMER + HOUR) == (summer, ["calibration-withdrawn"])
    assert at(SUMMER - HOUR) == (winter, [])


def test_it_holds_through_its_last_day_by_the_laboratorys_clock(winter, at, qa):
    save_laboratory(by=qa, time_zone="America/Vancouver")
    midnight = datetime(2024, 7, 11, 7, tzinfo=UTC)
    assert at(midnight - timedelta(seconds=1)) == (winter, [])
    assert at(midnight) == (winter, ["calibration-expired"])


def test_a_move_ends_it_at_once_unless_the_entry_is_voided(winter, at, analyst, qa, bomb):
    move = record_event(
        by=analyst, calorimeter=bomb.calorimeter, kind="move", happened_at=SUMMER, notes="Room 2"
    )
    assert (at(SUMMER - HOUR)[1], at(SUMMER + HOUR)[1]) == ([], ["calibration-ended"])
    void_event(move, by=qa, reason="That was the other calorimeter")
    assert at(SUMMER + HOUR)[1] == []


def test_a_bomb_that_comes_back_from_another_calorimeter_needs_calibrating(calibration, at, qa, bomb):
    for calorimeter in (records.make_bomb("2").calorimeter, bomb.calorimeter):
        update_bomb(bomb, by=qa, calorimeter=calorimeter)
    assert at(now())[1] == ["calibration-ended"]


def test_a_recall_bars_it_and_a_later_failure_warns(winter, at, analyst, qa, bomb, lot):
    fail_series(run_series(analyst, bomb, lot, ["2.6"], SUMMER), by=analyst, reason="Scatter")
    assert at(SUMMER + HOUR) == (winter, ["calibration-newer-failed"])
    recall_material(lot, by=qa, reason="The supplier's notice")
    assert at(SUMMER - HOUR)[1] == ["calibration-lot-recalled"]


def flags(bomb):
    bomb.refresh_from_db()
    return [finding["code"] for finding in before_filling(bomb, None)]


def test_firings_of_every_kind_count_towards_the_thread_check(analyst, qa, bomb, sample):
    update_bomb(bomb, by=qa, starting_firings=998)
    record_run(by=analyst, bomb=bomb, rise_k="2.6", fired_at=now() - HOUR, **PELLET)
    record_run(by=analyst, bomb=bomb, **PELLET)  # only weighed
    assert flags(bomb) == []
    records.burn(sample, analyst, bomb, "2.5", fired_at=now() - HOUR)
    assert (flags(bomb), firing_count(bomb)) == (["bomb-thread-check-overdue"], 1000)

    assert record_event(by=analyst, bomb=bomb, kind="thread-check").firing_count == 1000
    assert bomb_dues(bomb, now())[0].firings_left == 500


def test_inspections_fall_due_by_date_and_after_an_overhaul(analyst, qa, bomb):
    bomb = update_bomb(bomb, by=qa, in_service_on=date(2020, 2, 29))
    assert [due.due_on for due in bomb_dues(bomb, now())[1:]] == [date(2021, 2, 28), date(2024, 2, 29)]
    for kind in ("recertification", "pressure-test"):
        record_event(by=analyst, bomb=bomb, kind=kind)
    assert flags(bomb) == []
    record_event(by=analyst, bomb=bomb, kind="overhaul", notes="New cap")
    assert flags(bomb) == ["bomb-pressure-test-overdue"]


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"kind": "pressure-test", "deformation_mm": "0.03"}, "deformation_mm"),
        ({"kind": "diameter-check"}, "diameter_mm"),
        ({"kind": "gauge-check"}, "kind"),
        ({"kind": "repair"}, "notes"),
        ({"kind": "thread-check", "happened_at": datetime(2999, 1, 1, tzinfo=UTC)}, "happened_at"),
    ],
)
def test_an_impossible_log_entry_is_refused_by_name(analyst, bomb, fields, field):
    with pytest.raises(ValidationError) as refused:
        record_event(by=analyst, bomb=bomb, **fields)
    assert list(refused.value.error_dict) == [field]
